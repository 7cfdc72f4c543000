import { randomBytes } from 'node:crypto';
import { constants } from 'node:fs';
import { access, chmod, mkdir, open, realpath, rename, rm, stat } from 'node:fs/promises';
import { dirname, extname, join, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { causeOf, errorCode, Fault } from './fault.ts';

export interface FileToWrite {
  path: string;
  content: string | Uint8Array;
}

interface Draft {
  path: string;
  draft: string;
  target: string;
}

/** What Windows says while a scanner, an indexer or a viewer has a file open. */
const LOCKED = ['EPERM', 'EACCES', 'EBUSY'];
const RETRY_MS = [10, 20, 50, 100, 200, 400, 800, 1600, 1600];

function unwritable(path: string, error: unknown): Fault {
  return new Fault(`${path}: error: It cannot be written: ${causeOf(error)}.`);
}

function isLocked(error: unknown): boolean {
  return LOCKED.includes(errorCode(error) ?? '');
}

/** The work is done, and may have taken hours, so the user is told where it is. */
function unmoved(drafts: readonly Draft[], error: unknown): Fault {
  const cause = isLocked(error)
    ? 'another program has it open, or it is protected'
    : causeOf(error);
  const places = drafts.map(({ path, draft }) => `\n  ${path} is kept as ${draft}`);
  return new Fault(
    `${drafts[0]?.path}: error: It cannot be replaced: ${cause}. Nothing is lost:${places.join('')}`,
  );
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

/** Gives the outermost folder that it made. Windows refuses to make a drive's root, even this way. */
async function makeFolder(folder: string): Promise<string | undefined> {
  const found = await stat(folder).catch(() => undefined);
  return found?.isDirectory() ? undefined : mkdir(folder, { recursive: true });
}

async function writeDrafts(files: readonly FileToWrite[]): Promise<Draft[]> {
  const drafts: Draft[] = [];
  const newFolders: string[] = [];
  for (const { path, content } of files) {
    try {
      const { target, mode } = await destinationOf(path);
      const made = await makeFolder(dirname(target));
      if (made) newFolders.push(made);
      // With the file's ending, a draft that has to be kept opens like the file.
      const name = `tidewire-draft-${randomBytes(6).toString('hex')}${extname(target)}`;
      const draft = join(dirname(target), name);
      drafts.push({ path, draft, target });
      await writeDraft(draft, content);
      if (mode !== undefined) await chmod(draft, mode);
    } catch (error) {
      await Promise.allSettled(drafts.map(({ draft }) => rm(draft, { force: true })));
      await Promise.allSettled(newFolders.map((folder) => rm(folder, { recursive: true })));
      throw unwritable(path, error);
    }
  }
  return drafts;
}

async function moveIntoPlace({ draft, target }: Draft): Promise<void> {
  for (const wait of RETRY_MS) {
    try {
      return await rename(draft, target);
    } catch (error) {
      if (!isLocked(error)) throw error;
      await sleep(wait);
    }
  }
  await rename(draft, target);
}

/** Writes every file beside its place before it moves any, so a full disk leaves all as it was. */
export async function writeFiles(files: readonly FileToWrite[]): Promise<void> {
  const drafts = await writeDrafts(files);
  for (const [index, draft] of drafts.entries()) {
    await moveIntoPlace(draft).catch((error) => {
      throw unmoved(drafts.slice(index), error);
    });
  }
}
