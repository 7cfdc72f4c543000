/** The graph file (`NAME.tidewire.json`), as it is held in memory. See docs/file-format.md. */

export const FORMAT_VERSION = 1;

export type Point = readonly [x: number, y: number];

/** A number, a vector, `#rrggbb[aa]`, or a setting: text, a switch, a list or a table. */
export type Literal = number | string | boolean | readonly Literal[];

/** `from` is `node.output`. The output's name follows the last dot. */
export interface Wire {
  from: string;
}

export interface ParameterLink {
  parameter: string;
}

export type Input = Literal | Wire | ParameterLink;

export interface GraphNode {
  /** A built-in type id, or `subgraph:ID`. */
  type: string;
  label?: string;
  at?: Point;
  inputs?: Record<string, Input>;
  /** Every output hands on the first wired input that fits it. */
  bypass?: boolean;
  collapsed?: boolean;
  /** Whether the editor draws a live picture on the node. */
  thumbnail?: boolean;
}

/** A titled box behind its member nodes. Its bounds follow theirs. */
export interface Frame {
  title: string;
  nodes: string[];
  color?: string;
}

export interface Note {
  text: string;
  at: Point;
  width?: number;
}

export interface Graph {
  nodes: Record<string, GraphNode>;
  frames?: Record<string, Frame>;
  notes?: Record<string, Note>;
}

export const DATA_TYPES = ['float', 'vec2', 'vec3', 'vec4', 'color'] as const;
export const OBJECT_TYPES = ['camera', 'light', 'mesh', 'scene'] as const;

export type DataType = (typeof DATA_TYPES)[number];
export type WireType = DataType | (typeof OBJECT_TYPES)[number];

export interface Range {
  min?: number;
  max?: number;
  step?: number;
}

export interface SubgraphPort extends Range {
  /** Without a type, the port takes that of whatever is wired to it. */
  type?: WireType;
  label?: string;
  default?: Literal;
}

/** Its `subgraph-input` node gives `inputs`, and its `subgraph-output` node takes `outputs`. */
export interface Subgraph extends Graph {
  name: string;
  inputs: Record<string, SubgraphPort>;
  outputs: Record<string, SubgraphPort>;
}

/** Its key is its name in `--set` and in exports. A `setting` is fixed when compiling. */
export interface Parameter extends Range {
  type: DataType | 'setting';
  value: Literal;
  label?: string;
}

export interface Asset {
  /** The name of the file that it came from. */
  name: string;
  /** A base64 `data:` URL, so that the asset travels with the graph. */
  data: string;
}

export interface GraphDocument extends Graph {
  tidewire: typeof FORMAT_VERSION;
  name?: string;
  description?: string;
  /** The size that the picture was designed at, in pixels. */
  size?: Point;
  parameters?: Record<string, Parameter>;
  subgraphs?: Record<string, Subgraph>;
  assets?: Record<string, Asset>;
}

export const SUBGRAPH_PREFIX = 'subgraph:';
export const SUBGRAPH_INPUT = 'subgraph-input';
export const SUBGRAPH_OUTPUT = 'subgraph-output';

export function isWire(input: Input | undefined): input is Wire {
  return typeof input === 'object' && 'from' in input;
}

export function isParameterLink(input: Input | undefined): input is ParameterLink {
  return typeof input === 'object' && 'parameter' in input;
}

export function wireSource({ from }: Wire): { node: string; output: string } {
  const dot = from.lastIndexOf('.');
  if (dot < 0) return { node: from, output: 'out' };
  return { node: from.slice(0, dot), output: from.slice(dot + 1) };
}

/** Ids are users' text, so `constructor` must not find something on the prototype. */
export function own<T>(
  record: Readonly<Record<string, T>> | undefined,
  key: string,
): T | undefined {
  return record && Object.hasOwn(record, key) ? record[key] : undefined;
}
