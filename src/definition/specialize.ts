/** Nodes whose ports follow from their own text. */
import { isParameterLink, isWire, own, wireSource } from '../graph/document.ts';
import type { GraphDocument, GraphNode, Literal } from '../graph/document.ts';
import { NodeFault } from './node.ts';
import type { Library, NodeDefinition } from './node.ts';

/** The outputs of a node that wires come from. */
function wiredOutputs(node: GraphNode, doc: GraphDocument): string[] {
  return [doc, ...Object.values(doc.subgraphs ?? {})].flatMap(({ nodes }) =>
    Object.values(nodes)
      .flatMap(({ inputs }) => Object.values(inputs ?? {}).filter(isWire))
      .map(wireSource)
      .filter((source) => own(nodes, source.node) === node)
      .map(({ output }) => output),
  );
}

/** While its text has a fault, a node keeps a port for each wire, so that no wire is lost. */
function withPortsInUse(base: NodeDefinition, node: GraphNode, doc: GraphDocument): NodeDefinition {
  const wired = Object.entries(node.inputs ?? {}).filter(([, input]) => isWire(input));
  const inputs = wired.map(([name]) => [name, { read: 'value', type: 'any' }] as const);
  const outputs = wiredOutputs(node, doc).map((name) => [name, { type: 'any' }] as const);
  return {
    ...base,
    inputs: { ...Object.fromEntries(inputs), ...base.inputs },
    outputs: outputs.length > 0 ? Object.fromEntries(outputs) : base.outputs,
  };
}

export function specialized(
  base: NodeDefinition,
  node: GraphNode,
  doc: GraphDocument,
  library: Library,
): NodeDefinition {
  const setting = (name: string): Literal | undefined => {
    const input = own(node.inputs, name);
    if (isParameterLink(input)) return own(doc.parameters, input.parameter)?.value;
    return isWire(input) ? undefined : input;
  };
  try {
    return {
      ...base,
      ...base.specialize?.(setting, { held: Object.keys(node.inputs ?? {}), library }),
    };
  } catch (fault) {
    if (!(fault instanceof NodeFault)) throw fault;
    return { ...withPortsInUse(base, node, doc), fault };
  }
}
