import { conversion, isDataType } from '../../definition/conversion.ts';
import type { WiredInput } from '../../definition/ports.ts';
import { extractFragment } from '../../graph/editing/clipboard.ts';
import { isParameterLink, isWire, own, SUBGRAPH_PREFIX } from '../../graph/document.ts';
import type { Graph, GraphDocument, SubgraphPort } from '../../graph/document.ts';
import {
  addNode,
  connect,
  freshKey,
  inputAt,
  offsetPoint,
  setInput,
} from '../../graph/editing/edits.ts';
import { NODE } from '../../graph/layout/boxes.ts';
import { groupNodes, removeSubgraphIfUnused, ungroupNode } from '../../graph/editing/grouping.ts';
import { subgraphIdOf } from '../../graph/links.ts';
import type { Link, PortRef } from '../../graph/links.ts';
import { kept } from '../files/kept.svelte.ts';
import { asSubgraphPort } from '../model/fork.ts';
import { makeRoom, NODE_GAP } from '../model/placement.ts';
import { portType, wireId } from '../model/diagram.ts';
import type { NodeItem } from '../model/diagram.ts';
import { soleItem } from '../model/selection.ts';
import { asType } from '../model/values.ts';
import { portOf } from '../model/wiring.ts';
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

/** A typed port converts what comes in. Once it is gone, the value or a constant node has to. */
function keepConversions(graph: Graph, doc: GraphDocument, item: NodeItem): void {
  for (const [name, port] of Object.entries(item.definition?.inputs ?? {})) {
    const type = portType(item, 'inputs', name);
    const here = { node: item.id, port: name };
    const input = inputAt(editor.scope.graph, here) ?? port.default;
    if (port.read === 'setting' || port.type === 'any' || !isDataType(type)) continue;
    const given = inputAt(editor.scope.graph, here);
    if (!isWire(given) && !isParameterLink(given)) {
      setInput(graph, here, asType(input, type));
      continue;
    }
    const from = isWire(given)
      ? board.diagram.wires.get(wireId(here))?.type
      : own(doc.parameters, given.parameter)?.type;
    const constant = editor.scope.library.nodes.get(type === 'float' ? 'number' : type);
    if (!from || !conversion(from as typeof type, type) || !constant?.inputs.value) continue;
    const at = offsetPoint(item.node.at, [-NODE.width - NODE_GAP, item.size.inputs.get(name) ?? 0]);
    const node = addNode(graph, { type: constant.id, at, inputs: { value: { ...given } } });
    connect(graph, { node, port: 'out' }, here);
  }
}

export function ungroup(id: string): void {
  const item = board.diagram.nodes.get(id)!;
  editor.edit(
    'Ungroup',
    (graph, doc) => {
      keepConversions(graph, doc, item);
      return ungroupNode(doc, graph, id);
    },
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
