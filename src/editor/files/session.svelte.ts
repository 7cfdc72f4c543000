import { isEqual } from '../../graph/editing/diff.ts';
import { FORMAT_VERSION } from '../../graph/document.ts';
import type { GraphDocument } from '../../graph/document.ts';
import { MAX_FILE_BYTES, TOO_LARGE } from '../../graph/file/file-limit.ts';
import { linkedGraph } from '../../graph/file/serialize-link.ts';
import { templates } from '../../library/templates.ts';
import { importFiles, SHADER_ENDINGS } from '../custom-code/importing.ts';
import { FileChangedError, servedFile } from '../served-file.ts';
import type { ServedFile } from '../served-file.ts';
import { alerts } from '../safety/alerts.svelte.ts';
import { findCrashes } from '../safety/crash-marks.ts';
import { followDisk } from '../safety/follow-disk.ts';
import { hasUserCode, hold } from '../safety/hold.svelte.ts';
import { readGraph, recovery } from '../safety/recovery.svelte.ts';
import { reportStored, reportUnstored } from '../safety/unstored.ts';
import { editor } from '../state/editor.svelte.ts';
import { overlays } from '../state/overlays.svelte.ts';
import { Autosave } from '../storage/autosave.ts';
import { readDraft } from '../storage/drafts.ts';
import type { Draft, Work } from '../storage/drafts.ts';
import { lastOpen, rememberOpen } from '../storage/last-open.ts';
import { persistence } from '../storage/persistence.svelte.ts';
import { randomId } from '../storage/stored-graph.ts';
import { messageOf, notices } from '../ui/notices.svelte.ts';
import { describe, downloadGraph, recoveredName } from './graph-file.ts';
import { chooseFiles } from './transfer.ts';

const FIRST_TEMPLATE = 'risograph-ocean';
const BLANK: GraphDocument = {
  tidewire: FORMAT_VERSION,
  nodes: { output: { type: 'output', at: [0, 0] } },
};

/** What is known of a document as it opens. */
interface Origin extends Partial<Omit<Draft, 'doc'>> {
  id?: string;
  template?: string;
}

/** Where the open document came from, and where it goes. */
class Session {
  fileName: string | undefined = $state();
  /** Set while the open document is the one that `tidewire edit` serves. */
  served: ServedFile | undefined = $state.raw();
  /** For views of what is in storage to follow. */
  timesStored = $state(0);
  #saved: GraphDocument | undefined = $state.raw();
  /** The file that `tidewire edit` serves, whatever is open. */
  readonly #file = servedFile();
  #base?: string;
  #autosave?: Autosave;
  #written?: Work;
  #stopFollowing?: () => void;

