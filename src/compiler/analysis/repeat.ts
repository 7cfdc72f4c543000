import { compound, wire } from '../../definition/compound.ts';
import { REPEAT_INDEX } from '../../definition/lookup.ts';
import { NodeFault } from '../../definition/node.ts';
import type { NodeSpec } from '../../definition/node.ts';
import { own, SUBGRAPH_PREFIX } from '../../graph/document.ts';
import type { Graph, GraphDocument, GraphNode, Input, Literal } from '../../graph/document.ts';

/** A Repeat is a chain of instances: each output feeds the next round's input of the same name. */
export function repeatGraph(
  repeat: NodeSpec,
  settings: Record<string, Literal>,
  doc: GraphDocument,
): Graph {
  const id = String(settings.subgraph);
  const body = own(doc.subgraphs, id);
  if (!body) throw new NodeFault('Choose the subgraph to repeat.', 'subgraph', 'missing-input');

  const count = Number(settings.count);
  const inputOf = (name: string, round: number): [string, Input][] => {
    if (name === REPEAT_INDEX) return [[name, round - 1]];
    if (round > 1 && own(body.outputs, name)) return [[name, wire(`round-${round - 1}.${name}`)]];
    return own(repeat.inputs, name) ? [[name, wire(`in.${name}`)]] : [];
  };
  const rounds: Record<string, GraphNode> = {};
  for (let round = 1; round <= count; round++) {
    const inputs = Object.fromEntries(
      Object.keys(body.inputs).flatMap((name) => inputOf(name, round)),
    );
    rounds[`round-${round}`] = { type: SUBGRAPH_PREFIX + id, label: `round ${round}`, inputs };
  }
  const outputs = Object.keys(body.outputs).map(
    (name) => [name, wire(`round-${count}.${name}`)] as const,
  );
  return compound(rounds, Object.fromEntries(outputs));
}
