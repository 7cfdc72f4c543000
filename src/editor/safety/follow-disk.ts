/** Notices when another program changes the file that `tidewire edit` serves. */
import type { GraphDocument } from '../../graph/document.ts';
import { parseDocument } from '../../graph/file/parse.ts';
import { describe } from '../files/graph-file.ts';
import type { ServedFile } from '../served-file.ts';
import { notices } from '../ui/notices.svelte.ts';
import { alerts } from './alerts.svelte.ts';

const POLL_MS = 1000;

interface Follower {
  isUnsaved(): boolean;
  /** Puts the file's graph in the editor, as a step that can be undone. */
  take(doc: GraphDocument, version: string): void;
}

/** Returns how to stop. */
export function followDisk(file: ServedFile, follower: Follower): () => void {
  let isStopped = false;
  let seen: string | undefined;

  async function look(): Promise<void> {
    const changed = await file.changedVersion();
    if (changed === seen) return;
    alerts.clear(file);
    seen = undefined;
    if (changed === undefined) return;
    const { bytes, version } = await file.read();
    if (isStopped || version === file.version) return;
    seen = version;
    const { document, diagnostics } = parseDocument(bytes);
    const title = `${file.name} has changed on disk.`;
    if (!document) {
      const text = `It cannot be read, so the editor keeps what it had. ${describe(file.name, diagnostics.slice(0, 1))}`;
      return alerts.show(file, { tone: 'warning', title, text });
    }
    const take = (): void => {
      alerts.clear(file);
      follower.take(document, version);
      notices.info(`Loaded ${file.name} from disk. Undo brings back what was here.`);
    };
    if (!follower.isUnsaved()) return take();
    alerts.show(file, {
      tone: 'warning',
      title,
      text: 'You have unsaved edits here. If you load the file, Undo brings them back.',
      actions: [
        { label: 'Load the file', run: take },
        { label: 'Keep my edits', run: () => alerts.clear(file) },
      ],
    });
  }

  void (async () => {
    while (!isStopped) {
      // A server that has stopped is reported when it matters, on saving.
      if (!window.document.hidden) await look().catch(() => undefined);
      await new Promise((resolve) => setTimeout(resolve, POLL_MS));
    }
  })();
  return () => {
    isStopped = true;
    alerts.clear(file);
  };
}
