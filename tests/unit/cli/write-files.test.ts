import {
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import * as fs from 'node:fs/promises';
import { createRequire, syncBuiltinESMExports } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { beforeEach, expect, test, vi } from 'vitest';
import { writeFiles } from '../../../src/cli/write-files.ts';

const require = createRequire(import.meta.url);
const { rename } = fs;
const failure = (code) => Object.assign(new Error(code), { code });

function fake(module, name, behaviour) {
  vi.spyOn(require(module), name).mockImplementation(behaviour);
  syncBuiltinESMExports();
}

let folder;
let waited;
const at = (name) => join(folder, name);

beforeEach(() => {
  [folder, waited] = [realpathSync(mkdtempSync(join(tmpdir(), 'tidewire-write-'))), 0];
  fake('node:timers/promises', 'setTimeout', async (ms) => void (waited += ms));
  return () => {
    vi.restoreAllMocks();
    syncBuiltinESMExports();
    rmSync(folder, { recursive: true });
  };
});

test.each(['EPERM', 'EACCES', 'EBUSY'])(
  'a lock of two seconds (%s) is waited out',
  async (code) => {
    writeFileSync(at('sea.png'), 'old');
    fake('node:fs/promises', 'rename', (...paths) =>
      waited < 2000 ? Promise.reject(failure(code)) : rename(...paths),
    );
    await writeFiles([{ path: at('sea.png'), content: 'new' }]);
    expect(readdirSync(folder)).toEqual(['sea.png']);
    expect(readFileSync(at('sea.png'), 'utf8')).toBe('new');
  },
);

test('what cannot be moved into place is kept and named, and nothing else is lost', async () => {
  const names = ['first.frag', 'locked.mp4', 'new/last.json'];
  writeFileSync(at('locked.mp4'), 'old');
  fake('node:fs/promises', 'rename', (draft, target) =>
    target.endsWith('locked.mp4') ? Promise.reject(failure('EPERM')) : rename(draft, target),
  );
  const { message } = await writeFiles(
    names.map((name) => ({ path: at(name), content: name })),
  ).catch((error) => error);
  expect(message).toMatch(/^\S*locked\.mp4: error: .*another program has it open/);
  const kept = [...message.matchAll(/is kept as (.*)/g)].map(([, path]) => path);
  expect(kept.map((path) => readFileSync(path, 'utf8'))).toEqual(names.slice(1));
  expect(kept[0]).toMatch(/\.mp4$/);
  expect(readFileSync(at('first.frag'), 'utf8')).toBe('first.frag');
  expect(readFileSync(at('locked.mp4'), 'utf8')).toBe('old');
});

test('a folder that exists is not made again, which Windows refuses for the root of a drive', async () => {
  fake('node:fs/promises', 'mkdir', () => Promise.reject(failure('EPERM')));
  await writeFiles([{ path: at('sea.png'), content: 'new' }]);
  expect(readFileSync(at('sea.png'), 'utf8')).toBe('new');
});
