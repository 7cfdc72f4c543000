/**
 * A tab notes what it is drawing, in storage that is written at once, and holds a lock for as long
 * as it lives. A note without a lock was left by a tab that died at work.
 */
import { randomId } from '../storage/stored-graph.ts';

const DRAWING = 'tidewire:drawing:';
const CRASHED = 'tidewire:crashed:';
const thisTab = DRAWING + randomId();

/** Where storage is blocked, nothing is reopened either. */
function withStorage<T>(use: (storage: Storage) => T): T | undefined {
  try {
    return use(localStorage);
  } catch {
    return undefined;
  }
}

function set(key: string, value: string): void {
  withStorage((storage) => (value ? storage.setItem(key, value) : storage.removeItem(key)));
}

/** Places are `draft:ID` or `template:ID`. None takes the note away. */
export function noteDrawing(places: readonly string[]): void {
  set(thisTab, places.join('\n'));
}

export function noteCrashed(places: readonly string[], isCrashed: boolean): void {
  for (const place of places) set(CRASHED + place, isCrashed ? 'true' : '');
}

export function hasCrashed(place: string): boolean {
  return !!withStorage((storage) => storage.getItem(CRASHED + place));
}

/** Without locks, as on a site with no HTTPS, every other tab counts as dead. */
async function livingTabs(): Promise<(string | undefined)[]> {
  await new Promise((granted, refused) => {
    navigator.locks.request(thisTab, (lock) => new Promise(() => granted(lock))).catch(refused);
  });
  return ((await navigator.locks.query()).held ?? []).map(({ name }) => name);
}

/** Call it once, before anything is opened. */
export async function findCrashes(): Promise<void> {
  const notes = withStorage(Object.keys)?.filter((key) => key.startsWith(DRAWING)) ?? [];
  const living = await livingTabs().catch((): string[] => []);
  for (const key of notes.filter((tab) => !living.includes(tab))) {
    noteCrashed(localStorage.getItem(key)?.split('\n') ?? [], true);
    set(key, '');
  }
}
