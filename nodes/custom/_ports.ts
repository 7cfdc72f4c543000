/** From a parameter or uniform of users' GLSL to a port, and from the port's value back. */
import { decodeSrgb, hexToLinear, linearToHex, value } from '../../src/definition/index.ts';
import type { DataType, Literal, ValueInput } from '../../src/definition/index.ts';
import type { Typed } from '../../src/language/declarations.ts';
import type { Host, UniformFacts } from '../../src/language/hosts/host.ts';
import { CodeFault } from '../../src/language/tokens.ts';
import { surroundingNamed } from './_reading.ts';

const NUMERIC = /^(?:(float|int|uint|bool)|([biu]?)vec([234]))$/;

export const isSampler = ({ type, array }: Typed): boolean =>
  type.text === 'sampler2D' && array.length === 0;
export const isNumeric = ({ type, array }: Typed): boolean =>
  NUMERIC.test(type.text) && array.length === 0;

/** Whether the code takes colours as sRGB numbers. */
export const takesSrgb = (host: Host | undefined): boolean => !!host && !host.readsLinear;

function sizeOf(typed: Typed): number {
  if (isNumeric(typed)) return Number(NUMERIC.exec(typed.type.text)?.[3] ?? 1);
  const what = typed.array.length > 0 ? 'An array' : `A ${typed.type.text}`;
  throw new CodeFault(
    `${what} cannot go along a wire. Use a number, a vector or a bool for "${typed.name.text}".`,
    typed.name,
  );
}

/** Whole numbers and switches travel as floats. */
export function carrierOf(typed: Typed): Exclude<DataType, 'color'> {
  return (['float', 'vec2', 'vec3', 'vec4'] as const)[sizeOf(typed) - 1] ?? 'float';
}

export function portTypeOf(typed: Typed, { isColor }: UniformFacts): DataType {
  return isColor && /^vec[34]$/.test(typed.type.text) ? 'color' : carrierOf(typed);
}

/** As hex where that loses nothing, because only that is easy to read in a file. */
function colorLiteral(given: readonly number[], isSrgb: boolean): Literal {
  const [r = 0, g = r, b = r, a = given.length === 1 ? r : 1] = given;
  const linear = [...[r, g, b].map((channel) => (isSrgb ? decodeSrgb(channel) : channel)), a];
  const hex = linearToHex(linear);
  const isExact = hexToLinear(hex)?.every(
    (channel, i) => Math.abs(channel - (linear[i] ?? 0)) < 1e-5,
  );
  return isExact ? hex : linear.map((channel) => Number(channel.toPrecision(6)));
}

function defaultOf(typed: Typed, facts: UniformFacts, isSrgb: boolean): Literal {
  const isColor = portTypeOf(typed, facts) === 'color';
  if (typeof facts.value === 'string') return isColor ? facts.value : 0;
  const given = facts.value ?? [isColor ? 1 : 0];
  if (isColor) return colorLiteral(given, isSrgb);
  const all = Array.from(
    { length: sizeOf(typed) },
    (_, i) => given[given.length === 1 ? 0 : i] ?? 0,
  );
  return all.length === 1 ? (all[0] as number) : all;
}

export function valuePort(typed: Typed, facts: UniformFacts, host?: Host): ValueInput {
  const { label, help, min, max } = facts;
  const type = portTypeOf(typed, facts);
  const surrounding =
    facts.value === undefined && !host ? surroundingNamed(typed.name.text) : undefined;
  if (surrounding?.type === typed.type.text) return surrounding;
  const whole = /^[biu]/.test(typed.type.text) && { step: 1 };
  const range = typed.type.text.startsWith('b') ? { min: 0, max: 1 } : { min, max };
  return value(type, defaultOf(typed, facts, takesSrgb(host)), { label, help, ...range, ...whole });
}

/** A port's value as the type that the code declares. */
export function fromPort(
  typed: Typed,
  port: DataType,
  expression: string,
  isSrgb: boolean,
): string {
  const type = typed.type.text;
  if (port === 'color')
    return (isSrgb ? `encodeColor(${expression})` : expression) + (type === 'vec3' ? '.rgb' : '');
  return type === port ? expression : `${type}(round(${expression}))`;
}

export function toPort(typed: Typed, port: DataType, expression: string): string {
  const type = typed.type.text;
  if (port === 'color') return type === 'vec3' ? `vec4(${expression}, 1.0)` : expression;
  return type === port ? expression : `${port}(${expression})`;
}
