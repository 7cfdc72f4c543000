import * as v from 'valibot';
import type { Diagnostic } from '../../graph/diagnostic.ts';
import { isEqual } from '../../graph/diff.ts';
import { FORMAT_VERSION } from '../../graph/document.ts';
import type { GraphDocument } from '../../graph/document.ts';
import { slug } from '../../graph/edits.ts';
import { parseDocument } from '../../graph/parse.ts';
import type { ParseResult } from '../../graph/parse.ts';
import { linkedGraph } from '../../graph/serialize-link.ts';
import { serializeDocument } from '../../graph/serialize.ts';
import { templates } from '../../library/templates.ts';
import { importFiles, SHADER_ENDINGS } from '../custom-code/importing.ts';
import { FileChangedError, servedFile } from '../served-file.ts';
import type { ServedFile } from '../served-file.ts';
import { editor } from '../state/editor.svelte.ts';
import { overlays } from '../state/overlays.svelte.ts';
import { Remembered } from '../state/remembered.svelte.ts';
import { messageOf, notices } from '../ui/notices.svelte.ts';
import { drafts, DraftWriter, newDraftId } from './drafts.ts';
import type { Draft } from './drafts.ts';
import { chooseFiles, download } from './transfer.ts';

const FIRST_TEMPLATE = 'risograph-ocean';
const ENDING = '.tidewire.json';
const BLANK: GraphDocument = {
  tidewire: FORMAT_VERSION,
  nodes: { output: { type: 'output', at: [0, 0] } },
};

/** What to open on coming back: `draft:ID` or `template:ID`. */
const lastOpen = new Remembered('last-open', v.string(), `template:${FIRST_TEMPLATE}`);

function describe(name: string, diagnostics: readonly Diagnostic[]): string {
  const lines = diagnostics
    .slice(0, 3)
    .map(({ message, line }) => `${name}${line ? `, line ${line}` : ''}: ${message}`);
  return [
    ...lines,
    ...(diagnostics.length > 3 ? [`And ${diagnostics.length - 3} more.`] : []),
  ].join('\n');
}

/** Where the open document came from, and where it goes. */
class Session {
  fileName: string | undefined = $state();
  /** Set while the open document is the one that `tidewire edit` serves. */
  served: ServedFile | undefined = $state.raw();
  /** The browser refuses to keep drafts, so closing the tab would lose edits. */
  cannotKeep = $state(false);
  #saved: GraphDocument | undefined = $state.raw();
  #writer?: DraftWriter;
  #written?: { doc: GraphDocument; isUnsaved: boolean };

