/** Work that the browser will not store. It stays in memory, even once something else is open. */
import { downloadGraph, titleOf } from '../files/graph-file.ts';
import type { Autosave } from '../storage/autosave.ts';
import { messageOf } from '../ui/notices.svelte.ts';
import { alerts } from './alerts.svelte.ts';

/** With the work that the user was last told about, so that a dismissed alert stays away. */
const failing = new Map<Autosave, unknown>();

function causeOf(error: unknown): string {
  const { name } = error as Error;
  if (name === 'QuotaExceededError')
    return 'The browser’s storage is full. Removing recent documents makes room.';
  if (name === 'SecurityError') return 'The browser blocks this site’s storage.';
  return `The browser’s storage failed: ${messageOf(error)}`;
}

export function reportUnstored(autosave: Autosave, error: unknown): void {
  const work = autosave.waiting;
  if (!work || failing.get(autosave) === work) return;
  failing.set(autosave, work);
  const download = (): void => {
    const { doc, fileName } = autosave.waiting ?? work;
    downloadGraph(doc, fileName);
  };
  alerts.show(autosave, {
    tone: 'danger',
    title: `Edits to “${titleOf(work)}” are not being kept.`,
    text: `${causeOf(error)} Download the graph before you close this tab.`,
    actions: [{ label: 'Download', run: download }],
  });
}

export function reportStored(autosave: Autosave): void {
  failing.delete(autosave);
  alerts.clear(autosave);
}

export function wouldLoseWork(): boolean {
  return [...failing.keys()].some(({ waiting }) => waiting?.isUnsaved);
}
