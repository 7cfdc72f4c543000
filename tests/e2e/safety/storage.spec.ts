import { readFileSync } from 'node:fs';
import { expect, from, test } from '../editor/driver.ts';
import { dropFiles, expectColorAt, fixture } from '../viewport/watching.ts';
import {
  alert,
  database,
  expectLevel,
  expectStored,
  fileOf,
  GREY,
  greyAt,
  kill,
  newTab,
  runCommand,
  setLevel,
  stored,
} from './mishaps.ts';

/** Makes the next so many writes fail as on a full disk. */
const failWrites = ({ page }, count) =>
  page.evaluate((left) => {
    window.realPut ??= IDBObjectStore.prototype.put;
    IDBObjectStore.prototype.put = function (...args) {
      if (left-- > 0) throw new DOMException('', 'QuotaExceededError');
      return window.realPut.apply(this, args);
    };
  }, count);

async function downloaded(editor) {
  const download = editor.page.waitForEvent('download');
  await alert(editor).getByRole('button', { name: 'Download' }).click();
  return JSON.parse(readFileSync(await (await download).path(), 'utf8'));
}

test('a page killed in mid-drag reopens with the work, though a write failed once', async ({
  editor,
  context,
}) => {
  await editor.open(GREY);
  await expectStored(editor, '"value": 0.5');
  await failWrites(editor, 1);
  await setLevel(editor, 0.2);
  await expectStored(editor, '"value": 0.2');
  await expect(alert(editor)).toHaveCount(0);

  await editor.hover(editor.header('output'));
  await editor.page.mouse.down();
  await editor.hover(await editor.spot(editor.header('output'), 0, 160), 3);
  await expect
    .poll(async () => JSON.parse((await stored(editor, 'draft'))[0].text).nodes.output.at[1])
    .toBeGreaterThan(80);
  await kill(editor);

  const { nodes } = await (await newTab(context)).saved();
  expect(nodes.level.inputs.value).toBe(0.2);
  expect(nodes.output.at[1]).toBeGreaterThan(80);
});

test('full storage is announced with a download, and the work is stored once there is room', async ({
  editor,
}) => {
  await editor.open(GREY, { name: 'Card' });
  await failWrites(editor, Infinity);
  await setLevel(editor, 0.2);
  await expect(alert(editor)).toContainText(/“Card” are not being kept.*storage is full/s);
  await runCommand(editor, 'New graph');
  await expect(editor.node('level')).toHaveCount(0);
  expect((await downloaded(editor)).nodes.level.inputs.value).toBe(0.2);
  await failWrites(editor, 0);
  await expectStored(editor, '"value": 0.2');
  await expect(alert(editor)).toHaveCount(0);
});

test('with all storage blocked the editor works, says so, and asks before closing', async ({
  editor,
  page,
}) => {
  await page.addInitScript(() => {
    const get = () => {
      throw new DOMException('', 'SecurityError');
    };
    for (const name of ['indexedDB', 'localStorage', 'sessionStorage'])
      Object.defineProperty(window, name, { get });
  });
  await editor.open(GREY);
  await setLevel(editor, 0.2);
  await editor.expectColor(124, 124, 124);
  await expect(alert(editor)).toContainText('blocks this site’s storage');
  const question = page.waitForEvent('dialog');
  await page.close({ runBeforeUnload: true });
  await (await question).dismiss();
  expect((await downloaded(editor)).nodes.level.inputs.value).toBe(0.2);
});

test('two tabs on one document each keep their own edits', async ({ editor, context }) => {
  await editor.open(GREY);
  await expectStored(editor, '"value": 0.5');
  const other = await newTab(context);
  await other.expectColor(188, 188, 188);
  await setLevel(other, 0.8);
  await expectStored(other, '"value": 0.8');
  await setLevel(editor, 0.2);
  await expect(alert(editor)).toContainText('Another tab');
  await Promise.all([editor.page.reload(), other.page.reload()]);
  await expectLevel(editor, 0.2);
  await expectLevel(other, 0.8);
});

