/** A graph in a URL's fragment, which a browser sends to no server. */
import type { GraphDocument } from '../document.ts';
import { FILE_LIMIT, MAX_FILE_BYTES } from './file-limit.ts';
import { parseDocument } from './parse.ts';
import type { ParseResult } from './parse.ts';
import { serializeDocument } from './serialize.ts';

const PREFIX = '#graph=';

/** Longer addresses open in browsers, but chat and mail programs cut them. */
const SAFE_LENGTH = 32_000;
/** The lowest limit among current browsers, with room to spare. */
const MAX_LENGTH = 1_000_000;

export interface Link {
  /** Missing when the graph does not fit in one. */
  url?: string;
  /** Why the link may be cut, or why there is none. */
  problem?: string;
}

/** Stops at the limit, because a short link can unpack to something that fills the memory. */
async function transform(
  bytes: Uint8Array<ArrayBuffer>,
  stream: CompressionStream | DecompressionStream,
  limit = Infinity,
): Promise<Uint8Array> {
  const reader = new Blob([bytes]).stream().pipeThrough(stream).getReader();
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  let length = 0;
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    length += next.value.length;
    if (length > limit)
      throw new RangeError(`It unpacks to over ${FILE_LIMIT}, the most that Tidewire reads.`);
    chunks.push(next.value);
  }
  return new Uint8Array(await new Blob(chunks).arrayBuffer());
}

function toBase64Url(bytes: Uint8Array): string {
  const binary = Array.from(bytes, (byte) => String.fromCharCode(byte)).join('');
  return btoa(binary).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

function fromBase64Url(text: string): Uint8Array<ArrayBuffer> {
  const binary = atob(text.replaceAll('-', '+').replaceAll('_', '/'));
  return Uint8Array.from(binary, (character) => character.charCodeAt(0));
}

function lengthProblem(doc: GraphDocument, length: number, verdict: string): string {
  const names = Object.values(doc.assets ?? {}).map(({ name }) => JSON.stringify(name));
  const cause = names.length > 0 ? `With its assets (${names.join(', ')}), the` : 'The';
  return `${cause} link has ${length.toLocaleString('en')} characters, ${verdict}. Send the graph's file instead.`;
}

/** A link that opens the graph in the editor at `editorUrl`. */
export async function graphLink(doc: GraphDocument, editorUrl: string): Promise<Link> {
  const text = new TextEncoder().encode(JSON.stringify(JSON.parse(serializeDocument(doc))));
  const packed = await transform(text, new CompressionStream('deflate'));
  const start = editorUrl.replace(/#.*/s, '') + PREFIX;
  const length = start.length + Math.ceil((packed.length * 4) / 3);
  if (length > MAX_LENGTH || text.length > MAX_FILE_BYTES) {
    return { problem: lengthProblem(doc, length, 'which is too long for a browser') };
  }
  const url = start + toBase64Url(packed);
  if (length <= SAFE_LENGTH) return { url };
  return { url, problem: lengthProblem(doc, length, 'so chat and mail programs may cut it') };
}

/** The graph in a URL or its fragment, or nothing if it carries none. */
export async function linkedGraph(url: string): Promise<ParseResult | undefined> {
  const start = url.indexOf(PREFIX);
  if (start < 0) return undefined;
  try {
    const packed = fromBase64Url(url.slice(start + PREFIX.length));
    return parseDocument(
      await transform(packed, new DecompressionStream('deflate'), MAX_FILE_BYTES),
    );
  } catch (error) {
    const message =
      error instanceof RangeError
        ? error.message
        : 'It is damaged or was cut short. Ask for it again, or for the file.';
    return { diagnostics: [{ severity: 'error', code: 'bad-link', message }] };
  }
}
