import { produce } from 'immer';
import { subgraphDefinition } from '../../definition/lookup.ts';
import type { Library } from '../../definition/node.ts';
import type { Graph, GraphDocument } from '../../graph/document.ts';
import { offsetPoint } from '../../graph/editing/edits.ts';
import { boundsOf } from '../../graph/layout/boxes.ts';
import type { NodeSize } from '../../graph/layout/boxes.ts';
import { applyLayout, layoutGraph, nodeSize } from '../../graph/layout/layout.ts';
import type { Layout } from '../../graph/layout/layout.ts';
import { definitionIn, readOutputs, shapeOf } from './node-shape.ts';
import type { GraphContext } from './node-shape.ts';

const GAP_BELOW_PLACED = 96;

function measurer(context: GraphContext): (id: string) => NodeSize {
  const read = readOutputs(context.graph);
  return (id) =>
    nodeSize(shapeOf(context.graph.nodes[id]!, definitionIn(context, id), read.get(id)));
}

/** A layout of the whole graph, or of some nodes as if they were alone. */
export function layoutOf(context: GraphContext, only?: readonly string[]): Layout {
  const { graph } = context;
  const nodes = only && Object.fromEntries(only.map((id) => [id, graph.nodes[id]!]));
  return layoutGraph(nodes ? { nodes, frames: graph.frames } : graph, measurer(context));
}

/** Nodes that have a place keep it, and the others go below them. */
export function placeMissing(context: GraphContext, draft: Graph): void {
  const entries = Object.entries(context.graph.nodes);
  const missing = entries.filter(([, node]) => !node.at).map(([id]) => id);
  if (missing.length === 0) return;
  const sizeOf = measurer(context);
  const placed = boundsOf(
    entries.flatMap(([id, { at }]) => (at ? [{ x: at[0], y: at[1], ...sizeOf(id) }] : [])),
  );
  if (!placed) return applyLayout(draft, layoutOf(context));
  const below = offsetPoint([placed.x, placed.y], [0, placed.height + GAP_BELOW_PLACED]);
  applyLayout(draft, layoutOf(context, missing), below);
}

function arrangeGraphs(
  doc: GraphDocument,
  library: Library,
  arrange: (context: GraphContext, draft: Graph) => void,
): GraphDocument {
  return produce(doc, (draft: GraphDocument) => {
    arrange({ doc, graph: doc, library }, draft);
    for (const [id, graph] of Object.entries(doc.subgraphs ?? {})) {
      const boundary = subgraphDefinition(id, graph);
      arrange({ doc, graph, library, boundary }, draft.subgraphs![id]!);
    }
  });
}

/** The document with every node of every graph laid out afresh. */
export function tidyDocument(doc: GraphDocument, library: Library): GraphDocument {
  return arrangeGraphs(doc, library, (context, draft) => applyLayout(draft, layoutOf(context)));
}

export function withAllPlaced(doc: GraphDocument, library: Library): GraphDocument {
  return arrangeGraphs(doc, library, placeMissing);
}
