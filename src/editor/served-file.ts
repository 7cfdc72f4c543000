/** The file that `tidewire edit GRAPH` serves. Its other half is src/cli/file-route.ts. */
import type { GraphDocument } from '../graph/document.ts';
import { serializeDocument } from '../graph/file/serialize.ts';

const ROUTE = 'api/file';

/** Something else wrote the file after it was loaded. Ask, then save with `overwrite`. */
export class FileChangedError extends Error {}

export interface ServedFile {
  /** The file's name, without its folder. */
  readonly name: string;
  /** The same each time that this path is served. */
  readonly id: string;
  /** The version that the editor's graph is based on. Saving moves it on. */
  version: string;
  /** The methods reject with a message that can be shown as it is. */
  read(): Promise<{ bytes: ArrayBuffer; version: string }>;
  /** The version on disk, if there is a file and that is not `version`. */
  changedVersion(): Promise<string | undefined>;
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
  const meta = document.querySelector<HTMLMetaElement>('meta[name="tidewire-file"]');
  if (!meta) return undefined;
  let last: Promise<unknown> = Promise.resolve();

  /** One at a time, or a save that is under way would be taken for another program's change. */
  function inTurn<T>(work: () => Promise<T>): Promise<T> {
    const turn = last.then(work);
    last = turn.catch(() => undefined);
    return turn;
  }

  const file: ServedFile = {
    name: meta.content,
    id: `file-${meta.dataset.id}`,
    version: '',
    read: () =>
      inTurn(async () => {
        const response = await request({});
        return { bytes: await response.arrayBuffer(), version: response.headers.get('ETag') ?? '' };
      }),
    changedVersion: () =>
      inTurn(async () => {
        const version = (await request({ method: 'HEAD' })).headers.get('ETag');
        return version && version !== file.version ? version : undefined;
      }),
    save: (doc, { overwrite = false } = {}) =>
      inTurn(async () => {
        const headers = {
          'Content-Type': 'application/json',
          'If-Match': overwrite ? '*' : file.version,
        };
        const response = await request({ method: 'PUT', headers, body: serializeDocument(doc) });
        file.version = response.headers.get('ETag') ?? '';
      }),
  };
  return file;
}
