import { isSameSource } from '../plan/same-source.ts';

interface Entry<Source, Item> {
  source: Source;
  item: Promise<Item>;
  users: number;
}

export interface Lease<Item> {
  item: Promise<Item>;
  release(): void;
}

/** Keeps one GPU resource per source for as long as any plan uses it. */
export class SharedCache<Source extends object, Item extends { dispose(): void }> {
  private readonly entries = new Set<Entry<Source, Item>>();

  constructor(private readonly create: (source: Source) => Promise<Item>) {}

  lease(source: Source): Lease<Item> {
    const entry = [...this.entries].find((other) => isSameSource(other.source, source)) ?? {
      source,
      item: this.create(source),
      users: 0,
    };
    this.entries.add(entry);
    entry.users++;
    const release = (): void => {
      if (--entry.users > 0) return;
      this.entries.delete(entry);
      // Whoever awaited the item has reported its failure.
      entry.item.then(
        (item) => item.dispose(),
        () => undefined,
      );
    };
    return { item: entry.item, release };
  }
}
