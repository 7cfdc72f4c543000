import type { GraphDocument } from '../../graph/document.ts';
import { writeDraft } from './drafts.ts';
import type { Work } from './drafts.ts';
import { randomId } from './stored-graph.ts';

const SNAPSHOT_MS = 60_000;
/** A large graph takes a while to write out, and a drag must stay smooth meanwhile. */
const REST = { timesTheWork: 20, mostMs: 400 };
const RETRY_MS = { first: 250, most: 10_000 };
const SILENCE_MS = 15_000;

export interface AutosaveEvents {
  onstored(): void;
  /** Another tab had written the draft, so this one goes on under a new id. */
  onforked(): void;
  /** It goes on trying. */
  onfailed(error: unknown): void;
}

/** Writes one document's draft: always the latest, one write at a time, until it is stored. */
export class Autosave {
  #waiting?: Work;
  #isWriting = false;
  #snapshotAt = -Infinity;
  #wake?: () => void;

  constructor(
    public id: string,
    private readonly start: { after?: number; opened: GraphDocument },
    private readonly events: AutosaveEvents,
  ) {}

  /** Work that is not stored yet. */
  get waiting(): Work | undefined {
    return this.#waiting;
  }

  write(work: Work): void {
    this.#waiting = work;
    if (!this.#isWriting) void this.#run();
  }

  /** Makes the next write keep what it replaces. */
  snapshot(): void {
    this.#snapshotAt = -Infinity;
  }

  /** Cuts a rest short, as when the page is about to close. */
  hurry(): void {
    this.#wake?.();
  }

  async #run(): Promise<void> {
    this.#isWriting = true;
    let failures = 0;
    for (let work = this.#waiting; work; work = this.#waiting) {
      const silence = setTimeout(
        () => this.events.onfailed(new Error('It does not answer.')),
        SILENCE_MS,
      );
      const start = performance.now();
      const storing = this.#store(work);
      let restMs = Math.min(REST.mostMs, REST.timesTheWork * (performance.now() - start));
      try {
        await storing;
        if (this.#waiting === work) this.#waiting = undefined;
        failures = 0;
        this.events.onstored();
      } catch (error) {
        restMs = Math.min(RETRY_MS.most, RETRY_MS.first * 2 ** failures);
        // One failure that the next try mends is not worth an alarm.
        if (++failures > 1) this.events.onfailed(error);
      }
      clearTimeout(silence);
      await new Promise<void>((resolve) => setTimeout((this.#wake = resolve), restMs));
    }
    this.#isWriting = false;
  }

  async #store(work: Work): Promise<void> {
    const [now, last] = [Date.now(), this.#snapshotAt];
    const snapshot = now - last >= SNAPSHOT_MS;
    // The graph as it was opened becomes a snapshot at its first edit, however soon that is.
    if (snapshot && work.doc !== this.start.opened) this.#snapshotAt = now;
    const storedAt = await writeDraft(this.id, work, { ...this.start, snapshot }).catch((error) => {
      this.#snapshotAt = last;
      throw error;
    });
    if (storedAt !== undefined) this.start.after = storedAt;
    // What is in a file needs no copy.
    else if (work.isUnsaved || !work.fileName) {
      this.id = `${this.id.split('~')[0]}~${randomId()}`;
      await this.#store(work);
      this.events.onforked();
    }
  }
}
