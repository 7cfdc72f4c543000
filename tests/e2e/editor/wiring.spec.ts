import { expect, from, test } from './driver.ts';
import { BLANK, PRODUCT } from './graphs.ts';

test('space, a double click and a right click search at the cursor, by synonyms too', async ({
  editor,
  page,
}) => {
  await editor.open(BLANK);
  const spot = await editor.at(0.25, 0.15);
  await editor.hover(spot);
  await editor.press('Space');
  await editor.enter('lerp');
  const header = await editor.spot(editor.node('mix').locator('.header'));
  expect(Math.hypot(header.x - spot.x, header.y - spot.y)).toBeLessThan(6);

  await editor.click(await editor.at(0.7, 0.15), { clickCount: 2 });
  await editor.enter('mltply');
  await editor.click(await editor.at(0.7, 0.8), { button: 'right' });
  await page.keyboard.type('color ramp');
  await page.getByRole('option').first().click();
  expect(Object.keys((await editor.saved()).nodes)).toEqual([
    'color-ramp',
    'mix',
    'multiply',
    'output',
  ]);
});

test('a wire dropped on empty canvas offers what fits, and connects it in one step', async ({
  editor,
  page,
}) => {
  await editor.open({ ...BLANK, camera: { type: 'camera', at: [-400, 0] } });
  const before = await editor.savedText();
  await editor.drag(editor.output('camera'), await editor.at(0.5, 0.15));
  await expect(page.getByRole('option', { name: /^Scene Scene$/ })).toBeVisible();
  await expect(page.getByRole('option', { name: /^Multiply/ })).toHaveCount(0);
  await editor.enter('scene');
  expect((await editor.saved()).nodes.scene.inputs).toEqual({ camera: from('camera') });
  await editor.press('Mod+z');
  expect(await editor.savedText()).toBe(before);

  await editor.drag(editor.input('output.color'), await editor.at(0.5, 0.85));
  await editor.enter('colour');
  await editor.expectColor(0x42, 0x7b, 0x8a);
});

test('a node dropped on a wire goes into it, and deleting it reconnects', async ({ editor }) => {
  await editor.open({ ...PRODUCT, flip: { type: 'one-minus', at: [260, 200] } });
  await editor.drag(editor.header('flip'), await editor.along('output.color', 0.5));
  await editor.expectColor(231, 231, 231);
  const { flip, times, output } = (await editor.saved()).nodes;
  expect(flip.at[0]).toBeGreaterThan(times.at[0] + 176);
  expect(output.at[0]).toBeGreaterThan(flip.at[0] + 176);

  await editor.press('Mod+Delete');
  await editor.expectColor(124, 124, 124);
  await editor.press('Mod+z', 'Mod+z');
  expect((await editor.saved()).nodes).toMatchObject({ ...PRODUCT, flip: { at: [260, 200] } });
});

test('sockets that cannot take a wire are dimmed, and a refusal says why', async ({ editor }) => {
  await editor.open({ ...PRODUCT, uv: { type: 'uv', at: [260, 200] } });
  const before = await editor.savedText();
  const shapeOf = (socket) => socket.locator('path').getAttribute('d');
  expect(await shapeOf(editor.output('uv'))).not.toBe(await shapeOf(editor.output('half')));

  await editor.drag(editor.output('uv'), editor.input('half.value'), {
    async midway() {
      await expect(editor.input('half.value')).toHaveCSS('opacity', '0.18');
      await expect(editor.input('times.b')).toHaveCSS('opacity', '1');
      await expect(editor.canvas).toContainText('Value takes a number, not a vec2.');
    },
  });
  await expect(editor.notices).toContainText('Value takes a number, not a vec2.');
  await editor.drag(editor.output('times'), editor.input('half.value'));
  await expect(editor.notices).toContainText('That would make a loop.');
  expect(await editor.savedText()).toBe(before);
});

test('a loop may close through Previous Frame', async ({ editor }) => {
  const past = { type: 'previous-frame', at: [0, 160] };
  await editor.open({ ...PRODUCT, past, times: { ...PRODUCT.times, inputs: { a: from('past') } } });
  await editor.drag(editor.output('times'), editor.input('past.source'));
  expect((await editor.saved()).nodes.past.inputs).toEqual({ source: from('times') });
});

test('a wire can be moved, pulled off, rerouted and deleted, and shows its conversion', async ({
  editor,
}) => {
  await editor.open(PRODUCT);
  await editor.hover(await editor.along('output.color', 0.3));
  await expect(editor.wire('output.color').getByText('as grey')).toBeVisible();

  await editor.drag(editor.input('times.a'), editor.input('times.b'));
  expect((await editor.saved()).nodes.times.inputs).toEqual({ b: from('half') });
  await editor.dragBy(editor.input('times.b'), -20, 160);
  await expect(editor.wire('times.b')).toHaveCount(0);
  await editor.press('Mod+z', 'Mod+z');

  await editor.click(await editor.along('output.color', 0.3), { clickCount: 2 });
  await editor.dragBy(editor.node('reroute'), 0, 90);
  expect((await editor.saved()).nodes.output.inputs.color).toEqual(from('reroute'));
  await editor.expectColor(124, 124, 124);

  await editor.click(await editor.along('times.a', 0.5));
  await editor.press('Delete');
  expect((await editor.saved()).nodes.times.inputs).toEqual({ b: 0.4 });
});