test('an earlier version comes back with its picture, which is stored once', async ({
  editor,
  page,
}) => {
  let now = Date.UTC(2030, 0, 1);
  const later = () => page.evaluate((time) => (Date.now = () => time), (now += 120_000));
  await editor.open({ output: { type: 'output', at: [0, 0] } });
  await later();
  await dropFiles(editor, await editor.at(0.2, 0.3), [fixture('rgb.png')]);
  await expectStored(editor, 'rgb.png');
  await later();
  await editor.select('image');
  await editor.press('Delete');
  await expect.poll(async () => (await stored(editor, 'draft'))[0].text).not.toContain('"image"');
  await page.reload();

  await expect(editor.node('output')).toBeVisible();
  await runCommand(editor, 'Earlier versions');
  const versions = page.getByRole('dialog', { name: 'Earlier versions' }).getByRole('listitem');
  await expect(versions).toHaveCount(2);
  await expect(versions.first()).toContainText('Differs in image, output');
  await versions.first().click();
  await expectColorAt(editor.picture, [200, 50, 50], { at: [0.3, 0.25] });
  await expectStored(editor, '"image"');
  expect(await stored(editor, 'file')).toHaveLength(1);
  await editor.press('Mod+z');
  await expect(editor.node('image')).toHaveCount(0);

  await editor.button('Templates').click();
  await editor.button('Untitled').hover();
  await editor.button('Remove Untitled').click();
  await editor.button('Remove for good').click();
  await expect.poll(() => database(editor)).toEqual({});
});

test('every released form of record opens, and a newer one is left alone', async ({
  editor,
  page,
}) => {
  const picture = `data:image/png;base64,${readFileSync(fixture('rgb.png'), 'base64')}`;
  const newer = { version: 2, text: fileOf(GREY, { name: 'Newer' }), storedAt: 3 };
  const pictured = fileOf(
    {
      image: { type: 'image', inputs: { file: 'a' } },
      output: { type: 'output', inputs: { color: from('image') } },
    },
    {
      name: 'One',
      assets: { a: { name: 'a.png', data: 'data:application/x-tidewire-stored;base64,7-7' } },
    },
  );
  await editor.open(GREY);
  await database(editor, {
    'draft:0': {
      doc: { tidewire: 1, name: 'Zero', nodes: greyAt(0.2) },
      isUnsaved: true,
      storedAt: 1,
    },
    'draft:1': { version: 1, text: pictured, files: ['7-7'], isUnsaved: true, storedAt: 2 },
    'file:1:7-7': picture,
    'draft:2': newer,
  });
  await editor.button('Templates').click();
  await editor.button('One').click();
  await expectColorAt(editor.picture, [200, 50, 50], { at: [0.3, 0.25] });
  await editor.button('Templates').click();
  await editor.button('Zero').click();
  await setLevel(editor, 0.3);
  await expect.poll(async () => (await database(editor))['draft:0'].text).toContain('0.3');

  await page.evaluate(() => sessionStorage.setItem('tidewire:last-open', '"draft:2"'));
  // The template that opens instead is slow to draw.
  await page.evaluate(() =>
    localStorage.setItem('tidewire:crashed:template:risograph-ocean', 'true'),
  );
  await page.reload();
  await expect(editor.notices).toContainText('A newer Tidewire stored it');
  expect((await database(editor))['draft:2']).toEqual(newer);
});

test('lasting storage is asked for at the first edit, and a refusal is shown', async ({
  editor,
  page,
}) => {
  const warning = page.getByRole('status').filter({ hasText: 'This browser may clear it' });
  for (const isGranted of [true, false]) {
    await editor.open(GREY);
    await page.evaluate((answer) => {
      window.asked = 0;
      navigator.storage.persist = async () => ++window.asked && answer;
    }, isGranted);
    await expectStored(editor, '"value": 0.5');
    expect(await page.evaluate(() => window.asked)).toBe(0);
    for (const value of isGranted ? [0.1, 0.2] : [0.3, 0.4]) {
      await setLevel(editor, value);
      await expectStored(editor, `"value": ${value}`);
    }
    expect(await page.evaluate(() => window.asked)).toBe(1);
    await expect(warning).toHaveCount(isGranted ? 0 : 1);
  }
  await editor.button('Templates').click();
  await expect(page.getByRole('dialog')).toContainText('seven days');
});
