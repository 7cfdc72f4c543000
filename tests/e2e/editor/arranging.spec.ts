import { expect, from, test } from './driver.ts';
import { NOISY, PRODUCT } from './graphs.ts';

test('a box selects, many move as one step, and Escape takes a drag back', async ({ editor }) => {
  await editor.open(PRODUCT);
  await editor.press('0');
  const before = await editor.savedText();
  await editor.drag(await editor.spot(editor.node('half'), -20, -90), editor.header('times'));
  expect(await editor.selected()).toEqual(['half', 'times']);

  await editor.dragBy(editor.header('half'), 0, 120, { midway: () => editor.press('Escape') });
  expect(await editor.savedText()).toBe(before);
  await editor.dragBy(editor.header('half'), 20, 120);
  const { half, times, output } = (await editor.saved()).nodes;
  expect([half.at, times.at, output.at]).toEqual([
    [20, 120],
    [280, 120],
    [560, 0],
  ]);
  await editor.press('Mod+z');
  expect(await editor.savedText()).toBe(before);
});

test('duplicates by key and by Alt-drag, and cuts and pastes', async ({ editor, page }) => {
  await editor.open(PRODUCT);
  await editor.press('0');
  await editor.select('times');
  await editor.press('Mod+d');
  await page.keyboard.down('Alt');
  await editor.dragBy(editor.header('times'), 0, -160);
  await page.keyboard.up('Alt');
  const { nodes } = await editor.saved();
  expect(nodes['times-2'].inputs).toEqual(PRODUCT.times.inputs);
  expect(nodes['times-2'].at[1]).toBeGreaterThan(80);
  expect([nodes.times.at, nodes['times-3'].at]).toEqual([
    [260, 0],
    [260, -160],
  ]);

  await editor.press('Mod+x');
  await expect(editor.node('times-3')).toHaveCount(0);
  const spot = await editor.at(0.1, 0.75);
  await editor.hover(spot);
  await editor.press('Mod+v');
  const pasted = await editor.node('times-3').boundingBox();
  expect(Math.hypot(pasted.x - spot.x, pasted.y - spot.y)).toBeLessThan(2);
});

test('bypasses, renames and collapses a node', async ({ editor, page }) => {
  await editor.open(PRODUCT);
  await editor.header('times').click({ button: 'right' });
  await page.getByRole('menuitemcheckbox', { name: 'Bypass' }).click();
  await editor.expectColor(188, 188, 188);

  await editor.header('times').dblclick();
  await editor.enter('<b>Dim</b>');
  await expect(editor.header('times')).toHaveText('<b>Dim</b>');
  await editor.press('h');
  await expect(editor.slider('times', 'B')).toHaveCount(0);
  expect((await editor.saved()).nodes.times).toEqual({
    ...PRODUCT.times,
    label: '<b>Dim</b>',
    bypass: true,
    collapsed: true,
  });
});

test('a frame carries its nodes, takes in what is dropped on it, and lets go', async ({
  editor,
}) => {
  await editor.open(PRODUCT);
  await editor.press('0');
  await editor.select('half', 'times');
  await editor.press('Shift+F');
  await editor.enter('Maths');
  await editor.dragBy(editor.frame('frame'), 0, -100);
  expect(await editor.saved()).toMatchObject({
    frames: { frame: { title: 'Maths', nodes: ['half', 'times'] } },
    nodes: { half: { at: [0, -100] }, times: { at: [260, -100] } },
  });

  await editor.drag(editor.header('output'), editor.frame('frame'));
  await editor.dragBy(editor.header('half'), 0, 300);
  expect((await editor.saved()).frames.frame.nodes).toEqual(['times', 'output']);

  await editor.hover(await editor.at(0.5, 0.8));
  await editor.press('n');
  await expect(editor.page.locator('textarea:focus')).toBeVisible();
  await editor.page.keyboard.type('Two\nlines');
  await editor.click(await editor.at(0.9, 0.2));
  expect((await editor.saved()).notes.note.text).toBe('Two\nlines');
});

test('tidies, finds, fits, and steers by the minimap', async ({ editor, page }) => {
  const heap = Object.entries(NOISY).map(([id, node]) => [id, { ...node, at: [0, 0] }]);
  await editor.open(Object.fromEntries(heap));
  await editor.button('Tidy').click();
  const { nodes } = await editor.saved();
  const lefts = ['noise', 'times', 'plus', 'output'].map((id) => nodes[id].at[0]);
  expect(lefts.slice(1).every((left, index) => left - lefts[index] > 176)).toBe(true);

  const minimap = page.getByRole('img', { name: 'Minimap' });
  await expect(minimap).toHaveCount(0);
  await editor.press('Mod+f');
  await editor.enter('value noi');
  expect(await editor.selected()).toEqual(['noise']);
  const offCenter = async (id: string) =>
    Math.abs((await editor.spot(editor.node(id))).x - (await editor.at(0.5, 0.5)).x);
  expect(await offCenter('noise')).toBeLessThan(2);

  await editor.click(await editor.spot(minimap, 62, 0));
  expect(await offCenter('output')).toBeLessThan(90);
  await editor.press('Shift+Digit1');
  await expect(minimap).toHaveCount(0);
});

test('a wheel and a pinch zoom at the pointer; two fingers and buttons pan', async ({
  editor,
  page,
}) => {
  await editor.open(PRODUCT);
  const box = () => editor.node('times').boundingBox();
  const start = await box();
  await editor.hover({ x: start.x, y: start.y });
  await page.mouse.wheel(6, 20);
  await expect.poll(box).toEqual({ ...start, x: start.x - 6, y: start.y - 20 });

  await editor.dragBy(await editor.at(0.5, 0.2), 6, 20, { button: 'middle' });
  await editor.dragBy(await editor.at(0.5, 0.2), 30, 0, { button: 'right' });
  await page.keyboard.down('Space');
  await editor.dragBy(editor.header('half'), -30, 0);
  await page.keyboard.up('Space');
  expect(await box()).toEqual(start);
  await expect(page.getByRole('dialog')).toHaveCount(0);

  // Scrolls that follow closely count as one gesture of one device.
  await page.waitForTimeout(350);
  await editor.hover({ x: start.x, y: start.y });
  await page.mouse.wheel(0, -120);
  await expect.poll(async () => (await box()).width).toBeGreaterThan(200);
  const zoomed = await box();
  expect(Math.hypot(zoomed.x - start.x, zoomed.y - start.y)).toBeLessThan(1);
  await page.keyboard.down('Control');
  await page.mouse.wheel(0, 8);
  await page.keyboard.up('Control');
  await expect.poll(async () => (await box()).width).toBeLessThan(zoomed.width);
  expect((await editor.saved()).nodes.output.inputs.color).toEqual(from('times'));
});

test('panes resize, and they and the theme are remembered', async ({ editor, page }) => {
  await editor.open(PRODUCT);
  const before = await editor.canvas.boundingBox();
  await editor.dragBy(page.getByRole('separator', { name: 'Width of the side panel' }), -100, 0);
  await page.getByRole('separator', { name: 'Width of the palette' }).press('ArrowRight');
  await editor.button('View').click();
  await page.getByRole('menuitemcheckbox', { name: 'Light theme' }).click();
  await page.reload();
  await expect(editor.canvas).toHaveCSS('background-color', 'rgb(238, 237, 233)');
  expect((await editor.canvas.boundingBox()).width).toBe(before.width - 124);
});
