import type { Diagnostic } from './diagnostic.ts';

export type Place = Required<Pick<Diagnostic, 'line' | 'column'>>;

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

export function placeAt(text: string, offset: number): Place {
  const lines = text.slice(0, offset).split(/\r\n|\r|\n/);
  return { line: lines.length, column: (lines.at(-1)?.length ?? 0) + 1 };
}

/** A graph starts with an ASCII character, so UTF-16 shows by a zero byte even without its mark. */
function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return 'utf-16be';
  return 'utf-8';
}

function decodeBytes(bytes: Uint8Array): string {
  const encoding = encodingOf(bytes);
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    // Which legacy code page a file is in cannot be known, and a guess would garble its labels.
    const damaged = new TextDecoder(encoding).decode(bytes);
    throw new ParseFault(
      'bad-encoding',
      `This is not ${encoding.toUpperCase()} text. If it is a graph, save it again as UTF-8.`,
      placeAt(damaged, damaged.indexOf('\uFFFD')),
    );
  }
}

export function decodeText(source: string | Uint8Array | ArrayBuffer): string {
  const text = typeof source === 'string' ? source : decodeBytes(new Uint8Array(source));
  return text.replace(/^\uFEFF+/, '');
}
