/** Graphs kept in the browser. They are read back like files, so that old ones are migrated. */
import { createStore, del, get, keys, update } from 'idb-keyval';
import type { UseStore } from 'idb-keyval';
import type { GraphDocument } from '../../graph/document.ts';
import { parseDocument } from '../../graph/parse.ts';

export interface Stored {
  doc: GraphDocument;
  /** Milliseconds since 1970. */
  storedAt: number;
}

let opened: UseStore | undefined;
const store = (): UseStore => (opened ??= createStore('tidewire', 'graphs'));

export class Shelf<Item extends Stored> {
  constructor(private readonly name: string) {}

  async get(id: string): Promise<Item | undefined> {
    const item = await get<Item>(this.key(id), store());
    const doc = item && parseDocument(JSON.stringify(item.doc) ?? '').document;
    return doc && { ...item, doc };
  }

  /** By id, the latest first. */
  async list(): Promise<[string, Item][]> {
    const prefix = this.key('');
    const ids = (await keys<string>(store()))
      .filter((key) => key.startsWith(prefix))
      .map((key) => key.slice(prefix.length));
    const items = await Promise.all(ids.map((id) => this.get(id)));
    return items
      .flatMap((item, index): [string, Item][] => (item ? [[ids[index]!, item]] : []))
      .sort(([, a], [, b]) => b.storedAt - a.storedAt);
  }

  /** Stores the item unless `mayReplace` refuses what is there. Says whether it did. */
  async put(
    id: string,
    item: Item,
    mayReplace: (old: Item) => boolean = () => true,
  ): Promise<boolean> {
    let isStored = false;
    await update<Item>(
      this.key(id),
      (old) => {
        isStored = !old || mayReplace(old);
        return isStored ? item : old!;
      },
      store(),
    );
    return isStored;
  }

  remove(id: string): Promise<void> {
    return del(this.key(id), store());
  }

  private key(id: string): string {
    return `${this.name}:${id}`;
  }
}
