import { extractFragment, pasteFragment } from '../../graph/editing/clipboard.ts';
import { isWire } from '../../graph/document.ts';
import type { Graph, GraphDocument, Point } from '../../graph/document.ts';
import { removeItems } from '../../graph/editing/edits.ts';
import { subgraphsUsedBy } from '../../graph/links.ts';
import { parseDocument } from '../../graph/file/parse.ts';
import { serializeDocument } from '../../graph/file/serialize.ts';
import { importText } from '../custom-code/importing.ts';
import { withAllPlaced } from '../model/tidy.ts';
import { camera } from '../state/camera.svelte.ts';
import { editor, Refusal } from '../state/editor.svelte.ts';
import { notices } from '../ui/notices.svelte.ts';
import { clearOthers, deleteSelection, wholeSelection } from './arranging.ts';
import { revealSelection, selectionBounds } from './navigation.ts';

/** The selection as the text of a graph file, or nothing if there is nothing to copy. */
export function copyText(): string | undefined {
  const selection = wholeSelection();
  if (selection.nodes.size + selection.notes.size === 0) return undefined;
  return serializeDocument(extractFragment(editor.doc, editor.scope.graph, selection));
}

export function cutText(): string | undefined {
  const text = copyText();
  if (text !== undefined) deleteSelection(wholeSelection());
  return text;
}

function offsetTo([x, y]: Point, { nodes, notes = {} }: Graph): Point {
  const places = [...Object.values(nodes), ...Object.values(notes)].map(({ at }) => at ?? [0, 0]);
  const least = (axis: 0 | 1): number =>
    places.reduce((min, at) => Math.min(min, at[axis]), Infinity);
  return [x - least(0), y - least(1)];
}

/** A graph has one Output node. A pasted one takes over only from one that shows nothing. */
function keepOneOutput(graph: Graph, pasted: readonly string[], isTopLevel: boolean): void {
  const outputs = Object.keys(graph.nodes).filter((id) => graph.nodes[id]!.type === 'output');
  const wired = outputs.find(
    (id) => !pasted.includes(id) && isWire(graph.nodes[id]!.inputs?.color),
  );
  const keep = isTopLevel ? (wired ?? outputs.at(-1)) : undefined;
  removeItems(graph, { nodes: outputs.filter((id) => id !== keep) });
}

export function pasteDocument(source: GraphDocument, at: Point = camera.cursor()): void {
  const { library, subgraph, path } = editor.scope;
  const fragment = withAllPlaced(source, library);
  editor.edit(
    'Paste',
    (graph, doc) => {
      const pasted = pasteFragment(doc, graph, fragment, offsetTo(at, fragment));
      if (subgraph !== undefined && subgraphsUsedBy(graph, doc).has(subgraph)) {
        throw new Refusal('A subgraph cannot contain itself.');
      }
      keepOneOutput(graph, pasted.nodes, path.length === 0);
      return pasted;
    },
    clearOthers,
  );
  const bounds = selectionBounds();
  if (bounds && (bounds.width > camera.visible.width || bounds.height > camera.visible.height))
    camera.fit(bounds);
  revealSelection();
}

export async function pasteText(text: string, at: Point = camera.cursor()): Promise<void> {
  const { document, diagnostics } = parseDocument(text);
  if (document) return pasteDocument(document, at);
  const looksLikeGraph = text.includes('"tidewire"');
  const shader = looksLikeGraph ? undefined : await importText(text);
  if (shader) return shader.document && pasteDocument(shader.document, at);
  notices.info(
    looksLikeGraph
      ? `Nothing was pasted. ${diagnostics[0]?.message}`
      : 'The clipboard holds no nodes.',
  );
}

/** For menus. Keys raise the browser's own clipboard events, which need no permission. */
export async function useClipboard(action: 'copy' | 'cut' | 'paste', at?: Point): Promise<void> {
  try {
    if (action === 'paste') return pasteText(await navigator.clipboard.readText(), at);
    await navigator.clipboard.writeText(copyText() ?? '');
    if (action === 'cut') cutText();
  } catch {
    notices.info(`The browser did not allow that from a menu. Use the keyboard to ${action}.`);
  }
}
