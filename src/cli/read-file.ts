import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { FILE_LIMIT, MAX_FILE_BYTES } from '../graph/file/file-limit.ts';

const CHUNK_BYTES = 2 ** 20;

/** Refuses a large file unread. A pipe has no size, so it is read only as far as the limit. */
export function readLimited(path: string): Buffer {
  const file = openSync(path, 'r');
  try {
    const { size } = fstatSync(file);
    const [chunks, buffer] = [[] as Buffer[], Buffer.alloc(CHUNK_BYTES)];
    for (let total = 0; Math.max(size, total) <= MAX_FILE_BYTES;) {
      const length = readSync(file, buffer);
      if (length === 0) return Buffer.concat(chunks);
      chunks.push(Buffer.from(buffer.subarray(0, length)));
      total += length;
    }
    throw new Error(`it is over ${FILE_LIMIT}, the most that Tidewire reads`);
  } finally {
    closeSync(file);
  }
}
