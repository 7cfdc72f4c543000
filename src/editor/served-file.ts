/** The file that `tidewire edit GRAPH` serves. Its other half is src/cli/file-route.ts. */
import type { GraphDocument } from '../graph/document.ts';
import { parseDocument } from '../graph/parse.ts';
import type { ParseResult } from '../graph/parse.ts';
import { serializeDocument } from '../graph/serialize.ts';

const ROUTE = 'api/file';

/** Something else wrote the file after it was loaded. Ask, then save with `overwrite`. */
export class FileChangedError extends Error {}

export interface ServedFile {
  /** The file's name, without its folder. */
  readonly name: string;
  /** Both methods reject with a message that can be shown as it is. */
  load(): Promise<ParseResult>;
  save(doc: GraphDocument, options?: { overwrite?: boolean }): Promise<void>;
}

async function request(init: RequestInit): Promise<Response> {
  const response = await fetch(ROUTE, { cache: 'no-store', ...init }).catch(() => {
    throw new Error('"tidewire edit" is no longer running. Start it again, or download the graph.');
  });
  if (response.ok) return response;
  throw new (response.status === 412 ? FileChangedError : Error)(await response.text());
}

/** Nothing when the editor is a static site. Call it once: the result tracks the file's version. */
export function servedFile(): ServedFile | undefined {
  const name = document.querySelector<HTMLMetaElement>('meta[name="tidewire-file"]')?.content;
  if (name === undefined) return undefined;
  let version = '';
  let lastSave: Promise<unknown> = Promise.resolve();

  async function write(body: string, overwrite: boolean): Promise<void> {
    const headers = { 'Content-Type': 'application/json', 'If-Match': overwrite ? '*' : version };
    version = (await request({ method: 'PUT', headers, body })).headers.get('ETag') ?? '';
  }

  return {
    name,
    async load() {
      const response = await request({});
      version = response.headers.get('ETag') ?? '';
      return parseDocument(await response.arrayBuffer());
    },
    save(doc, { overwrite = false } = {}) {
      // One at a time, or a quick second save would take the first for another program's change.
      const saving = lastSave.then(() => write(serializeDocument(doc), overwrite));
      lastSave = saving.catch(() => undefined);
      return saving;
    },
  };
}
