/** Checks what a file says against what a port takes. Each function throws a NodeFault. */
import { COMPONENTS, isDataType } from '../../definition/conversion.ts';
import { NodeFault } from '../../definition/node.ts';
import type { PortType, SettingControl } from '../../definition/ports.ts';
import { didYouMean } from '../../graph/diagnostic.ts';
import { own } from '../../graph/document.ts';
import type { DataType, GraphDocument, Literal } from '../../graph/document.ts';
import { unquoted } from '../../graph/file/unquoted.ts';
import { hexToLinear } from '../../plan/color.ts';
import { isGeneric } from './flat-node.ts';

const MAX_STOPS = 32;
const MAX_MATRIX_SIDE = 64;

export interface TypedValue {
  type: DataType;
  components: readonly number[];
}

function refuse(literal: Literal, wanted: string, hint = ''): never {
  const text = JSON.stringify(literal) ?? String(literal);
  const shown = text.length > 60 ? `${text.slice(0, 57)}...` : text;
  throw new NodeFault(`Expected ${wanted}, but found ${shown}.${hint}`);
}

function asNumber(literal: Literal | undefined): number | undefined {
  const number = unquoted(literal);
  return typeof number === 'number' && Number.isFinite(number) ? number : undefined;
}

function listOf<T>(
  literal: Literal | undefined,
  read: (item: Literal) => T | undefined,
): T[] | undefined {
  if (!Array.isArray(literal)) return undefined;
  const items = (literal as Literal[]).map(read);
  return items.includes(undefined) ? undefined : (items as T[]);
}

function naturalValue(literal: Literal): TypedValue | undefined {
  const number = asNumber(literal);
  if (number !== undefined) return { type: 'float', components: [number] };
  if (typeof literal === 'string') {
    // Five digits tell all 8-bit colours apart, and keep exported constants short.
    const components = hexToLinear(literal)?.map((channel) => Number(channel.toPrecision(5)));
    return components && { type: 'color', components };
  }
  const components = listOf(literal, asNumber);
  const type = (['vec2', 'vec3', 'vec4'] as const)[(components?.length ?? 0) - 2];
  return components && type && { type, components };
}

function converted({ type, components }: TypedValue, to: DataType): readonly number[] | undefined {
  if (type === to) return components;
  if (type === 'float') {
    const widened = Array<number>(COMPONENTS[to]).fill(components[0] ?? 0);
    return to === 'color' ? widened.with(3, 1) : widened;
  }
  if (to === 'color' && type !== 'vec2') return [...components, 1].slice(0, 4);
  if (type === 'color' && COMPONENTS[to] >= 3) return components.slice(0, COMPONENTS[to]);
  return undefined;
}

const WANTED: Record<DataType, string> = {
  float: 'a number',
  vec2: 'a number or a list of 2 numbers',
  vec3: 'a number or a list of 3 numbers',
  vec4: 'a number or a list of 4 numbers',
  color: 'a colour such as "#427b8a"',
};

export function readValue(literal: Literal, type: PortType): TypedValue {
  const natural = naturalValue(literal);
  if (isGeneric(type))
    return (
      natural ??
      refuse(literal, 'a number, a list of 2 to 4 numbers, or a colour such as "#427b8a"')
    );
  if (!isDataType(type)) refuse(literal, `a wire that carries a ${type}`);
  const components = natural && converted(natural, type);
  return components ? { type, components } : refuse(literal, WANTED[type]);
}

function asStop(item: Literal): [number, string] | undefined {
  const [at, color, ...rest] = Array.isArray(item) ? (item as Literal[]) : [];
  const position = asNumber(at);
  const isStop =
    position !== undefined && typeof color === 'string' && hexToLinear(color) && rest.length === 0;
  return isStop ? [position, color] : undefined;
}

function asCurvePoint(item: Literal): [number, number] | undefined {
  const point = listOf(item, asNumber);
  return point?.length === 2 ? (point as [number, number]) : undefined;
}

function sortedStops<T extends [number, Literal]>(
  literal: Literal,
  read: (item: Literal) => T | undefined,
  wanted: string,
): T[] {
  const stops = listOf(literal, read);
  if (!stops?.length || stops.length > MAX_STOPS) refuse(literal, `1 to ${MAX_STOPS} ${wanted}`);
  return stops.sort((a, b) => a[0] - b[0]);
}

function keyOf(
  literal: Literal,
  record: Record<string, unknown> | undefined,
  what: string,
): string {
  if (typeof literal === 'string' && (literal === '' || own(record, literal))) return literal;
  return refuse(
    literal,
    `the name of one of the file's ${what}`,
    didYouMean(String(literal), Object.keys(record ?? {})),
  );
}

export function readSetting(
  literal: Literal,
  control: SettingControl,
  doc: GraphDocument,
): Literal {
  switch (control.kind) {
    case 'choice': {
      const word = String(literal);
      if (control.options.includes(word)) return word;
      return refuse(
        literal,
        `one of ${control.options.join(', ')}`,
        didYouMean(word, control.options),
      );
    }
    case 'integer':
    case 'number': {
      const number = asNumber(literal) ?? NaN;
      const isWhole = control.kind === 'integer';
      if (number >= control.min && number <= control.max && (!isWhole || Number.isInteger(number)))
        return number;
      return refuse(
        literal,
        `a ${isWhole ? 'whole ' : ''}number from ${control.min} to ${control.max}`,
      );
    }
    case 'toggle':
      if (literal === 'true' || literal === 'false') return literal === 'true';
      return typeof literal === 'boolean' ? literal : refuse(literal, 'true or false');
    case 'text':
      return typeof literal === 'object' ? refuse(literal, 'text') : String(literal);
    case 'numbers': {
      const { min, max, maxLength } = control;
      const list = listOf(literal, asNumber);
      if (list && list.length <= maxLength && list.every((n) => n >= min && n <= max)) return list;
      return refuse(literal, `a list of at most ${maxLength} numbers from ${min} to ${max}`);
    }
    case 'gradient':
      return sortedStops(literal, asStop, 'stops such as [0.5, "#427b8a"]');
    case 'curve':
      return sortedStops(literal, asCurvePoint, 'points such as [0.5, 0.25]');
    case 'matrix': {
      const rows = listOf(literal, (row) => listOf(row, asNumber)) ?? [];
      const width = rows[0]?.length ?? 0;
      const isSound =
        width > 0 &&
        Math.max(width, rows.length) <= MAX_MATRIX_SIDE &&
        rows.every((row) => row.length === width);
      return isSound
        ? rows
        : refuse(literal, `rows of numbers of one length, at most ${MAX_MATRIX_SIDE} each way`);
    }
    case 'asset':
      return keyOf(literal, doc.assets, 'assets');
    case 'subgraph':
      return keyOf(literal, doc.subgraphs, 'subgraphs');
  }
}
