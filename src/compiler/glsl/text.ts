import { conversion } from '../../definition/conversion.ts';
import { glslFloat } from '../../definition/emitter.ts';
import type { DataType, WireType } from '../../graph/document.ts';
import type { UniformType } from '../../plan/plan.ts';

const GLSL_TYPES = {
  color: 'vec4',
  scene: 'vec4',
  camera: 'Camera',
  light: 'Light',
  mesh: 'Vertex',
} as const;

export function glslType(type: DataType): UniformType;
export function glslType(type: WireType): string;
export function glslType(type: WireType): string {
  return type in GLSL_TYPES ? GLSL_TYPES[type as keyof typeof GLSL_TYPES] : type;
}

export function convert(expression: string, from: WireType, to: WireType): string {
  return conversion(from, to)?.glsl(expression) ?? expression;
}

/** A negative number is bracketed, so that nodes can put any operator before it. */
export function glslLiteral(components: readonly number[]): string {
  const texts = components.map(glslFloat);
  const [first = '0.0'] = texts;
  if (texts.length === 1) return first.startsWith('-') ? `(${first})` : first;
  return `vec${texts.length}(${texts.every((text) => text === first) ? first : texts.join(', ')})`;
}

/** The lines of a template literal, without the indentation that it has in its TypeScript file. */
export function dedent(code: string): string[] {
  const lines = code.replace(/^\s*\n|\s+$/g, '').split('\n');
  const indent = Math.min(...lines.filter((line) => line.trim()).map((line) => line.search(/\S/)));
  return lines.map((line) => line.slice(indent));
}

/** Targets hold everything as a premultiplied vec4, so that filters need not know the type. */
export function toStored(expression: string, type: WireType): string {
  if (type === 'color' || type === 'scene') return `premultiply(${expression})`;
  return convert(expression, type, 'color');
}

export function fromStored(stored: string, type: WireType): string {
  if (type === 'color' || type === 'scene') return `unpremultiply(${stored})`;
  const swizzle = { float: '.x', vec2: '.xy', vec3: '.xyz' }[type as string] ?? '';
  return `(${stored})${swizzle}`;
}