  readonly isUnsaved: boolean = $derived(!isEqual(editor.doc, this.#saved));

  async start(): Promise<void> {
    if (await this.openLink()) return;
    const file = servedFile();
    if (file && (await this.#openServed(file))) return;
    const [kind, id = ''] = lastOpen.value.split(/:(.*)/);
    if (kind === 'draft' && (await this.openDraft(id))) return;
    this.openTemplate(kind === 'template' && templates.has(id) ? id : FIRST_TEMPLATE);
  }

  openBlank(): void {
    this.open(BLANK);
  }

  openTemplate(id: string): void {
    this.open(templates.get(id) ?? BLANK);
    lastOpen.value = `template:${id}`;
  }

  async openDraft(id: string): Promise<boolean> {
    const draft = await drafts.get(id).catch(() => undefined);
    if (draft) this.#resume(id, draft);
    return !!draft;
  }

  async openFile(chosen?: File): Promise<void> {
    // A shader may come with its vertex shader and its textures.
    const files = chosen
      ? [chosen]
      : await chooseFiles(['.json', ...SHADER_ENDINGS, '.txt', 'image/*'].join());
    const shader = chosen ? undefined : await importFiles(files);
    if (shader?.document) this.openImported(shader.document);
    const [file] = files;
    if (shader || !file) return;
    const doc = await this.#read(file.name, async () => parseDocument(await file.arrayBuffer()));
    if (!doc) return;
    this.open(doc, file.name);
    this.#written = undefined;
  }

  /** It is in no file yet, so it starts unsaved. */
  openImported(doc: GraphDocument): void {
    this.open(doc);
    this.#saved = this.#written = undefined;
  }

  /** Opens the graph in the address, and takes it out of there so that reloading keeps edits. */
  async openLink(): Promise<boolean> {
    const linked = await linkedGraph(location.hash);
    if (!linked) return false;
    history.replaceState(null, '', location.pathname + location.search);
    const doc = await this.#read('The link', async () => linked);
    if (!doc) return false;
    this.open(doc);
    this.#written = undefined;
    return true;
  }

  open(doc: GraphDocument, fileName?: string): void {
    editor.open(doc);
    [this.fileName, this.served, this.#saved] = [fileName, undefined, editor.doc];
    this.#writer = this.#writerFor(newDraftId());
    this.#written = { doc: editor.doc, isUnsaved: false };
  }

  async save(overwrite = false): Promise<void> {
    const [{ doc }, { served }] = [editor, this];
    if (!served) return this.download();
    try {
      await served.save(doc, { overwrite });
      const id = await servedDraftId(served.name, doc);
      notices.info(`Saved ${served.name}.`);
      if (served !== this.served) return;
      // The draft's id follows the file's text, so the old one is done with.
      await Promise.allSettled([this.#writer?.discard(), drafts.remove(id)]);
      [this.#saved, this.#writer] = [doc, this.#writerFor(id)];
    } catch (error) {
      if (error instanceof FileChangedError) overlays.dialog = 'overwrite';
      else notices.error(messageOf(error));
    }
  }

  download(): void {
    const { doc } = editor;
    const name = this.fileName ?? slug(doc.name ?? '', 'untitled') + ENDING;
    download(name, new Blob([serializeDocument(doc)], { type: 'application/json' }));
    if (!this.served) this.#saved = doc;
  }

  /** Call it from an effect: it stores the document whenever that changes. */
  keepDraft(): void {
    const now = { doc: editor.doc, isUnsaved: this.isUnsaved };
    const { fileName } = this;
    if (
      !this.#writer ||
      (this.#written?.doc === now.doc && this.#written.isUnsaved === now.isUnsaved)
    )
      return;
    this.#written = now;
    this.#writer.write({ ...now, fileName }).catch((error) => {
      if (!this.cannotKeep)
        notices.error(
          `The browser is not keeping your edits, so save them yourself. ${messageOf(error)}`,
        );
      this.cannotKeep = true;
    });
  }

  #writerFor(id: string, storedAt?: number): DraftWriter {
    const writer = new DraftWriter(id, storedAt, (storedId) => {
      this.cannotKeep = false;
      if (writer === this.#writer) lastOpen.value = `draft:${storedId}`;
    });
    return writer;
  }

  #resume(id: string, draft: Draft): void {
    this.open(draft.doc, draft.fileName);
    if (draft.isUnsaved) this.#saved = undefined;
    this.#writer = this.#writerFor(id, draft.storedAt);
    this.#written = { doc: editor.doc, isUnsaved: draft.isUnsaved };
    lastOpen.value = `draft:${id}`;
  }

  /** Unsaved edits come back only onto the very text that they were made to. */
  async #openServed(file: ServedFile): Promise<boolean> {
    const doc = await this.#read(file.name, () => file.load());
    if (!doc) return false;
    const id = await servedDraftId(file.name, doc);
    const draft = await drafts.get(id).catch(() => undefined);
    this.open(doc, file.name);
    this.served = file;
    this.#writer = this.#writerFor(id, draft?.storedAt);
    if (draft?.isUnsaved) {
      editor.editDocument('Restore unsaved edits', (target) => {
        for (const key of Object.keys(target)) Reflect.deleteProperty(target, key);
        Object.assign(target, draft.doc);
      });
      notices.info(`Restored your unsaved edits to ${file.name}. Undo to see the file as it is.`);
    }
    return true;
  }

  async #read(name: string, parse: () => Promise<ParseResult>): Promise<GraphDocument | undefined> {
    try {
      const { document, diagnostics } = await parse();
      if (diagnostics.length > 0) notices[document ? 'info' : 'error'](describe(name, diagnostics));
      return document;
    } catch (error) {
      notices.error(`${name} could not be read. ${messageOf(error)}`);
    }
  }
}

async function servedDraftId(name: string, doc: GraphDocument): Promise<string> {
  const digest = await crypto.subtle.digest(
    'SHA-256',
    new TextEncoder().encode(name + serializeDocument(doc)),
  );
  return new Uint32Array(digest, 0, 2).join('-');
}

export const session = new Session();