  readonly isUnsaved: boolean = $derived(!isEqual(editor.doc, this.#saved));

  get draftId(): string {
    return this.#autosave?.id ?? '';
  }

  async start(): Promise<void> {
    await findCrashes();
    if (await this.openLink()) return;
    const [kind, id = ''] = lastOpen().split(/:(.*)/);
    // This tab may have gone on with a copy of the file's draft.
    const file = this.#file;
    if (file && (await this.#openServed(file, id.startsWith(file.id) ? id : file.id))) return;
    if (kind === 'draft' && (await this.#openStored(id))) return;
    this.openTemplate(kind === 'template' && templates.has(id) ? id : FIRST_TEMPLATE);
  }

  openBlank(): void {
    this.open(BLANK);
  }

  openTemplate(id: string): void {
    this.open(templates.get(id) ?? BLANK, { template: id });
    rememberOpen(`template:${id}`);
  }

  async openDraft(id: string): Promise<void> {
    const file = this.#file;
    if (file?.id !== id || !(await this.#openServed(file, id))) await this.#openStored(id);
  }

  async openFile(chosen?: File): Promise<void> {
    // A shader may come with its vertex shader and its textures.
    const files = chosen
      ? [chosen]
      : await chooseFiles(['.json', ...SHADER_ENDINGS, '.txt', 'image/*'].join());
    const shader = chosen ? undefined : await importFiles(files);
    if (shader?.document) this.openImported(shader.document);
    const [file] = files;
    if (!shader && file) await this.#openGraphFile(file);
  }

  /** It is in no file yet, so it starts unsaved. */
  openImported(doc: GraphDocument): void {
    this.open(doc, { isUnsaved: true });
    this.#written = undefined;
  }

  /** Opens the graph in the address, and takes it out of there so that reloading keeps edits. */
  async openLink(): Promise<boolean> {
    const linked = await linkedGraph(location.hash);
    if (!linked) return false;
    history.replaceState(null, '', location.pathname + location.search);
    const { document: doc, diagnostics } = linked;
    if (diagnostics.length > 0) notices[doc ? 'info' : 'error'](describe('The link', diagnostics));
    if (!doc) return false;
    this.open(doc, { isUnrun: hasUserCode(doc) });
    this.#written = undefined;
    return true;
  }

  /** It gets a draft of its own at its first edit, so what was open before is never overwritten. */
  open(doc: GraphDocument, origin: Origin = {}): void {
    const { id = randomId(), template, fileName, isUnsaved, isUnrun, base, storedAt } = origin;
    this.#stopFollowing?.();
    recovery.clear();
    alerts.clear(this);
    hold.open([`draft:${id}`, ...(template ? [`template:${template}`] : [])], isUnrun);
    editor.open(doc);
    [this.fileName, this.served, this.#base] = [fileName, undefined, base];
    this.#saved = isUnsaved ? undefined : editor.doc;
    this.#autosave = this.#autosaveFor(id, storedAt);
    this.#written = this.#work();
  }

  /** Puts another graph in the open one's place, which stays both a snapshot and an undo away. */
  replace(label: string, doc: GraphDocument): void {
    this.#autosave?.snapshot();
    editor.replace(label, doc);
  }

  async save(overwrite = false): Promise<void> {
    const [{ doc }, { served }] = [editor, this];
    if (!served) return this.download();
    try {
      await served.save(doc, { overwrite });
      notices.info(`Saved ${served.name}.`);
      if (served !== this.served) return;
      alerts.clear(served);
      [this.#saved, this.#base] = [doc, served.version];
      this.keepDraft();
    } catch (error) {
      if (error instanceof FileChangedError) overlays.dialog = 'overwrite';
      else notices.error(messageOf(error));
    }
  }

  download(): void {
    downloadGraph(editor.doc, this.fileName);
    if (!this.served) this.#saved = editor.doc;
  }

  /** Call it from an effect: it stores the document whenever that changes. */
  keepDraft(): void {
    const [work, last] = [this.#work(), this.#written];
    if (last && Object.entries(work).every(([key, value]) => last[key as keyof Work] === value))
      return;
    this.#written = work;
    this.#autosave?.write(work);
  }

  /** The page may be about to close. */
  flush(): void {
    this.#autosave?.hurry();
  }

  #work(): Work {
    const { fileName, isUnsaved } = this;
    const isUnrun = hold.reason === 'unrun';
    return { doc: editor.doc, fileName, isUnsaved, isUnrun, base: this.#base };
  }

  #autosaveFor(id: string, after?: number): Autosave {
    const autosave: Autosave = new Autosave(
      id,
      { after, opened: editor.doc },
      {
        onstored: () => {
          reportStored(autosave);
          this.timesStored++;
          if (autosave !== this.#autosave) return;
          if (this.isUnsaved) void persistence.request();
          rememberOpen(`draft:${autosave.id}`);
          hold.move(`draft:${autosave.id}`);
        },
        onforked: () =>
          alerts.show(this, {
            tone: 'warning',
            title: 'Another tab has edited this graph.',
            text: 'This tab goes on with a copy of its own. Both are among your recent documents.',
          }),
        onfailed: (error) => reportUnstored(autosave, error),
      },
    );
    return autosave;
  }

  async #openGraphFile(file: File): Promise<void> {
    try {
      if (file.size > MAX_FILE_BYTES) throw new Error(TOO_LARGE);
      const { document: doc, damage } = readGraph(file.name, await file.arrayBuffer()) ?? {};
      if (!doc) return;
      const fileName = damage ? recoveredName(file.name) : file.name;
      this.open(doc, { fileName, isUnsaved: !!damage });
      this.#written = undefined;
      if (damage) recovery.report(file.name, damage);
    } catch (error) {
      notices.error(`${file.name} could not be read. ${messageOf(error)}`);
    }
  }

  async #openStored(id: string): Promise<boolean> {
    try {
      const draft = await readDraft(id);
      if (!draft) return false;
      this.open(draft.doc, { ...draft, id });
      rememberOpen(`draft:${id}`);
      return true;
    } catch (error) {
      notices.error(`Your document could not be reopened. ${messageOf(error)}`);
      return false;
    }
  }

  async #openServed(file: ServedFile, draftId: string): Promise<boolean> {
    const read = await file.read().catch((error) => notices.error(messageOf(error)));
    const { document: doc, damage } = (read && readGraph(file.name, read.bytes)) ?? {};
    if (!read || !doc) return false;
    const id = damage ? `recovered-${file.id}` : draftId;
    const draft = await readDraft(id).catch(() => undefined);
    const fileName = damage ? recoveredName(file.name) : file.name;
    const base = (file.version = read.version);
    this.open(doc, { id, fileName, base, isUnsaved: !!damage, storedAt: draft?.storedAt });
    if (damage) recovery.report(file.name, damage);
    else this.#follow(file);
    if (draft?.isUnsaved) this.#bringBack(draft, file.name);
    return true;
  }

  /** Unsaved edits come back by themselves only onto the very text that they were made to. */
  #bringBack(draft: Draft, name: string): void {
    const restore = (): void => {
      alerts.clear(this);
      editor.replace('Restore unsaved edits', draft.doc);
      notices.info(`Restored your unsaved edits to ${name}. Undo to see the file as it is.`);
    };
    if (draft.base === this.#base) {
      restore();
      this.#written = this.#work();
      return;
    }
    alerts.show(this, {
      tone: 'warning',
      title: `${name} has changed since your unsaved edits.`,
      text: 'This is the file as it is now. Your edits are kept among its earlier versions.',
      actions: [{ label: 'Bring my edits back', run: restore }],
    });
    this.#written = undefined;
  }

  #follow(file: ServedFile): void {
    this.served = file;
    this.#stopFollowing = followDisk(file, {
      isUnsaved: () => this.isUnsaved,
      take: (doc, version) => {
        this.replace('Load from disk', doc);
        [this.#saved, this.#base, file.version] = [editor.doc, version, version];
      },
    });
  }
}

export const session = new Session();
