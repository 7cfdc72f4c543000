import { expect, from, test } from './driver.ts';
import { BLANK, NOISY, PRODUCT } from './graphs.ts';

test('groups, enters, names ports, reuses and ungroups, with one picture throughout', async ({
  editor,
  page,
}) => {
  await editor.open(NOISY);
  const picture = await editor.newPicture();
  await editor.select('times', 'plus');
  await editor.press('Mod+g');
  await editor.enter('Levels');
  await editor.header('group').dblclick();
  await expect(page.getByRole('navigation', { name: 'Open subgraphs' })).toContainText('Levels');

  await editor.inspector
    .getByRole('group', { name: 'Port A' })
    .getByRole('textbox')
    .fill('Grey value');
  await editor.press('Enter');
  await editor.drag(editor.output('in.+'), editor.input('plus.b'));
  await editor.press('Escape');
  await expect(editor.slider('group', 'B')).toHaveAttribute('aria-valuenow', '0.1');
  expect((await editor.saved()).nodes.group.inputs).toEqual({ greyValue: from('noise') });
  await editor.expectPicture(picture);

  await editor.hover(await editor.at(0.2, 0.85));
  await editor.press('Space');
  await page.getByRole('option', { name: 'Levels Subgraphs' }).click();
  await editor.select('group');
  await editor.press('Mod+Shift+g');
  const { nodes, subgraphs } = await editor.saved();
  expect(nodes).toMatchObject({
    plus: { inputs: NOISY.plus.inputs },
    times: { inputs: NOISY.times.inputs },
  });
  expect([nodes.group, nodes['group-2'].type, subgraphs.group.name]).toEqual([
    undefined,
    'subgraph:group',
    'Levels',
  ]);
  await editor.expectPicture(picture);
});

test('a subgraph kept in the library can be used in another document', async ({ editor }) => {
  await editor.open(PRODUCT);
  await editor.select('half', 'times');
  await editor.press('Mod+g');
  await editor.enter('Fifth');
  await editor.button('Keep in my library').click();
  await expect(editor.notices).toContainText('Kept “Fifth”');

  await editor.open(BLANK);
  await editor.drag(editor.button('Fifth'), await editor.at(0.2, 0.3));
  await editor.drag(editor.output('group'), editor.header('output'));
  await editor.expectColor(124, 124, 124);
  await editor.button('Remove Fifth from my library').click();
  await expect(editor.button('My library')).toHaveCount(0);
});

test('a built-in compound node opens, and forks on the first edit', async ({ editor, page }) => {
  await editor.open({
    noise: { type: 'value-noise', at: [0, 0] },
    sharp: { type: 'sharpen', at: [240, 0], inputs: { source: from('noise') } },
    output: { type: 'output', at: [480, 0], inputs: { color: from('sharp') } },
  });
  const [picture, before] = [await editor.newPicture(), await editor.savedText()];
  await editor.button('Open Sharpen').click();
  const crumbs = page.getByRole('navigation', { name: 'Open subgraphs' });
  await expect(crumbs).toContainText('Built in');
  await editor.node('out').click();
  expect(await editor.savedText()).toBe(before);

  await editor.press('Shift+ArrowDown');
  await expect(crumbs).toHaveText('Untitled Sharpen copy');
  expect((await editor.saved()).nodes.sharp.type).toBe('subgraph:sharpen-copy');
  await editor.expectPicture(picture);
  await editor.press('Mod+z');
  expect(await editor.savedText()).toBe(before);
});

test('a subgraph cannot be pasted into itself', async ({ editor }) => {
  await editor.open(PRODUCT);
  await editor.select('times');
  await editor.press('Mod+g');
  await editor.enter('Inner');
  const before = await editor.savedText();
  await editor.press('Mod+c', 'Enter', 'Mod+v');
  await expect(editor.notices).toContainText('A subgraph cannot contain itself.');
  expect(await editor.savedText()).toBe(before);
});

test('a fork says what became of its settings', async ({ editor }) => {
  await editor.open({
    glow: { type: 'bloom', at: [0, 0], inputs: { levels: 1 } },
    output: { type: 'output', at: [280, 0] },
  });
  await editor.button('Open Bloom').click();
  await editor.node('out').click();
  await editor.press('Shift+ArrowDown');
  await expect(editor.notices).toContainText('Levels is now fixed');
  await editor.press('Shift+1');
  await expect(editor.canvas.locator('[data-kind=notes]')).toContainText('Levels is now fixed');
});
