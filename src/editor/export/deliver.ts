import { strToU8, zipSync } from 'fflate';
import type { ExportFile } from '../../export/exported.ts';
import { download } from '../files/transfer.ts';

export function bytesOf({ content }: ExportFile): Uint8Array {
  return typeof content === 'string' ? strToU8(content) : content;
}

export function sizeText(bytes: number): string {
  if (bytes < 1000) return `${bytes} bytes`;
  return bytes < 1e6 ? `${Math.round(bytes / 1000)} kB` : `${(bytes / 1e6).toFixed(1)} MB`;
}

export function downloadBytes(
  name: string,
  bytes: Uint8Array,
  type = 'application/octet-stream',
): void {
  download(name, new Blob([bytes as Uint8Array<ArrayBuffer>], { type }));
}

/** One file as it is, and several as a zip. */
export function downloadFiles(files: readonly ExportFile[], zipName: string): void {
  const [first] = files;
  if (first && files.length === 1) return downloadBytes(first.name, bytesOf(first));
  downloadBytes(
    zipName,
    zipSync(Object.fromEntries(files.map((file) => [file.name, bytesOf(file)]))),
  );
}
