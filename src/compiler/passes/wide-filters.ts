import type { Constant, FlatNode } from '../analysis/flat-node.ts';

/** Only a radius that cannot change counts, so that no slider or parameter moves a cut. */
export function isWide(
  { definition, settings }: FlatNode,
  radius: Constant | { kind: 'value' | 'parameter' } | undefined,
  isLive: boolean,
): boolean {
  if (radius?.kind !== 'constant' || (isLive && radius.origin !== undefined)) return false;
  if (settings.fullSize !== false || (settings.scale ?? 1) !== 1) return false;
  const pixels = Math.abs(radius.components[0] ?? 0);
  return Object.values(definition.inputs).some(
    (port) => port.read === 'texture' && pixels >= (port.halvedFrom ?? Infinity),
  );
}
