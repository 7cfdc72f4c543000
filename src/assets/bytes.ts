/** Reading and writing the numbers and names in binary files. */

export function joined(parts: readonly ArrayLike<number>[]): Uint8Array<ArrayBuffer> {
  const all = new Uint8Array(parts.reduce((sum, { length }) => sum + length, 0));
  parts.reduce((at, part) => (all.set(part, at), at + part.length), 0);
  return all;
}

/** A little-endian number. Bytes beyond the end count as 0. */
export function lowFirst(bytes: Uint8Array, at: number, length: number): number {
  return bytes.subarray(at, at + length).reduceRight((sum, byte) => 256 * sum + byte, 0);
}

export function highFirst(bytes: Uint8Array, at: number, length: number): number {
  return bytes.subarray(at, at + length).reduce((sum, byte) => 256 * sum + byte, 0);
}

/** The four bytes of a number, the lowest first. */
export function fourBytes(value: number): number[] {
  return [0, 8, 16, 24].map((shift) => (value >>> shift) & 0xff);
}

export function nameAt(bytes: Uint8Array, at: number): string {
  return String.fromCharCode(...bytes.subarray(at, at + 4));
}

export function nameBytes(name: string): number[] {
  return Array.from(name, (letter) => letter.charCodeAt(0));
}
