import { createStore, promisifyRequest } from 'idb-keyval';

const open = createStore('tidewire', 'graphs');

/** The keys that start with some parts, each followed by a colon. */
export function under(...parts: string[]): IDBKeyRange {
  const prefix = `${parts.join(':')}:`;
  return IDBKeyRange.bound(prefix, `${prefix}\uffff`);
}

/** What the keys in a range hold, by the rest of the key. */
export async function entriesIn<T>(
  store: IDBObjectStore,
  range: IDBKeyRange,
): Promise<Map<string, T>> {
  const [keys, values] = await Promise.all([
    promisifyRequest(store.getAllKeys(range)),
    promisifyRequest<T[]>(store.getAll(range)),
  ]);
  return new Map(keys.map((key, index) => [String(key).slice(range.lower.length), values[index]!]));
}

/** All of the work is stored or none of it. It may await its own requests, and nothing else. */
export async function transact<T>(
  mode: IDBTransactionMode,
  work: (store: IDBObjectStore) => T | Promise<T>,
): Promise<T> {
  return open(mode, async (store) => {
    const { transaction } = store;
    const done = new Promise((resolve, reject) => {
      transaction.oncomplete = resolve;
      transaction.onabort = () =>
        reject(transaction.error ?? new Error('The write was cancelled.'));
    });
    const working = (async () => work(store))().catch((error) => {
      if (!transaction.error) transaction.abort();
      throw error;
    });
    return (await Promise.all([working, done]))[0];
  });
}
