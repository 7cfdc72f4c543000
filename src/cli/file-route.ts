/** Reads and writes the one file of `tidewire edit`. Its other half is src/editor/served-file.ts. */
import { createHash } from 'node:crypto';
import { stat } from 'node:fs/promises';
import type { IncomingMessage } from 'node:http';
import { basename } from 'node:path';
import { FILE_LIMIT, MAX_FILE_BYTES } from '../graph/file/file-limit.ts';
import { parseDocument } from '../graph/file/parse.ts';
import { errorCode } from './fault.ts';
import { readLimited } from './read-file.ts';
import { writeFiles } from './write-files.ts';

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
    if (length <= MAX_FILE_BYTES) chunks.push(chunk);
  }
  return length <= MAX_FILE_BYTES ? Buffer.concat(chunks) : undefined;
}

function unlessMissing(error: unknown): undefined {
  if (errorCode(error) !== 'ENOENT') throw error;
}

export function fileRoute({
  path,
  initial,
}: EditedFile): (request: IncomingMessage) => Promise<Reply> {
  let lastSave: Promise<unknown> = Promise.resolve();
  let polled: { stamp: string; version: string } | undefined;

  const onDisk = (): Promise<Buffer | undefined> =>
    Promise.resolve(path).then(readLimited).catch(unlessMissing);

  /** The editor asks every second, so the file is read only when it has been touched. */
  async function poll(): Promise<Reply> {
    const found = await stat(path, { bigint: true }).catch(unlessMissing);
    const stamp = String([found?.ino, found?.size, found?.ctimeNs, found?.mtimeNs]);
    if (stamp !== polled?.stamp) {
      const content = await onDisk();
      if (!content) return { status: 204 };
      polled = { stamp, version: versionOf(content) };
    }
    return { status: 200, headers: { ETag: polled.version } };
  }

  async function load(): Promise<Reply> {
    const body = (await onDisk()) ?? initial;
    const headers = { 'Content-Type': 'application/json', ETag: versionOf(body) };
    return { status: 200, body, headers };
  }

  async function save(content: Buffer, expected: string | undefined): Promise<Reply> {
    const { document, diagnostics } = parseDocument(content);
    if (!document) return { status: 400, body: `Nothing was saved. ${diagnostics[0]?.message}` };
    const current = await onDisk();
    const isChanged = current && expected !== versionOf(current);
    if (isChanged && expected !== '*') {
      return { status: 412, body: `${basename(path)} was changed on disk after it was opened.` };
    }
    if (isChanged && parseDocument(current).diagnostics[0]?.code === 'newer-version') {
      const body = `Nothing was saved. A newer Tidewire has written ${basename(path)}, so it is left as it is.`;
      return { status: 409, body };
    }
    await writeFiles([{ path, content }]);
    return { status: 204, headers: { ETag: versionOf(content) } };
  }

  return async (request) => {
    if (request.method === 'GET') return load();
    if (request.method === 'HEAD') return poll();
    if (request.method !== 'PUT') return { status: 405, headers: { Allow: 'GET, HEAD, PUT' } };
    const content = await bodyOf(request);
    if (!content)
      return { status: 413, body: `Nothing was saved. The graph is over ${FILE_LIMIT}.` };
    // One at a time, so that two tabs cannot both pass the check of the version.
    const saving = lastSave.then(() => save(content, request.headers['if-match']));
    lastSave = saving.catch(() => undefined);
    return saving;
  };
}
