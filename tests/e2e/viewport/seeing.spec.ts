import AxeBuilder from '@axe-core/playwright';
import { expect, from, test } from '../editor/driver.ts';
import { PRODUCT } from '../editor/graphs.ts';
import { colorAt, expectColorAt, output, tab, thumbnail, watchGpu } from './watching.ts';

const grey = (level) => [level, level, level];
const pictured = (nodes) =>
  Object.fromEntries(Object.entries(nodes).map(([id, node]) => [id, { ...node, thumbnail: true }]));

/** Two passes: 4 × u into a target, and a tenth of it to the screen. */
const CACHED = {
  uv: { type: 'uv', at: [0, 200] },
  parts: { type: 'split', at: [0, 0], inputs: { value: from('uv') } },
  steep: { type: 'multiply', label: 'Steep', at: [220, 0], inputs: { a: from('parts.x'), b: 4 } },
  kept: { type: 'cache', label: 'Kept', at: [220, 200], inputs: { source: from('steep') } },
  dim: { type: 'multiply', at: [440, 0], inputs: { a: from('kept'), b: 0.1 } },
  output: output('dim', [440, 200]),
};

test('thumbnails follow a slider that links no program, and return with a lost context', async ({
  editor,
  page,
}) => {
  const gpu = await watchGpu(page);
  await editor.open(pictured(PRODUCT));
  await expectColorAt(thumbnail(editor, 'half'), grey(188));
  await expectColorAt(thumbnail(editor, 'times'), grey(124));
  await expectColorAt(thumbnail(editor, 'output'), grey(124));
  const { links } = await gpu();

  await editor.dragBy(editor.slider('half', 'Value'), 40, 0, { steps: 20 });
  const value = (await editor.saved()).nodes.half.inputs.value * 0.4;
  const level = Math.round(255 * (1.055 * value ** (1 / 2.4) - 0.055));
  expect(level).toBeGreaterThan(130);
  await expectColorAt(thumbnail(editor, 'times'), grey(level));
  await expectColorAt(editor.picture, grey(level));
  expect(await gpu()).toMatchObject({ links, contexts: 1 });

  const loser = await editor.picture.evaluateHandle((canvas) =>
    canvas.getContext('webgl2').getExtension('WEBGL_lose_context'),
  );
  await loser.evaluate((extension) => extension.loseContext());
  await expect(page.getByRole('alert')).toContainText('graphics context');
  await editor.press('Mod+z');
  await loser.evaluate((extension) => extension.restoreContext());
  await expectColorAt(editor.picture, grey(124));
  await expectColorAt(thumbnail(editor, 'times'), grey(124));
  await expect(page.getByRole('alert')).toHaveCount(0);

  // What was made on the old context is freed without complaint.
  await editor.select('times');
  await editor.press('b');
  await expectColorAt(thumbnail(editor, 'times'), grey(188));
  await editor.press('-', '-', '-', '-', '-');
  await expectColorAt(thumbnail(editor, 'half'), grey(188));
});

test('a material is shown on a sphere, and a node out of sight is not drawn', async ({
  editor,
}) => {
  await editor.open(
    pictured({
      paint: { type: 'lambert', at: [0, 0], inputs: { color: '#ff0000' } },
      output: output('paint', [260, 0]),
    }),
  );
  const ball = thumbnail(editor, 'paint');
  await expect.poll(async () => (await colorAt(ball, 0.5, 0.4))[0]).toBeGreaterThan(90);
  expect((await colorAt(ball, 0.5, 0.4))[1]).toBe(0);
  expect((await colorAt(ball, 0.05, 0.5))[1]).toBeGreaterThan(20);

  // Pan both nodes away, change the colour, and come back.
  const red = () =>
    ball.evaluate(
      (canvas) =>
        canvas.getContext('2d').getImageData(canvas.width / 2, canvas.height / 2, 1, 1).data[0],
    );
  await editor.select('paint');
  await editor.drag(await editor.at(0.95, 0.8), await editor.at(0.02, 0.8), { button: 'middle' });
  await expect(ball).not.toBeInViewport();
  await editor.inspector.getByRole('button', { name: 'Colour', exact: true }).click();
  await editor.page.getByLabel('Hex code').fill('#0000ff');
  await editor.press('Enter', 'Escape');
  await expect.poll(async () => (await colorAt(editor.picture))[0]).toBe(0);
  expect(await red()).toBeGreaterThan(0);
  await editor.button('Zoom to fit').click();
  await expect.poll(red).toBe(0);
});

test('one click shows any output, and the probe reads it unclamped', async ({ editor, page }) => {
  await editor.open(CACHED);
  await expectColorAt(editor.picture, grey(124));
  await editor.hover(editor.header('parts'));
  await editor.button('Show Y in the viewport').click();
  await expect(page.getByText('Showing Split · Y')).toBeVisible();
  await expectColorAt(editor.picture, grey(137), { at: [0.5, 0.75], within: 2 });

  await editor.select('steep');
  await editor.press('v', 'i');
  const { x, y, width } = await editor.picture.boundingBox();
  await editor.click({ x: x + width * 0.75, y: y + 80 });
  await editor.hover(editor.canvas);
  const reading = page.getByRole('group', { name: 'Pixel values' }).getByRole('definition').first();
  await expect.poll(async () => Number(await reading.textContent())).toBeCloseTo(3, 1);
  await editor.button('Show the output again').click();
  await expect.poll(async () => Number(await reading.textContent())).toBeCloseTo(0.3, 2);
  expect((await editor.saved()).nodes.output.inputs.color).toEqual(from('dim'));
});

