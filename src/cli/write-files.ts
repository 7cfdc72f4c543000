import { randomBytes } from 'node:crypto';
import { constants } from 'node:fs';
import { access, chmod, mkdir, open, realpath, rename, rm, stat } from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import { causeOf, errorCode, Fault } from './fault.ts';

export interface FileToWrite {
  path: string;
  content: string | Uint8Array;
}

function unwritable(path: string, error: unknown): Fault {
  return new Fault(`${path}: error: It cannot be written: ${causeOf(error)}.`);
}

/** Where the bytes really go, past any link, and the permissions of the file that is there. */
async function destinationOf(path: string): Promise<{ target: string; mode?: number }> {
  try {
    const target = await realpath(path);
    const found = await stat(target);
    if (!found.isFile())
      throw new Error(`it is ${found.isDirectory() ? 'a folder' : 'not a file'}`);
    await access(target, constants.W_OK);
    return { target, mode: found.mode };
  } catch (error) {
    if (errorCode(error) !== 'ENOENT') throw error;
    return { target: resolve(path) };
  }
}

/** Lets a long render fail before it starts rather than after. */
export async function checkWritable(path: string): Promise<void> {
  await destinationOf(path).catch((error) => Promise.reject(unwritable(path, error)));
}

async function writeDraft(draft: string, content: FileToWrite['content']): Promise<void> {
  const file = await open(draft, 'wx');
  try {
    await file.writeFile(content);
    await file.sync();
  } finally {
    await file.close();
  }
}

/** Writes every file beside its place before it moves any, so a failure leaves all as it was. */
export async function writeFiles(files: readonly FileToWrite[]): Promise<void> {
  const drafts: { path: string; draft: string; target: string }[] = [];
  const newFolders: string[] = [];
  let current = '';
  try {
    for (const { path, content } of files) {
      current = path;
      const { target, mode } = await destinationOf(path);
      const made = await mkdir(dirname(target), { recursive: true });
      if (made) newFolders.push(made);
      const draft = join(dirname(target), `.tidewire-${randomBytes(6).toString('hex')}.tmp`);
      drafts.push({ path, draft, target });
      await writeDraft(draft, content);
      if (mode !== undefined) await chmod(draft, mode);
    }
    for (const { path, draft, target } of drafts) {
      current = path;
      await rename(draft, target);
    }
  } catch (error) {
    await Promise.allSettled(drafts.map(({ draft }) => rm(draft, { force: true })));
    await Promise.allSettled(newFolders.map((folder) => rm(folder, { recursive: true })));
    throw unwritable(current, error);
  }
}
