/** Every document that has been edited or opened from a file is kept, so nothing needs saving first. */
import { Shelf } from './storage.ts';
import type { Stored } from './storage.ts';

export interface Draft extends Stored {
  /** The file that it came from or was saved as. */
  fileName?: string;
  /** It has edits that no file has. */
  isUnsaved: boolean;
}

const REST_MS = 100;

export const drafts = new Shelf<Draft>('draft');

export function newDraftId(): string {
  return crypto.getRandomValues(new Uint32Array(2)).join('-');
}

/** Writes one document's draft, always the latest, and one write at a time. */
export class DraftWriter {
  #waiting?: Omit<Draft, 'storedAt'>;
  #isWriting = false;

  constructor(
    private id: string,
    private storedAt: number | undefined,
    private readonly onstored: (id: string) => void,
  ) {}

  discard(): Promise<void> {
    this.#waiting = undefined;
    return drafts.remove(this.id);
  }

  async write(draft: Omit<Draft, 'storedAt'>): Promise<void> {
    this.#waiting = draft;
    if (this.#isWriting) return;
    this.#isWriting = true;
    try {
      while (this.#waiting) {
        const item = { ...this.#waiting, storedAt: Date.now() };
        this.#waiting = undefined;
        // If another tab has written this draft since, each goes on with one of its own.
        while (!(await drafts.put(this.id, item, (old) => old.storedAt === this.storedAt))) {
          this.id = newDraftId();
        }
        this.storedAt = item.storedAt;
        this.onstored(this.id);
        // A drag edits on every frame, and a document with pictures in it is slow to copy.
        if (this.#waiting) await new Promise((resolve) => setTimeout(resolve, REST_MS));
      }
    } finally {
      this.#isWriting = false;
    }
  }
}