test('NaN that a later pass hides is marked where it arises, and traced to its node', async ({
  editor,
  page,
}) => {
  await editor.open({
    ...CACHED,
    gate: { type: 'step', at: [0, 300], inputs: { edge: 0.5, value: from('parts.x') } },
    ratio: { type: 'divide', at: [220, 340], inputs: { a: from('gate'), b: from('gate') } },
    steep: { ...CACHED.steep, inputs: { a: from('ratio'), b: 4 } },
  });
  await editor.button('Mark NaN and infinity').click();
  const verdict = page.getByRole('status', { name: 'NaN check' });
  await expect(verdict).toContainText('first in Steep');
  await expectColorAt(editor.picture, [255, 0, 255], { at: [0.25, 0.5] });
  await expectColorAt(editor.picture, grey(170), { at: [0.75, 0.5] });
  await editor.button('Find the node').click();
  await expect.poll(() => editor.selected()).toEqual(['ratio']);
  await editor.press('b');
  await expect(verdict).toHaveText('No NaN or infinity');
});

test('passes show pictures, reasons and times, and tint their nodes', async ({ editor, page }) => {
  await editor.open(CACHED);
  await tab(editor, 'Passes');
  const rows = page.getByRole('list', { name: 'Passes' }).getByRole('button');
  await expect(rows).toHaveText([
    /1\. Steep\s+[\d.]+ ms.*Kept reads it as a texture/s,
    /2\. Output/,
  ]);
  await expectColorAt(rows.first().locator('canvas'), grey(255));
  await expectColorAt(rows.last().locator('canvas'), grey(124), { within: 4 });

  const tint = (id) => editor.node(id).evaluate((node) => node.style.getPropertyValue('--color'));
  expect(await tint('steep')).toBe(await tint('dim'));
  await page.getByRole('switch', { name: 'Tint nodes by pass' }).click();
  expect(await tint('steep')).not.toBe(await tint('dim'));
  expect(await tint('steep')).toBe(await tint('parts'));
  await rows.first().click();
  expect(await editor.selected()).toEqual(['steep']);
});

test('a node lights up its GLSL, and a line finds its node', async ({ editor, page }) => {
  await editor.open(CACHED);
  await tab(editor, 'Code');
  await editor.select('steep');
  await expect(page.getByRole('combobox', { name: 'Pass' })).toHaveValue('steep.frag');
  await expect(page.locator('.cm-node-line').filter({ hasText: '* 4.0' })).toBeInViewport();
  // Split leaves no line of its own, so it lights up the one that it became a part of.
  await editor.select('parts');
  await expect(page.locator('.cm-node-line').last()).toContainText('vUv.x * 4.0');
  await page.locator('.cm-line', { hasText: '// Steep:' }).click();
  expect(await editor.selected()).toEqual(['steep']);
  await expect(page.locator('.cm-node-line').first()).toContainText('// Steep');
});

test('the time bar starts paused, steps, scrubs, plays and resets', async ({ editor, page }) => {
  await editor.open({
    time: { type: 'time', at: [0, 0], thumbnail: true },
    slow: { type: 'multiply', at: [260, 0], inputs: { a: from('time'), b: 0.1 }, thumbnail: true },
    output: output('slow'),
  });
  const timer = page.getByRole('timer');
  await expectColorAt(editor.picture, grey(0));
  await editor.button('Next frame').click();
  await editor.press('.', '.', '.', ',');
  await expect(timer).toHaveText('0.05 s');

  await editor.dragBy(page.getByRole('slider', { name: 'Scrub time' }), 1, 0);
  expect(parseFloat(await timer.textContent())).toBeCloseTo(5, 0);
  await expectColorAt(editor.picture, grey(188), { within: 5 });
  await expectColorAt(thumbnail(editor, 'slow'), await colorAt(editor.picture));

  await editor.button('Play').click();
  await expect.poll(async () => parseFloat(await timer.textContent())).toBeGreaterThan(5.5);
  await editor.press('k');
  await editor.button('Reset time').click();
  await expect(timer).toHaveText('0.00 s');
});

test('a problem leads to its node, and no panel has a serious barrier', async ({
  editor,
  page,
}) => {
  await editor.open({ ...pictured(PRODUCT), stray: { type: 'ad', at: [0, 300] } });
  await tab(editor, 'Problems 1');
  await page.getByRole('list', { name: 'Problems' }).getByText('no node type "ad"').click();
  expect(await editor.selected()).toEqual(['stray']);

  await editor.press('i', 'Shift+N');
  for (const name of ['Problems', 'Passes']) {
    await tab(editor, name);
    const axe = new AxeBuilder({ page })
      .include('[role=tabpanel]')
      .include('[aria-label=Viewport]');
    const { violations } = await axe.setLegacyMode().analyze();
    expect(
      violations.filter(({ impact }) => impact === 'serious' || impact === 'critical'),
    ).toEqual([]);
  }
});
