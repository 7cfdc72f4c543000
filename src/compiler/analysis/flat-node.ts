/** The graph with every subgraph, compound node and stand-in default spelt out. */
import type { NodeSpec } from '../../definition/node.ts';
import type { PortType, WiredInput } from '../../definition/ports.ts';
import type { DataType, Literal, WireType } from '../../graph/document.ts';

export interface FlatNode {
  definition: NodeSpec;
  path: readonly string[];
  /** Set when the node stands for a port of the node at `path`. */
  port?: string;
  /** Words for its variables. */
  name: string;
  /** Words for comments and messages. */
  label: string;
  /** Set when the user can edit it. Instances of one subgraph share it. */
  origin?: string;
  inputs: Map<string, Source>;
  settings: Record<string, Literal>;
  /** What `T` or `any` stands for. */
  generic: WireType;
  /** Has a fault, so that no picture can depend on it. */
  broken: boolean;
}

export interface Link {
  kind: 'link';
  node: FlatNode;
  output: string;
}

export interface Constant {
  kind: 'constant';
  type: DataType;
  components: readonly number[];
  literal: Literal;
  name: string;
  /** Set when the user can edit it. */
  origin?: string;
}

export interface ParameterRead {
  kind: 'parameter';
  type: DataType;
  name: string;
  literal: Literal;
}

export type Source = Link | Constant | ParameterRead;

export function isGeneric(type: PortType): type is 'T' | 'any' {
  return type === 'T' || type === 'any';
}

export function wiredPort(node: FlatNode, name: string): WiredInput {
  return node.definition.inputs[name] as WiredInput;
}

export function inputType(node: FlatNode, name: string): WireType {
  const { type } = wiredPort(node, name);
  const source = node.definition.resultType && type === 'T' && node.inputs.get(name);
  if (source) return sourceType(source) === 'scene' ? 'color' : sourceType(source);
  return isGeneric(type) ? node.generic : type;
}

export function outputType(node: FlatNode, name: string): WireType {
  const type = node.definition.outputs[name]?.type ?? 'T';
  return isGeneric(type) ? node.generic : type;
}

export function sourceType(source: Source): WireType {
  return source.kind === 'link' ? outputType(source.node, source.output) : source.type;
}

export function flatNode(
  definition: NodeSpec,
  place: Pick<FlatNode, 'path' | 'port' | 'name' | 'label' | 'origin'>,
): FlatNode {
  const { path, port, name, label, origin } = place;
  return {
    definition,
    path,
    port,
    name,
    label,
    origin,
    inputs: new Map(),
    settings: {},
    generic: 'float',
    broken: false,
  };
}

export function link(node: FlatNode, output = 'out'): Link {
  return { kind: 'link', node, output };
}
