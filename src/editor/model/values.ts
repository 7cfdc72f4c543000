/** Reads literals for controls. A file may hold anything, so every reader has an answer for all. */
import { COMPONENTS, isDataType } from '../../definition/conversion.ts';
import { literalDefault, SURROUNDINGS } from '../../definition/ports.ts';
import type { InputPort, SettingControl } from '../../definition/ports.ts';
import type { Library } from '../../definition/node.ts';
import type { DataType, Literal } from '../../graph/document.ts';
import { hexToLinear, linearToHex } from '../../plan/color.ts';

/** Which control edits a value. */
export type Control = SettingControl | { kind: DataType };

export function naturalType(value: unknown): DataType | undefined {
  if (typeof value === 'number') return 'float';
  if (typeof value === 'string') return hexToLinear(value) && 'color';
  return Array.isArray(value) ? (['vec2', 'vec3', 'vec4'] as const)[value.length - 2] : undefined;
}

export function asNumber(value: unknown): number {
  const number = Number(Array.isArray(value) ? value[0] : value);
  return Number.isFinite(number) ? number : 0;
}

export function asList(value: unknown): unknown[] {
  return Array.isArray(value) ? value : [];
}

export function asComponents(value: unknown, count: number): number[] {
  const linear = typeof value === 'string' ? hexToLinear(value) : undefined;
  const list = linear?.map((channel) => Number(channel.toFixed(4))) ?? value;
  return Array.from({ length: count }, (_, axis) =>
    asNumber(Array.isArray(list) ? list[axis] : list),
  );
}

export function asHex(value: unknown): string {
  const linear = typeof value === 'string' ? hexToLinear(value) : undefined;
  return linearToHex(linear ?? asComponents(value, asList(value).length === 4 ? 4 : 3));
}

export function asType(value: unknown, type: DataType): Literal {
  if (type === 'color') return asHex(value);
  const components = asComponents(value, COMPONENTS[type]);
  return type === 'float' ? components[0]! : components;
}

/** A generic input is edited as whatever it holds. Cameras, meshes and the like have no control. */
export function controlFor(port: InputPort, value: unknown): Control | undefined {
  if (port.read === 'setting') return port.control;
  if (isDataType(port.type)) return { kind: port.type };
  return port.type === 'T' || port.type === 'any'
    ? { kind: naturalType(value) ?? 'float' }
    : undefined;
}

/** What an input with no wire and no value uses in their place, in a word or two. */
export function standInName(port: InputPort, library: Library): string | undefined {
  const fallback = port.default;
  if (typeof fallback !== 'object' || literalDefault(port) !== undefined) return undefined;
  if ('reads' in fallback) return SURROUNDINGS[fallback.reads].label;
  return 'node' in fallback ? library.nodes.get(fallback.node)?.title : undefined;
}

/** `hard-light` → `Hard light`. */
export function inWords(id: string): string {
  const words = id
    .replace(/[-_]/g, ' ')
    .replace('color', 'colour')
    .replace(/\b(uv|sdf|rgb|hsv|hsl|cmyk|aces|crt|ggx|glsl|[23]d)\b/g, (word) =>
      word.toUpperCase(),
    );
  return words === 'srgb' ? 'sRGB' : words.charAt(0).toUpperCase() + words.slice(1);
}
