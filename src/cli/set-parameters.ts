import { COMPONENTS } from '../definition/conversion.ts';
import { didYouMean } from '../graph/diagnostic.ts';
import type { Literal, Parameter } from '../graph/document.ts';
import { hexToLinear } from '../plan/color.ts';
import { Fault } from './fault.ts';
import type { LoadedGraph } from './load-graph.ts';
import { parseNumber } from './options.ts';

type Entry = [key: string, parameter: Parameter];

function numbersIn(text: string): number[] | undefined {
  const parts = text
    .trim()
    .replace(/^\[(.*)\]$/, '$1')
    .trim()
    .split(/\s*,\s*|\s+/);
  const numbers = parts.map(parseNumber);
  return numbers.every(Number.isFinite) ? numbers : undefined;
}

/** A setting's kind shows only in its value. The compiler checks the rest. */
function settingFrom(text: string, current: Literal): Literal | undefined {
  if (typeof current === 'string') return text;
  try {
    const value = Array.isArray(current) && !text.trim().startsWith('[') ? `[${text}]` : text;
    const parsed = JSON.parse(value) as Literal | null;
    return typeof parsed === typeof current ? (parsed ?? undefined) : undefined;
  } catch {
    return undefined;
  }
}

function valueFrom(text: string, { type, value }: Parameter): Literal | undefined {
  if (type === 'setting') return settingFrom(text, value);
  if (type === 'color') {
    // Shells make a leading # awkward, so it may be left out.
    const hex = text.trim().replace(/^#?/, '#');
    return hexToLinear(hex) && hex;
  }
  const numbers = numbersIn(text);
  if (numbers?.length === 1) return numbers[0];
  return numbers?.length === COMPONENTS[type] ? numbers : undefined;
}

function expectation({ type, value }: Parameter): string {
  if (type === 'setting') return `a value like ${JSON.stringify(value)}`;
  if (type === 'color') return 'a colour such as #427b8a';
  return type === 'float' ? 'a number such as 0.5' : `${COMPONENTS[type]} numbers joined by commas`;
}

function matching(name: string, entries: Entry[]): Entry[] {
  const plain = (text = ''): string => text.normalize('NFKC').trim().toLowerCase();
  const isName = (text?: string): boolean => plain(text) === plain(name);
  const exact = entries.filter(([key]) => key === name);
  return exact.length > 0
    ? exact
    : entries.filter(([key, { label }]) => isName(key) || isName(label));
}

/** Applies each `--set NAME=VALUE`, where NAME is a parameter's key or label. */
export function setParameters(
  graph: LoadedGraph,
  assignments: readonly (readonly [name: string, text: string])[] = [],
): LoadedGraph {
  const parameters = new Map(Object.entries(graph.document.parameters ?? {}));
  const quoted = (keys: string[]): string => keys.map((key) => JSON.stringify(key)).join(', ');
  const fault = (message: string): Fault => new Fault(`${graph.source}: error: ${message}`);

  for (const [name, text] of assignments) {
    const [match, ...others] = matching(name, [...parameters]);
    if (!match) {
      const keys = [...parameters.keys()];
      const known = keys.length > 0 ? `It has ${quoted(keys)}.` : 'It exposes none.';
      throw fault(`The graph has no parameter "${name}".${didYouMean(name, keys)} ${known}`);
    }
    if (others.length > 0) {
      const keys = quoted([match, ...others].map(([key]) => key));
      throw fault(`Several parameters are called "${name}". Use one of the keys ${keys}.`);
    }
    const [key, parameter] = match;
    const value = valueFrom(text, parameter);
    if (value === undefined) {
      throw fault(`The parameter "${key}" needs ${expectation(parameter)}, not "${text}".`);
    }
    parameters.set(key, { ...parameter, value });
  }
  return { ...graph, document: { ...graph.document, parameters: Object.fromEntries(parameters) } };
}
