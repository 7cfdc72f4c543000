import type { Diagnostic } from '../diagnostic.ts';
import { MAX_FILE_BYTES, TOO_LARGE } from './file-limit.ts';

export type Place = Required<Pick<Diagnostic, 'line' | 'column'>>;

export type Source = string | Uint8Array | ArrayBuffer;

/** A fault that ends the reading of a file. */
export class ParseFault extends Error {
  constructor(
    readonly code: string,
    message: string,
    readonly place?: Place,
  ) {
    super(message);
  }
}

/** Takes a fault that the reading can go on after. */
export type Tolerate = (fault: ParseFault) => void;

export function raise(fault: ParseFault): never {
  throw fault;
}

/** Turns offsets into places. The lines are found once, when the first place is asked for. */
export function placesIn(text: string): (offset: number) => Place {
  let starts: number[] | undefined;
  return (offset) => {
    starts ??= [0, ...Array.from(text.matchAll(/\r\n?|\n/g), (end) => end.index + end[0].length)];
    let [low, high] = [0, starts.length];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (starts[middle]! <= offset) low = middle;
      else high = middle;
    }
    return { line: low + 1, column: offset - starts[low]! + 1 };
  };
}

/** A graph starts with an ASCII character, so UTF-16 shows by a zero byte even without its mark. */
function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return 'utf-16be';
  return 'utf-8';
}

function decodeBytes(bytes: Uint8Array, tolerate: Tolerate): string {
  const encoding = encodingOf(bytes);
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    // Which legacy code page a file is in cannot be known, and a guess would garble its labels.
    const damaged = new TextDecoder(encoding).decode(bytes);
    const message = `This is not ${encoding.toUpperCase()} text. If it is a graph, save it again as UTF-8.`;
    tolerate(new ParseFault('bad-encoding', message, placesIn(damaged)(damaged.indexOf('\uFFFD'))));
    return damaged;
  }
}

export function decodeText(source: Source, tolerate: Tolerate = raise): string {
  const size = typeof source === 'string' ? source.length : source.byteLength;
  if (size > MAX_FILE_BYTES) throw new ParseFault('too-large', TOO_LARGE);
  const text = typeof source === 'string' ? source : decodeBytes(new Uint8Array(source), tolerate);
  return text.replace(/^\uFEFF+/, '');
}
