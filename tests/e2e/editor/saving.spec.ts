import { mergeTests } from '@playwright/test';
import { test as withCli } from '../../support/cli.ts';
import { Driver, expect, test as withEditor } from './driver.ts';
import { PRODUCT } from './graphs.ts';

const test = mergeTests(withEditor, withCli);

async function setValue(editor: Driver, value: number) {
  await editor.slider('half', 'Value').click();
  await editor.enter(String(value));
}

async function expectValue(editor: Driver, value: number) {
  await expect(editor.slider('half', 'Value')).toHaveAttribute('aria-valuenow', String(value));
}

test('unsaved edits to a served file come back, but only onto the text they were made to', async ({
  editor,
  page,
  cli,
}) => {
  const onDisk = () => JSON.parse(cli.read('a.json')).nodes.half.inputs?.value;
  cli.write('a.json', { tidewire: 1, nodes: PRODUCT });
  await page.goto(await cli.edit('a.json'));
  await setValue(editor, 1);
  await editor.expectColor(170, 170, 170);
  await page.reload();
  await expect(editor.notices).toContainText('Restored your unsaved edits to a.json');
  await expectValue(editor, 1);
  expect(onDisk()).toBeUndefined();

  await editor.press('Mod+s');
  await expect(page).toHaveTitle('a.json · Tidewire');
  expect(onDisk()).toBe(1);

  await setValue(editor, 0);
  await editor.expectColor(0, 0, 0);
  cli.write('a.json', { tidewire: 1, nodes: PRODUCT });
  await page.reload();
  await expectValue(editor, 0.5);
});

test('two tabs that edit one draft each keep their own', async ({ editor, context }) => {
  await editor.open(PRODUCT);
  await setValue(editor, 1);
  await editor.expectColor(170, 170, 170);
  const other = new Driver(await context.newPage());
  await other.page.goto('/');
  await expectValue(other, 1);
  await setValue(other, 0);
  await other.expectColor(0, 0, 0);

  await setValue(editor, 0.5);
  await editor.expectColor(124, 124, 124);
  await editor.button('Templates').click();
  await expect(
    editor.page.getByRole('dialog').getByRole('button', { name: /^Untitled/ }),
  ).toHaveCount(2);
});
