import { rmSync, truncateSync } from 'node:fs';
import { mergeTests } from '@playwright/test';
import { test as withCli } from '../../support/cli.ts';
import { expect, test as withEditor } from '../editor/driver.ts';
import {
  alert,
  expectLevel,
  expectStored,
  fileOf,
  GREY,
  greyAt,
  openFile,
  setLevel,
} from './mishaps.ts';

const test = mergeTests(withEditor, withCli);

const NEWER = fileOf(GREY).replace('"tidewire": 1', '"tidewire": 2');
const DAMAGED = `{ "tidewire": 1, "nodes": {
  "level": { "type": "number", "at": "left", "inputs": { "value": 0.2 } },
  "level": { "type": "time" },
  "output": { "type": "output", "inputs": { "color": { "from": "level.out" } } } } }`;

test('the sound part of a damaged file opens as a copy, and the file is left alone', async ({
  editor,
  page,
  cli,
}) => {
  cli.write('a.tidewire.json', DAMAGED);
  await page.goto(await cli.edit('a.tidewire.json'));
  await editor.expectColor(124, 124, 124);
  await expect(alert(editor)).toContainText('a.tidewire.json is damaged in 2 places');
  await editor.button('Show what was set aside').click();
  await expect(page.getByRole('dialog').getByRole('listitem')).toHaveText([
    /Line 2, column 32.*"nodes.level.at" must be two numbers/s,
    /Line 3, column 3.*"level" is already used on line 2/s,
  ]);
  await editor.button('Close').click();
  const download = page.waitForEvent('download');
  await editor.press('Mod+s');
  expect((await download).suggestedFilename()).toBe('a-recovered.tidewire.json');
  expect(cli.read('a.tidewire.json')).toBe(DAMAGED);

  await openFile(editor, 'newer.json', NEWER);
  await expect(editor.notices).toContainText('Update Tidewire');
  await expectLevel(editor, 0.2);
  await openFile(editor, 'b.json', DAMAGED.replace('0.2', '0.7'));
  await expectLevel(editor, 0.7);
  await expect(alert(editor)).toContainText('b.json is damaged');
});

test('the editor follows its file on disk, and never at the cost of an edit', async ({
  editor,
  page,
  cli,
}) => {
  const write = (value) => cli.write('a.json', fileOf(greyAt(value)));
  write(0.5);
  await page.goto(await cli.edit('a.json'));
  await expectLevel(editor, 0.5);
  write(0.6);
  await expectLevel(editor, 0.6);
  await expect(page).not.toHaveTitle(/•/);

  cli.write('a.json', '{ "tidewire": 1,');
  await expect(alert(editor)).toContainText('cannot be read');
  await setLevel(editor, 0.2);
  write(0.7);
  await expect(alert(editor)).toContainText('unsaved edits');
  await expectLevel(editor, 0.2);
  await editor.button('Load the file').click();
  await expectLevel(editor, 0.7);
  await editor.press('Mod+z');
  await expectLevel(editor, 0.2);
  rmSync(cli.path('a.json'));
  await editor.press('Mod+s');
  await expect(editor.notices).toContainText('Saved a.json');
  expect(cli.read('a.json')).toContain('"value": 0.2');

  await setLevel(editor, 0.3);
  await expectStored(editor, '"value": 0.3');
  await page.reload();
  await expectLevel(editor, 0.3);
  write(0.9);
  await page.reload();
  await expectLevel(editor, 0.9);
  await editor.button('Bring my edits back').click();
  await expectLevel(editor, 0.3);
});

test('the server overwrites no newer file, and nothing takes one over 100 MB', async ({ cli }) => {
  cli.write('a.json', fileOf(GREY));
  const url = `${await cli.edit('a.json')}api/file`;
  const save = (body) => fetch(url, { method: 'PUT', headers: { 'If-Match': '*' }, body });
  expect((await save(Buffer.alloc(100 * 2 ** 20 + 1, ' '))).status).toBe(413);
  cli.write('a.json', NEWER);
  expect(await (await save(fileOf(GREY))).text()).toContain('A newer Tidewire');
  expect(cli.read('a.json')).toBe(NEWER);

  cli.write('large.json', '');
  truncateSync(cli.path('large.json'), 100 * 2 ** 20 + 1);
  for (const args of [['check'], ['import', '--out', 'out.json']]) {
    const { code, stderr } = await cli.run([...args, 'large.json']);
    expect({ code, stderr }).toEqual({ code: 1, stderr: expect.stringContaining('over 100 MB') });
  }
  rmSync(cli.path('large.json'));
});
