/** Every document that has been edited or opened from a file is kept, so nothing needs saving first. */
import { promisifyRequest } from 'idb-keyval';
import type { GraphDocument } from '../../graph/document.ts';
import { entriesIn, transact, under } from './database.ts';
import { pack, unpack } from './stored-graph.ts';
import type { Files, StoredGraph } from './stored-graph.ts';
import { thinned } from './thinning.ts';

interface Facts {
  /** The file that it came from or was saved as. */
  fileName?: string;
  /** It has edits that no file has. */
  isUnsaved: boolean;
  /** It came by a link, with code that the user has not yet agreed to run. */
  isUnrun?: boolean;
  /** Under `tidewire edit`, the version of the file that the edits were made to. */
  base?: string;
}

export interface Work extends Facts {
  doc: GraphDocument;
}

export interface Draft extends Work {
  storedAt: number;
}

type StoredDraft = StoredGraph & Facts;

function draftOf(stored: StoredDraft | undefined, files: Files): Draft | undefined {
  const doc = stored && unpack(stored, files);
  return doc && { ...stored, doc };
}

const filesOf = (store: IDBObjectStore, id: string): Promise<Files> =>
  entriesIn(store, under('file', id));
const storedDraft = (store: IDBObjectStore, id: string): Promise<StoredDraft | undefined> =>
  promisifyRequest(store.get(`draft:${id}`));
const latestFirst = (a: Draft, b: Draft): number => b.storedAt - a.storedAt;

/** Rejects if there is one that cannot be read. */
export function readDraft(id: string): Promise<Draft | undefined> {
  return transact('readonly', async (store) => {
    const stored = await storedDraft(store, id);
    const draft = draftOf(stored, await filesOf(store, id));
    if (!stored || draft) return draft;
    throw new Error('A newer Tidewire stored it, or it is damaged. It is left as it is.');
  });
}

/** By id, the latest first. */
export function listDrafts(): Promise<[string, Draft][]> {
  return transact('readonly', async (store) => {
    const drafts: [string, Draft][] = [];
    for (const [id, stored] of await entriesIn<StoredDraft>(store, under('draft'))) {
      const draft = draftOf(stored, await filesOf(store, id));
      if (draft) drafts.push([id, draft]);
    }
    return drafts.sort(([, a], [, b]) => latestFirst(a, b));
  });
}

/** The latest first. */
export function listSnapshots(id: string): Promise<Draft[]> {
  return transact('readonly', async (store) => {
    const files = await filesOf(store, id);
    const snapshots = await entriesIn<StoredDraft>(store, under('snapshot', id));
    return [...snapshots.values()].flatMap((each) => draftOf(each, files) ?? []).sort(latestFirst);
  });
}

export function removeDraft(id: string): Promise<void> {
  return transact('readwrite', (store) => {
    for (const keys of [`draft:${id}`, under('snapshot', id), under('file', id)])
      store.delete(keys);
  });
}

async function addSnapshot(store: IDBObjectStore, id: string, added: StoredDraft): Promise<void> {
  const all = [...(await entriesIn<StoredDraft>(store, under('snapshot', id))).values()];
  const others = all.filter(({ text }) => text !== added.text);
  const kept = thinned([...others, added].map(({ storedAt }) => storedAt).sort((a, b) => a - b));
  for (const { storedAt } of all)
    if (!kept.includes(storedAt)) store.delete(`snapshot:${id}:${storedAt}`);
  store.put(added, `snapshot:${id}:${added.storedAt}`);
}

/** Stores the data that the draft or a snapshot needs and lacks, and removes what none needs. */
async function settleFiles(
  store: IDBObjectStore,
  id: string,
  draft: StoredDraft,
  files: Files,
): Promise<void> {
  const snapshots = await entriesIn<StoredDraft>(store, under('snapshot', id));
  const needed = new Set([draft, ...snapshots.values()].flatMap((each) => each.files ?? []));
  const present = await promisifyRequest(store.getAllKeys(under('file', id)));
  for (const key of present) if (!needed.delete(String(key).split(':').at(-1)!)) store.delete(key);
  for (const key of needed) if (files.has(key)) store.put(files.get(key), `file:${id}:${key}`);
}

export interface WriteOptions {
  /** When the draft that this one follows was stored. */
  after?: number;
  /** The graph before its first edit, which is the first snapshot of a new draft. */
  opened?: GraphDocument;
  /** Whether what is replaced becomes a snapshot. What matched a file always does. */
  snapshot: boolean;
}

/** Gives the time that it is stored under, or nothing if another tab has written it meanwhile. */
export function writeDraft(
  id: string,
  { doc, ...facts }: Work,
  { after, opened, snapshot }: WriteOptions,
): Promise<number | undefined> {
  const files: Files = new Map();
  const next = { ...pack(doc, files), ...facts };
  return transact('readwrite', async (store) => {
    const stored = await storedDraft(store, id);
    if (stored && stored.storedAt !== after)
      return stored.text === next.text ? stored.storedAt : undefined;
    const old = stored ?? (opened && { ...pack(opened, files), isUnsaved: true });
    // The time tells tabs that the draft has changed, so it moves on even if the clock does not.
    next.storedAt = Math.max(next.storedAt, (old?.storedAt ?? 0) + 1);
    const keepsOld = old && old.text !== next.text && (snapshot || !stored?.isUnsaved);
    if (keepsOld) await addSnapshot(store, id, old);
    if (keepsOld || String(stored?.files) !== String(next.files))
      await settleFiles(store, id, next, files);
    store.put(next, `draft:${id}`);
    return next.storedAt;
  });
}
