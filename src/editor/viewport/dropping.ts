/** What a file does when it is dropped or pasted. */
import type { AssetKind } from '../../definition/ports.ts';
import { isWire, own } from '../../graph/document.ts';
import type { Asset, Graph, GraphDocument, Point } from '../../graph/document.ts';
import { connect, offsetPoint, removeItems, setInput } from '../../graph/editing/edits.ts';
import { centerOf, NODE } from '../../graph/layout/boxes.ts';
import { addAsset, inputPictureNodes, setInputPicture } from '../../graph/editing/input-picture.ts';
import type { PictureInput } from '../../graph/editing/input-picture.ts';
import { linksOf } from '../../graph/links.ts';
import { addEntry, catalog } from '../actions/adding.ts';
import { pasteDocument } from '../actions/clipboard.ts';
import { inputState, setValue } from '../actions/inputs.ts';
import { importFiles } from '../custom-code/importing.ts';
import { readMedia } from '../files/media.ts';
import { session } from '../files/session.svelte.ts';
import { ASSET_TYPES, chooseFile } from '../files/transfer.ts';
import { camera } from '../state/camera.svelte.ts';
import { editor } from '../state/editor.svelte.ts';
import { board } from '../state/board.svelte.ts';
import { keyOwner } from '../ui/key-owner.ts';
import { messageOf, notices } from '../ui/notices.svelte.ts';
import { framing } from './framing.svelte.ts';
import { shown } from './shown.svelte.ts';

interface Media {
  kind: AssetKind;
  asset: Asset;
}

/** A place on the canvas, perhaps on a node. Without one, the file is meant for the viewport. */
type Spot = { at: Point; node?: string } | undefined;

export function takesPicture(): boolean {
  return inputPictureNodes(editor.doc).length > 0;
}

export function setInputTo(input: PictureInput): void {
  editor.editDocument('Change the input picture', (doc) => setInputPicture(doc, input));
  shown.show();
}

/** In a graph that shows nothing yet, a picture goes straight to the output. */
function addMediaNode({ kind, asset }: Media, at: Point): void {
  const entry = catalog().find(({ key }) => key === kind);
  if (!entry) return;
  const create = (doc: GraphDocument) => ({
    type: kind,
    inputs: { file: addAsset(doc, asset) },
  });
  addEntry({ ...entry, create }, at, (id, graph) => {
    const [output, node] =
      Object.entries(graph.nodes).find(([, { type }]) => type === 'output') ?? [];
    if (output !== undefined && kind !== 'model' && !isWire(node?.inputs?.color))
      connect(graph, { node: id, port: 'out' }, { node: output, port: 'color' });
  });
}

/** Whoever drops a photo on a filter most likely wants it filtered, but may want a second picture. */
function offerAsInput({ kind, asset }: Media): void {
  const { opened, activeNode: id, scope } = editor;
  if (kind === 'model' || id === undefined) return;
  const graphOf = (doc: GraphDocument): Graph | undefined =>
    scope.subgraph === undefined ? doc : own(doc.subgraphs, scope.subgraph);
  const file = own(scope.graph.nodes[id]?.inputs, 'file');
  notices.offer(`${asset.name} is a new node, not wired in.`, {
    title: 'Use as the input picture',
    stands() {
      const graph = editor.opened === opened ? graphOf(editor.doc) : undefined;
      if (!graph || own(graph.nodes, id)?.inputs?.file !== file) return false;
      return !linksOf(graph).some(({ from }) => from.node === id);
    },
    accept() {
      editor.editDocument('Change the input picture', (doc) => {
        removeItems(graphOf(doc)!, { nodes: [id] });
        setInputPicture(doc, { kind, asset });
      });
      shown.show();
    },
  });
}

/** Says whether the node takes a file of this kind. */
function giveToNode({ kind, asset }: Media, id: string | undefined): boolean {
  const item = board.diagram.nodes.get(id ?? '');
  if (item?.node.type === 'input-picture' && kind !== 'model') setInputTo({ kind, asset });
  else if (item?.node.type === kind)
    setValue(inputState(item, 'file'), (doc) => addAsset(doc, asset));
  else return false;
  return true;
}

function giveToViewport(media: Media): void {
  const { kind, asset } = media;
  if (kind !== 'model' && takesPicture()) return setInputTo({ kind, asset });
  const model = Object.keys(editor.doc.nodes).find((id) => editor.doc.nodes[id]?.type === 'model');
  if (kind === 'model' && model !== undefined) {
    return editor.editDocument('Change the model', (doc) =>
      setInput(doc, { node: model, port: 'file' }, addAsset(doc, asset)),
    );
  }
  const before = board.diagram.wires.size;
  const { x = 0, y = 0 } = board.diagram.bounds ?? {};
  addMediaNode(
    media,
    board.diagram.bounds ? [x - NODE.width, y + NODE.header / 2] : centerOf(camera.visible),
  );
  if (board.diagram.wires.size === before)
    notices.info(
      `This graph has no input to replace, so ${asset.name} is a new node for you to wire in.`,
    );
}

async function receive(files: readonly File[], spot: Spot): Promise<void> {
  const shader = await importFiles(files);
  if (shader?.document && spot) pasteDocument(shader.document, spot.at);
  else if (shader?.document) session.openImported(shader.document);
  if (shader) return;
  for (const [index, file] of files.entries()) {
    if (/\.json$/i.test(file.name)) return session.openFile(file);
    try {
      const opened = editor.opened;
      const media = await readMedia(file, ['image', 'video', 'model']);
      if (editor.opened !== opened) return;
      if (!spot) return giveToViewport(media);
      if (index === 0 && giveToNode(media, spot.node)) continue;
      const [before, isFilter] = [editor.doc, takesPicture()];
      addMediaNode(media, offsetPoint(spot.at, [index * (NODE.width + 24), 0]));
      if (isFilter && files.length === 1 && editor.doc !== before) offerAsInput(media);
    } catch (error) {
      notices.error(messageOf(error));
    }
  }
}

export async function chooseInputPicture(): Promise<void> {
  const file = await chooseFile(`${ASSET_TYPES.image},${ASSET_TYPES.video}`);
  if (file) await receive([file], undefined);
}

export function onDrop(event: DragEvent): void {
  const files = [...(event.dataTransfer?.files ?? [])];
  if (event.defaultPrevented || files.length === 0) return;
  event.preventDefault();
  const target = event.target as Element;
  const node = target.closest('[data-kind=nodes]')?.getAttribute('data-id') ?? undefined;
  void receive(
    files,
    camera.pane?.contains(target) ? { at: camera.toGraph(event), node } : undefined,
  );
}

/** A pasted file goes to the viewport if the pointer is over it, and otherwise to the canvas. */
export function onPasteFiles(event: ClipboardEvent): void {
  const files = [...(event.clipboardData?.files ?? [])];
  const owner = keyOwner(event);
  // No control has a use for a file.
  if (files.length === 0 || (owner && owner !== 'control' && owner !== 'list')) return;
  event.preventDefault();
  const isForViewport = framing.element?.matches(
    camera.pointer ? ':hover' : ':hover, :focus-within',
  );
  void receive(files, isForViewport ? undefined : { at: camera.cursor() });
}
