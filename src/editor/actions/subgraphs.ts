import type { WiredInput } from '../../definition/ports.ts';
import { extractFragment } from '../../graph/editing/clipboard.ts';
import { own, SUBGRAPH_PREFIX } from '../../graph/document.ts';
import type { SubgraphPort } from '../../graph/document.ts';
import { freshKey } from '../../graph/editing/edits.ts';
import { groupNodes, removeSubgraphIfUnused, ungroupNode } from '../../graph/editing/grouping.ts';
import { subgraphIdOf } from '../../graph/links.ts';
import type { Link, PortRef } from '../../graph/links.ts';
import { kept } from '../files/kept.svelte.ts';
import { asSubgraphPort } from '../model/fork.ts';
import { makeRoom } from '../model/placement.ts';
import { wireId } from '../model/diagram.ts';
import { keepConversions } from '../model/port-conversions.ts';
import { soleItem } from '../model/selection.ts';
import { portOf } from '../model/wiring.ts';
import { build } from '../state/build.svelte.ts';
import { editor, Refusal } from '../state/editor.svelte.ts';
import { board } from '../state/board.svelte.ts';
import { isOutput, removable, startRenaming, wholeSelection } from './arranging.ts';
import { revealSelection, selectionBounds } from './navigation.ts';

export function groupable(): string[] {
  return removable(wholeSelection().nodes).filter((id) => !isOutput(id));
}

/** A port gets a type only where that converts nothing, so grouping cannot change the picture. */
function inputFor({ to }: Link): SubgraphPort {
  const { nodes, wires } = board.diagram;
  const reader = portOf(nodes.get(to.node)!, 'inputs', to.port) as WiredInput | undefined;
  if (!reader) return {};
  const { type, ...port } = asSubgraphPort(reader);
  return type && type === wires.get(wireId(to))?.type ? { type, ...port } : port;
}

function lastOutput(ids: readonly string[]): PortRef | undefined {
  const [last] = ids
    .map((id) => board.diagram.nodes.get(id)!)
    .filter(({ shape }) => shape.outputs.length > 0)
    .sort((a, b) => b.rect.x - a.rect.x);
  return last && { node: last.id, port: last.shape.outputs[0]! };
}

export function groupSelection(): void {
  const ids = groupable();
  const names = Object.values(editor.doc.subgraphs ?? {}).map(({ name }) => [name, true]);
  const frame = board.diagram.frames.get(soleItem(editor.selection, 'frames') ?? '')?.frame;
  const name = freshKey(Object.fromEntries(names), frame?.title || 'Group', ' ');
  const options = { name, inputFor, result: lastOutput(ids) };
  editor.edit('Group', (graph, doc) => ({ nodes: [groupNodes(doc, graph, ids, options)] }));
  startRenaming();
}

/** The subgraph that a node is an instance of. */
export function instanceOf(id: string | undefined): string | undefined {
  const node = own(editor.scope.graph.nodes, id ?? '');
  const subgraph = node?.type.startsWith(SUBGRAPH_PREFIX) ? subgraphIdOf(node) : undefined;
  return subgraph !== undefined && own(editor.doc.subgraphs, subgraph) ? subgraph : undefined;
}

export function ungroup(id: string): void {
  const item = board.diagram.nodes.get(id)!;
  const standIn = keepConversions(editor.scope, build.analysis, id);
  editor.edit(
    'Ungroup',
    (graph, doc) => ungroupNode(doc, graph, id, standIn),
    (graph) =>
      makeRoom(
        graph,
        board.diagram,
        item.rect,
        selectionBounds() ?? item.rect,
        editor.selection.nodes,
      ),
  );
  revealSelection();
}

export function renameSubgraph(id: string, name: string): void {
  editor.editDocument('Rename', (doc) => {
    const subgraph = own(doc.subgraphs, id);
    if (subgraph && name.trim()) subgraph.name = name.trim();
  });
}

export function removeSubgraph(id: string): void {
  editor.editDocument('Remove subgraph', (doc) => {
    const name = own(doc.subgraphs, id)?.name;
    removeSubgraphIfUnused(doc, id);
    if (own(doc.subgraphs, id))
      throw new Refusal(`“${name}” is still in use. Delete its nodes first.`);
  });
}

export async function keepInLibrary(id: string): Promise<void> {
  const { doc } = editor;
  const nodes = { [id]: { type: SUBGRAPH_PREFIX + id } };
  await kept.keep(doc.subgraphs![id]!.name, extractFragment(doc, { nodes }, { nodes: [id] }));
}
