import { DATA_TYPES } from '../graph/document.ts';
import type { DataType, WireType } from '../graph/document.ts';
import type { PortType } from './ports.ts';

export interface Conversion {
  /** A few words to show on the wire. */
  label: string;
  glsl(expression: string): string;
}

const same = (expression: string): string => expression;
const widen = (type: string): Conversion => ({
  label: 'to all axes',
  glsl: (x) => `${type}(${x})`,
});
const FROM_COLOR: Partial<Record<WireType, Conversion>> = {
  float: { label: 'luminance', glsl: (x) => `luminance(${x}.rgb)` },
  vec3: { label: 'drops alpha', glsl: (x) => `${x}.rgb` },
  vec4: { label: 'as numbers', glsl: same },
};

const CONVERSIONS: Partial<Record<WireType, Partial<Record<WireType, Conversion>>>> = {
  float: {
    vec2: widen('vec2'),
    vec3: widen('vec3'),
    vec4: widen('vec4'),
    color: { label: 'as grey', glsl: (x) => `vec4(vec3(${x}), 1.0)` },
  },
  vec2: { color: { label: 'as red and green', glsl: (x) => `vec4(${x}, 0.0, 1.0)` } },
  vec3: { color: { label: 'as colour', glsl: (x) => `vec4(${x}, 1.0)` } },
  vec4: { color: { label: 'as colour', glsl: same } },
  color: FROM_COLOR,
  // A scene's value in GLSL is its picture.
  scene: { ...FROM_COLOR, color: { label: 'its picture', glsl: same } },
};

/** How a wire of one type enters a port of another. Nothing where they are equal or do not fit. */
export function conversion(from: WireType, to: WireType): Conversion | undefined {
  return CONVERSIONS[from]?.[to];
}

export function isDataType(type: string): type is DataType {
  return (DATA_TYPES as readonly string[]).includes(type);
}

export function fits(from: WireType, to: PortType): boolean {
  if (to === 'any') return true;
  if (to === 'T') return isDataType(from) || from === 'scene';
  return from === to || conversion(from, to) !== undefined;
}

/** What `T` becomes when both types meet in one node, if they can. */
export function widest(a: DataType, b: DataType): DataType | undefined {
  if (a === b || b === 'float') return a;
  if (a === 'float') return b;
  const other = a === 'color' ? b : b === 'color' ? a : undefined;
  return other === 'vec3' ? 'color' : other === 'vec4' ? 'vec4' : undefined;
}

export const COMPONENTS: Record<DataType, number> = {
  float: 1,
  vec2: 2,
  vec3: 3,
  vec4: 4,
  color: 4,
};
