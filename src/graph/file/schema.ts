/** The shape of a graph file. Node types, ports and literal values are the compiler's to check. */
import * as v from 'valibot';
import { didYouMean } from '../diagnostic.ts';
import { DATA_TYPES, OBJECT_TYPES } from '../document.ts';
import type { JsonObject } from './migrations.ts';
import type { KeyPath } from './parse-json.ts';

export function isJsonObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

const anObject = v.custom<JsonObject>(isJsonObject, 'must be an object, as in { … }');

/** An unknown key raises a `never` issue, whose message lists the known ones. */
function fields(entries: v.ObjectEntries): v.GenericSchema {
  const unknownKey = v.never(Object.keys(entries).join(' '));
  return v.pipe(anObject, v.objectWithRest(entries, unknownKey, 'is missing'));
}

/** Goes through a Map, because valibot's `record` skips ids such as `constructor`. */
function byId(entry: v.GenericSchema): v.GenericSchema {
  return v.pipe(
    anObject,
    v.transform((record) => new Map(Object.entries(record))),
    v.map(v.string(), entry),
  );
}

function oneOf(options: readonly string[]): v.GenericSchema {
  return v.picklist(
    options,
    ({ input }) =>
      `must be one of ${options.join(', ')}.${didYouMean(typeof input === 'string' ? input : '', options)}`,
  );
}

function pair(isValid: (value: unknown) => boolean, message: string): v.GenericSchema {
  return v.custom(
    (value) => Array.isArray(value) && value.length === 2 && value.every(isValid),
    message,
  );
}

const text = v.string('must be text in double quotes');
const number = v.custom(Number.isFinite, 'must be a number');
const flag = v.optional(v.boolean('must be true or false'));
const label = v.optional(text);
const literal = v.nonNullish(v.unknown(), 'must have a value, or be left out');
const point = pair(Number.isFinite, 'must be two numbers, as in [0, 0]');
const range = { min: v.optional(number), max: v.optional(number), step: v.optional(number) };

const wire = fields({ from: v.string('must be text, as in "node.out"') });
const parameterLink = fields({ parameter: text });
const input = v.lazy((value) => {
  if (!isJsonObject(value)) return literal;
  return 'from' in value ? wire : 'parameter' in value ? parameterLink : literal;
});

const node = fields({
  type: text,
  label,
  at: v.optional(point),
  inputs: v.optional(byId(input)),
  bypass: flag,
  collapsed: flag,
  thumbnail: flag,
});

const graph = {
  nodes: byId(node),
  frames: v.optional(
    byId(
      fields({
        title: text,
        nodes: v.array(text, 'must be a list of node ids'),
        color: v.optional(text),
      }),
    ),
  ),
  notes: v.optional(byId(fields({ text, at: point, width: v.optional(number) }))),
};

const ports = byId(
  fields({
    type: v.optional(oneOf([...DATA_TYPES, ...OBJECT_TYPES])),
    label,
    default: v.optional(literal),
    ...range,
  }),
);

const asset = fields({
  name: text,
  data: v.pipe(text, v.regex(/^data:[^,]*;base64,/, 'must be a base64 data: URL')),
});

const file = fields({
  $schema: v.optional(text),
  tidewire: number,
  name: v.optional(text),
  description: v.optional(text),
  size: v.optional(
    pair(
      (side) => Number.isInteger(side) && Number(side) > 0,
      'must be a width and a height in whole pixels, as in [800, 600]',
    ),
  ),
  parameters: v.optional(
    byId(fields({ type: oneOf([...DATA_TYPES, 'setting']), value: literal, label, ...range })),
  ),
  ...graph,
  subgraphs: v.optional(byId(fields({ name: text, inputs: ports, outputs: ports, ...graph }))),
  assets: v.optional(byId(asset)),
});

export interface ShapeIssue {
  kind: 'bad-shape' | 'unknown-key';
  keys: KeyPath;
  message: string;
}

export function shapeIssues(value: JsonObject): ShapeIssue[] {
  return (v.safeParse(file, value).issues ?? []).map((issue) => {
    const keys = (issue.path ?? []).map(({ key }) => key as string | number);
    const subject = JSON.stringify(keys.join('.'));
    if (issue.type !== 'never') {
      return {
        kind: 'bad-shape',
        keys,
        message: `${subject} ${issue.message.replace(/(?<![.?])$/, '.')}`,
      };
    }
    const hint = didYouMean(String(keys.at(-1)), issue.message.split(' '));
    const message = `${subject} is not a known key. It is kept, but has no effect.${hint}`;
    return { kind: 'unknown-key', keys, message };
  });
}
