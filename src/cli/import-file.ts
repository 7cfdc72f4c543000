import { realpathSync, statSync } from 'node:fs';
import { basename, dirname, resolve, sep } from 'node:path';
import { importShader } from '../import/import-shader.ts';
import type { Imported } from '../import/import-shader.ts';
import { library } from '../library/library.ts';
import { causeOf, Fault } from './fault.ts';
import { readLimited } from './read-file.ts';

/** A shader is a stranger's file, so what it names must lie in its own folder or below. */
function readInside(folder: string, path: string): Uint8Array | undefined {
  try {
    const file = realpathSync(resolve(folder, path));
    const isInside = file.startsWith(realpathSync(folder).replace(/[/\\]?$/, sep));
    return isInside && statSync(file).isFile() ? readLimited(file) : undefined;
  } catch {
    return undefined;
  }
}

export function importFile(path: string): Imported {
  let content: Uint8Array;
  try {
    content = readLimited(path);
  } catch (error) {
    throw new Fault(`${path}: error: It cannot be read: ${causeOf(error)}.`);
  }
  return importShader({ name: basename(path), content }, library, (name) =>
    readInside(dirname(path), name),
  );
}
