import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { FILE_LIMIT, MAX_FILE_BYTES } from '../graph/file-limit.ts';

/** Refuses a large file unread. A pipe has no size, so it is read only as far as the limit. */
export async function readLimited(path: string): Promise<Buffer> {
  if ((await stat(path)).size <= MAX_FILE_BYTES) {
    const bytes = Buffer.concat(await createReadStream(path, { end: MAX_FILE_BYTES }).toArray());
    if (bytes.length <= MAX_FILE_BYTES) return bytes;
  }
  throw new Error(`it is over ${FILE_LIMIT}, the most that Tidewire reads`);
}
