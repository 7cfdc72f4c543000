import type { GraphDocument } from '../../graph/document.ts';
import { messageOf, notices } from '../ui/notices.svelte.ts';
import { Shelf } from './storage.ts';

const shelf = new Shelf('subgraph');

/** The personal library: subgraphs kept in this browser, by name, for use in any document. */
class Kept {
  fragments: ReadonlyMap<string, GraphDocument> = $state.raw(new Map());

  async refresh(): Promise<void> {
    const items = await shelf.list().catch(() => []);
    const sorted = items.sort(([a], [b]) => a.localeCompare(b));
    this.fragments = new Map(sorted.map(([name, { doc }]) => [name, doc]));
  }

  async keep(name: string, doc: GraphDocument): Promise<void> {
    const done = this.fragments.has(name) ? 'Updated' : 'Kept';
    await this.#change(
      shelf.put(name, { doc, storedAt: Date.now() }),
      `${done} “${name}” in your library.`,
    );
  }

  async remove(name: string): Promise<void> {
    await this.#change(shelf.remove(name), `Removed “${name}” from your library.`);
  }

  async #change(change: Promise<unknown>, done: string): Promise<void> {
    try {
      await change;
      await this.refresh();
      notices.info(done);
    } catch (error) {
      notices.error(`The browser would not change your library: ${messageOf(error)}`);
    }
  }
}

export const kept = new Kept();
