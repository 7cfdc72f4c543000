import { own, SUBGRAPH_INPUT, SUBGRAPH_OUTPUT, SUBGRAPH_PREFIX } from '../graph/document.ts';
import type { GraphDocument, GraphNode, Subgraph, SubgraphPort } from '../graph/document.ts';
import { isDataType } from './conversion.ts';
import type { InputPorts, Library, NodeDefinition, NodeSpec } from './node.ts';
import type { InputPort, OutputPort } from './ports.ts';
import { specialized } from './specialize.ts';

/** The ports of the subgraph or compound node whose graph a node is in. */
export type Boundary = Pick<NodeSpec, 'inputs' | 'outputs'>;

function mapPorts<From, To>(
  ports: Record<string, From>,
  convert: (port: From) => To,
): Record<string, To> {
  return Object.fromEntries(Object.entries(ports).map(([name, port]) => [name, convert(port)]));
}

function asInput({ type, default: fallback, ...rest }: SubgraphPort): InputPort {
  const zero = !type || isDataType(type) ? 0 : undefined;
  return { ...rest, read: 'value', type: type ?? 'any', default: fallback ?? zero };
}

export function subgraphDefinition(id: string, subgraph: Subgraph): NodeDefinition {
  return {
    id: SUBGRAPH_PREFIX + id,
    title: subgraph.name,
    category: 'subgraph',
    help: 'A group of nodes that is defined in this document.',
    inputs: mapPorts(subgraph.inputs, asInput),
    outputs: mapPorts(subgraph.outputs, ({ type, label }) => ({ type: type ?? 'any', label })),
    graph: () => subgraph,
  };
}

function looseType(port: InputPort | OutputPort): OutputPort {
  const type = !('type' in port) || port.type === 'T' ? 'any' : port.type;
  return { type, label: port.label, help: port.help };
}

function boundaryDefinition(type: string, boundary: Boundary): NodeDefinition {
  const shared = { id: type, category: 'subgraph', inputs: {}, outputs: {} };
  if (type === SUBGRAPH_INPUT) {
    const outputs = mapPorts(boundary.inputs, looseType);
    return { ...shared, title: 'Inputs', help: 'What comes into this subgraph.', outputs };
  }
  const inputs: InputPorts = mapPorts(boundary.outputs, (port) => ({
    ...looseType(port),
    read: 'value',
  }));
  return { ...shared, title: 'Outputs', help: 'What this subgraph gives.', inputs };
}

/** The input of a repeated subgraph that counts the rounds. */
export const REPEAT_INDEX = 'index';

/** A Repeat has the ports of the subgraph that it runs, after its own settings. */
function repeatDefinition(
  repeat: NodeDefinition,
  node: GraphNode,
  doc: GraphDocument,
): NodeDefinition {
  const id = node.inputs?.subgraph;
  const subgraph = typeof id === 'string' ? own(doc.subgraphs, id) : undefined;
  if (!subgraph) return repeat;
  const body = subgraphDefinition(id as string, subgraph);
  const inputs = Object.entries(body.inputs).filter(
    ([name]) => name !== REPEAT_INDEX && !own(repeat.inputs, name),
  );
  return {
    ...repeat,
    inputs: { ...repeat.inputs, ...Object.fromEntries(inputs) },
    outputs: body.outputs,
  };
}

/** A node's definition, including those whose ports depend on the document. */
export function definitionOf(
  node: GraphNode,
  doc: GraphDocument,
  library: Library,
  boundary?: Boundary,
): NodeDefinition | undefined {
  if (node.type === SUBGRAPH_INPUT || node.type === SUBGRAPH_OUTPUT) {
    return boundary && boundaryDefinition(node.type, boundary);
  }
  if (node.type.startsWith(SUBGRAPH_PREFIX)) {
    const id = node.type.slice(SUBGRAPH_PREFIX.length);
    const subgraph = own(doc.subgraphs, id);
    return subgraph && subgraphDefinition(id, subgraph);
  }
  const definition = library.nodes.get(node.type);
  if (definition?.specialize) return specialized(definition, node, doc, library);
  return definition?.role === 'repeat' ? repeatDefinition(definition, node, doc) : definition;
}
