import { own } from '../document.ts';
import type { GraphDocument } from '../document.ts';

const LINE_WIDTH = 120;

/** How an object is written. Keys that it does not name follow in alphabetical order. */
interface Layout {
  keys?: Record<string, Layout>;
  /** The layout of every entry, where the keys are ids. */
  entries?: Layout;
  /** The order of the entries means something. */
  ordered?: true;
  /** One entry a line even where all would fit on one, so that adding one is a small diff. */
  tall?: true;
  /** Left out when it has no entries. */
  optional?: true;
}

function inOrder(...keys: string[]): Record<string, Layout> {
  return Object.fromEntries(keys.map((key) => [key, {}]));
}

function list(keys: Record<string, Layout>, options?: Layout): Layout {
  return { entries: { keys }, tall: true, ...options };
}

const GRAPH = {
  nodes: list({
    ...inOrder('type', 'label', 'at', 'bypass', 'collapsed', 'thumbnail'),
    inputs: { optional: true },
  }),
  frames: list(inOrder('title', 'color', 'nodes'), { optional: true }),
  notes: list(inOrder('text', 'at', 'width'), { optional: true }),
};
const PORTS = list(inOrder('type', 'label', 'default', 'min', 'max', 'step'), { ordered: true });
const FILE: Layout = {
  tall: true,
  keys: {
    ...inOrder('$schema', 'tidewire', 'name', 'description', 'size'),
    parameters: list(inOrder('type', 'label', 'value', 'min', 'max', 'step'), {
      ordered: true,
      optional: true,
    }),
    ...GRAPH,
    subgraphs: {
      entries: { tall: true, keys: { name: {}, inputs: PORTS, outputs: PORTS, ...GRAPH } },
      tall: true,
      optional: true,
    },
    assets: list(inOrder('name', 'data'), { optional: true }),
  },
};

type Member = [prefix: string, value: unknown, layout: Layout];

function membersOf(container: object, layout: Layout): Member[] {
  if (Array.isArray(container)) return container.map((item) => ['', item ?? null, {}]);
  const record = container as Record<string, unknown>;
  const present = layout.ordered ? Object.keys(record) : Object.keys(record).sort();
  return [...new Set([...Object.keys(layout.keys ?? {}), ...present])].flatMap((key): Member[] => {
    const value = own(record, key);
    const inner = own(layout.keys, key) ?? layout.entries ?? {};
    const isAbsent =
      value === undefined || (inner.optional && Object.keys(value ?? {}).length === 0);
    return isAbsent ? [] : [[`${JSON.stringify(key)}: `, value, inner]];
  });
}

function isContainer(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

function write([prefix, value, layout]: Member, indent: string): string {
  if (!isContainer(value)) return prefix + JSON.stringify(value);
  const isList = Array.isArray(value);
  const [open, close] = isList ? '[]' : '{}';
  const parts = membersOf(value, layout).map((member) => write(member, `${indent}  `));
  if (parts.length === 0) return `${prefix}${open}${close}`;

  const space = isList ? '' : ' ';
  const line = `${prefix}${open}${space}${parts.join(', ')}${space}${close}`;
  const fits = indent.length + line.length <= LINE_WIDTH && !line.includes('\n');
  if (isList && !value.some(isContainer)) return line;
  if (fits && !layout.tall) return line;
  return `${prefix}${open}\n${parts.map((part) => `${indent}  ${part}`).join(',\n')}\n${indent}${close}`;
}

/** The file's text. It depends on what the document holds, not on the edits that led there. */
export function serializeDocument(doc: GraphDocument): string {
  return `${write(['', doc, FILE], '')}\n`;
}
