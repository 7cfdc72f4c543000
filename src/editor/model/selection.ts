import { isWire, own } from '../../graph/document.ts';
import type { Graph } from '../../graph/document.ts';
import { inputAt } from '../../graph/editing/edits.ts';
import type { Items } from '../../graph/editing/edits.ts';
import type { PortRef } from '../../graph/links.ts';

export type ItemKind = keyof Items;

/** A wire is named by the input that it ends at. */
export type Selectable = Items & { wire?: PortRef };
export type Selection = Record<ItemKind, ReadonlySet<string>> & { wire?: PortRef };

export const ITEM_KINDS = ['nodes', 'frames', 'notes'] as const;

/** Leaves out what the graph does not have. */
export function selectionIn(graph: Graph, wanted: Selectable): Selection {
  const existing = (kind: ItemKind): Set<string> =>
    new Set([...(wanted[kind] ?? [])].filter((id) => own<object>(graph[kind], id)));
  const wire = wanted.wire && isWire(inputAt(graph, wanted.wire)) ? wanted.wire : undefined;
  return { nodes: existing('nodes'), frames: existing('frames'), notes: existing('notes'), wire };
}

export function countOf({ nodes, frames, notes, wire }: Selection): number {
  return nodes.size + frames.size + notes.size + (wire ? 1 : 0);
}

/** The id of the selected item, if it is of this kind and the only one. */
export function soleItem(selection: Selection, kind: ItemKind): string | undefined {
  return countOf(selection) === 1 ? [...selection[kind]][0] : undefined;
}

export function toggled(selection: Selection, kind: ItemKind, id: string): Selectable {
  const ids = new Set(selection[kind]);
  if (!ids.delete(id)) ids.add(id);
  return { ...selection, wire: undefined, [kind]: ids };
}

/** A selected frame stands for its nodes too. */
export function withFrameMembers(graph: Graph, selection: Selection): Selection {
  const members = [...selection.frames].flatMap((id) => own(graph.frames, id)?.nodes ?? []);
  return selectionIn(graph, { ...selection, nodes: [...selection.nodes, ...members] });
}
