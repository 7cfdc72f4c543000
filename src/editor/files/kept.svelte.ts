import type { GraphDocument } from '../../graph/document.ts';
import { entriesIn, transact, under } from '../storage/database.ts';
import { pack, unpack } from '../storage/stored-graph.ts';
import type { StoredGraph } from '../storage/stored-graph.ts';
import { messageOf, notices } from '../ui/notices.svelte.ts';

/** The personal library: subgraphs kept in this browser, by name, for use in any document. */
class Kept {
  fragments: ReadonlyMap<string, GraphDocument> = $state.raw(new Map());

  async refresh(): Promise<void> {
    const reading = transact('readonly', (store) =>
      entriesIn<StoredGraph>(store, under('subgraph')),
    );
    const items = [...(await reading.catch(() => []))].flatMap(([name, stored]) => {
      const doc = unpack(stored);
      return doc ? [[name, doc] as const] : [];
    });
    this.fragments = new Map(items.sort(([a], [b]) => a.localeCompare(b)));
  }

  async keep(name: string, doc: GraphDocument): Promise<void> {
    const done = this.fragments.has(name) ? 'Updated' : 'Kept';
    await this.#change(
      transact('readwrite', (store) => store.put(pack(doc), `subgraph:${name}`)),
      `${done} “${name}” in your library.`,
    );
  }

  async remove(name: string): Promise<void> {
    await this.#change(
      transact('readwrite', (store) => store.delete(`subgraph:${name}`)),
      `Removed “${name}” from your library.`,
    );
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
