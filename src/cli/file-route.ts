/** Reads and writes the one file of `tidewire edit`. Its other half is src/editor/served-file.ts. */
import { createHash } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import type { IncomingMessage } from 'node:http';
import { basename } from 'node:path';
import { parseDocument } from '../graph/parse.ts';
import { errorCode } from './fault.ts';
import { writeFiles } from './write-files.ts';

const MAX_BYTES = 256 * 2 ** 20;

export interface EditedFile {
  path: string;
  /** What the editor opens while there is no file at the path. */
  initial: string;
}

export interface Reply {
  status: number;
  body?: string | Uint8Array;
  headers?: Record<string, string>;
}

function versionOf(content: string | Uint8Array): string {
  return `"${createHash('sha256').update(content).digest('hex')}"`;
}

async function bodyOf(request: IncomingMessage): Promise<Buffer | undefined> {
  const chunks: Buffer[] = [];
  let length = 0;
  for await (const chunk of request as AsyncIterable<Buffer>) {
    length += chunk.length;
    if (length <= MAX_BYTES) chunks.push(chunk);
  }
  return length <= MAX_BYTES ? Buffer.concat(chunks) : undefined;
}

export function fileRoute({
  path,
  initial,
}: EditedFile): (request: IncomingMessage) => Promise<Reply> {
  let lastSave: Promise<unknown> = Promise.resolve();

  const onDisk = (): Promise<Buffer | undefined> =>
    readFile(path).catch((error) =>
      errorCode(error) === 'ENOENT' ? undefined : Promise.reject(error),
    );

  async function load(): Promise<Reply> {
    const body = (await onDisk()) ?? initial;
    const headers = { 'Content-Type': 'application/json', ETag: versionOf(body) };
    return { status: 200, body, headers };
  }

  async function save(content: Buffer, expected: string | undefined): Promise<Reply> {
    const { document, diagnostics } = parseDocument(content);
    if (!document) return { status: 400, body: `Nothing was saved. ${diagnostics[0]?.message}` };
    const current = await onDisk();
    if (current && expected !== '*' && expected !== versionOf(current)) {
      return { status: 412, body: `${basename(path)} was changed on disk after it was opened.` };
    }
    await writeFiles([{ path, content }]);
    return { status: 204, headers: { ETag: versionOf(content) } };
  }

  return async (request) => {
    if (request.method === 'GET') return load();
    if (request.method !== 'PUT') return { status: 405, headers: { Allow: 'GET, PUT' } };
    const content = await bodyOf(request);
    if (!content) return { status: 413, body: 'Nothing was saved. The graph is over 256 MB.' };
    // One at a time, so that two tabs cannot both pass the check of the version.
    const saving = lastSave.then(() => save(content, request.headers['if-match']));
    lastSave = saving.catch(() => undefined);
    return saving;
  };
}
