import { SUBGRAPH_INPUT, SUBGRAPH_OUTPUT } from '../graph/document.ts';
import type { Graph, GraphNode, Input, Wire } from '../graph/document.ts';

export function wire(from: string): Wire {
  return { from };
}

/** The graph of a compound node. Its nodes read the compound's inputs as `wire('in.NAME')`. */
export function compound(nodes: Record<string, GraphNode>, outputs: Record<string, Input>): Graph {
  return {
    nodes: {
      in: { type: SUBGRAPH_INPUT },
      ...nodes,
      out: { type: SUBGRAPH_OUTPUT, inputs: outputs },
    },
  };
}
