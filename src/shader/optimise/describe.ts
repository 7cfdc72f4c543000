import type { Expression, Routine } from '../tree/tree.ts';
import { camelName } from '../tree/words.ts';

const NOUNS: Record<string, string> = {
  '+': 'sum',
  '-': 'difference',
  '*': 'scaled',
  '/': 'ratio',
  abs: 'size',
  floor: 'cell',
  fract: 'within',
  sin: 'sine',
  cos: 'cosine',
  dot: 'along',
  clamp: 'limited',
  min: 'limited',
  max: 'limited',
  smoothstep: 'eased',
  textureLod: 'tap',
  texelFetch: 'texel',
  texelAt: 'texel',
  encodeColor: 'srgb',
  linearToSrgb: 'srgb',
  uvToPoint: 'point',
  pointToUv: 'uv',
};

function subjectOf({ variable, args }: Expression): string | undefined {
  if (variable) return variable.value ? undefined : variable.name.replace(/^gl_|\d+$/g, '');
  return args.map(subjectOf).find(Boolean);
}

/** A name for a value that has none: what it comes from, and what was done. */
export function describe(value: Expression, routines: ReadonlyMap<string, Routine>): string {
  const { kind, name, args } = value;
  if (kind === 'variable') return camelName(subjectOf(value) ?? '');
  if (kind === 'member' || kind === 'unary') return describe(args[0] as Expression, routines);
  const routine = kind === 'call' && !Object.hasOwn(NOUNS, name) ? routines.get(name) : undefined;
  if (routine && !routine.isLibrary)
    return camelName(routine.name.replace(/At([A-Z]\w*)?$|Now$/, ''));
  const noun = Object.hasOwn(NOUNS, name)
    ? NOUNS[name]
    : (routine?.name ?? (kind === 'built-in' ? name : 'value'));
  return camelName(subjectOf(value) ?? '', noun ?? '');
}
