/** Faults that users of other shader editors have met. */
import { Driver, expect, from, test } from './driver.ts';
import { BLANK, NOISY, PRODUCT } from './graphs.ts';

/** Counts the programs that are linked and the times that the document is compiled. */
async function watchWork(page) {
  await page.addInitScript(() => {
    const work = (window.work = { links: 0, compiles: 0 });
    const { linkProgram } = WebGL2RenderingContext.prototype;
    WebGL2RenderingContext.prototype.linkProgram = function (program) {
      work.links++;
      linkProgram.call(this, program);
    };
    const count = (list) => (work.compiles += list.getEntriesByName('analyze').length);
    new PerformanceObserver(count).observe({ type: 'measure' });
  });
  return () => page.evaluate(() => window.work);
}

async function groupTwice(editor: Driver) {
  await editor.select('times', 'plus');
  await editor.press('Mod+g');
  await editor.enter('Inner');
  await editor.select('noise', 'group');
  await editor.press('Mod+g');
  await editor.enter('Outer');
}

test('a wire from .w is flagged when its source narrows, and undo restores it', async ({
  editor,
  page,
}) => {
  await editor.open({
    parts: { type: 'split', at: [0, 0], inputs: { value: [0, 0, 0, 1] } },
    output: { type: 'output', at: [300, 0], inputs: { color: from('parts.w') } },
  });
  await editor.select('parts');
  await editor.button('More for Value').click();
  await page.getByRole('menuitemcheckbox', { name: 'Vec2' }).click();
  await expect(editor.wire('output.color')).toHaveClass(/faulty/);
  await expect(editor.node('output')).toContainText('reads w of a vec2');
  expect((await editor.saved()).nodes.output.inputs.color).toEqual(from('parts.w'));
  await editor.press('Mod+z');
  await expect(editor.wire('output.color')).not.toHaveClass(/faulty/);
});

test('changing the controls of a wired node changes no wire', async ({ editor }) => {
  const dots = {
    type: 'halftone',
    at: [260, 0],
    inputs: { source: from('half'), white: from('half') },
  };
  await editor.open({
    half: PRODUCT.half,
    dots,
    output: { ...PRODUCT.output, inputs: { color: from('dots.mask') } },
  });
  await editor.select('dots');
  for (const slider of await editor.inspector.getByRole('spinbutton').all())
    await slider.press('ArrowUp');
  await editor.node('dots').getByRole('combobox').selectOption('Ordered');
  const { nodes } = await editor.saved();
  expect(nodes.dots.inputs).toMatchObject({ ...dots.inputs, pattern: 'ordered', spacing: 2 });
  expect(nodes.output.inputs.color).toEqual(from('dots.mask'));
});

test('#808080 shows as 128 typed, wired, and after closing the tab unsaved', async ({
  editor,
  context,
}) => {
  const type = async (id: string, name: string, hex: string) => {
    await editor.node(id).getByRole('button', { name, exact: true }).click();
    await editor.page.getByLabel('Hex code').fill(hex);
    await editor.press('Enter', 'Escape');
  };
  await editor.open({ ...BLANK, grey: { type: 'color', at: [-300, 0] } });
  await type('output', 'Colour', '808080');
  await editor.expectColor(128, 128, 128);
  await editor.drag(editor.output('grey'), editor.input('output.color'));
  await editor.expectColor(0x42, 0x7b, 0x8a);
  await type('grey', 'Value', '#808080');
  await editor.expectColor(128, 128, 128);

  await editor.page.close();
  const reopened = new Driver(await context.newPage());
  await reopened.page.goto('/');
  await reopened.expectColor(128, 128, 128);
  await expect(reopened.page.getByText('Edited')).toBeVisible();
});

test.describe('in a German browser', () => {
  test.use({ locale: 'de-DE' });
  test('0,5 is a half', async ({ editor }) => {
    await editor.open({ ...PRODUCT, half: { ...PRODUCT.half, inputs: { value: 1e21 } } });
    await editor.expectColor(255, 255, 255);
    await editor.slider('half', 'Value').click();
    await editor.enter('0,5');
    await editor.expectColor(124, 124, 124);
  });
});

test('the values and wires of an unknown node survive an edit and a save', async ({ editor }) => {
  const odd = {
    type: 'from-the-future',
    at: [260, 160],
    inputs: { a: from('half'), table: [[1, 'x']] },
  };
  await editor.open({
    ...PRODUCT,
    odd,
    times: { ...PRODUCT.times, inputs: { a: from('odd.glow') } },
  });
  await editor.press('0');
  await expect(editor.wire('times.a')).toHaveCount(1);
  await editor.dragBy(editor.header('odd'), 20, 40);
  expect((await editor.saved()).nodes).toMatchObject({
    odd: { ...odd, at: [280, 200] },
    times: { inputs: { a: from('odd.glow') } },
  });
});

test('a two-level subgraph is restored exactly by undo, and pastes into another tab', async ({
  editor,
  context,
}) => {
  await editor.open(NOISY);
  const picture = await editor.newPicture();
  await groupTwice(editor);
  const before = await editor.savedText();
  await editor.press('Delete');
  await editor.expectColor(0, 0, 0);
  await editor.press('Mod+z');
  expect(await editor.savedText()).toBe(before);

  await editor.press('Mod+a', 'Mod+c');
  const other = new Driver(await context.newPage());
  const namesake = { name: 'Other', inputs: {}, outputs: {}, nodes: {} };
  await other.open(
    { ...BLANK, 'group-2': { type: 'time', at: [0, -100] } },
    { subgraphs: { group: namesake } },
  );
  await other.press('Mod+v');
  await other.expectPicture(picture);
  const { nodes, subgraphs } = await other.saved();
  expect([nodes['group-2'].type, subgraphs.group, Object.keys(subgraphs).length]).toEqual([
    'time',
    namesake,
    3,
  ]);
});

test('dragging a slider, stop or point is live, compiles and links nothing, and is one step', async ({
  editor,
  page,
}) => {
  const work = await watchWork(page);
  const stops = [
    [0, '#000000'],
    [0.5, '#ff0000'],
  ];
  const points = [
    [0, 0],
    [0.5, 1],
  ];
  await editor.open({
    ...PRODUCT,
    half: { ...PRODUCT.half, inputs: { value: 0 } },
    bend: { type: 'curve', at: [0, 200], inputs: { value: from('half'), points } },
    times: { type: 'color-ramp', at: [260, 0], inputs: { value: from('bend'), stops } },
  });
  await editor.select('times');
  await editor.expectColor(0, 0, 0);
  const [before, { links }] = [await editor.savedText(), await work()];
  // It compiles once for opening, and once more each time that the pointer is let go.
  const shows = (color, compiles) => async () => {
    await editor.expectColor(...color);
    expect(await work()).toMatchObject({ links, compiles });
  };

  await editor.dragBy(editor.slider('half', 'Value'), 160, 0, {
    steps: 100,
    midway: shows([255, 0, 0], 1),
  });
  // Each crosses its neighbour, and ends where the value is.
  await editor.select('times');
  await editor.dragBy(editor.button('Stop 1 of 2'), 400, 0, {
    steps: 20,
    midway: shows([0, 0, 0], 2),
  });
  await editor.select('bend');
  await editor.dragBy(editor.button('Point 1 of 2'), 400, 0, {
    steps: 20,
    midway: shows([255, 0, 0], 3),
  });
  await shows([255, 0, 0], 4)();
  await editor.press('Mod+z', 'Mod+z', 'Mod+z');
  expect(await editor.savedText()).toBe(before);
  await expect(editor.button('Undo')).toBeDisabled();
});

test('rewiring one pass of six links that pass alone', async ({ editor, page }) => {
  const work = await watchWork(page);
  const blur = {
    type: 'kawase-blur',
    at: [230, 200],
    inputs: { source: from('plus'), kernels: [0, 1, 2, 3, 4] },
  };
  await editor.open({
    ...NOISY,
    blur,
    output: { ...NOISY.output, inputs: { color: from('blur') } },
  });
  const picture = await editor.newPicture();
  const { links } = await work();
  await editor.drag(editor.output('noise'), editor.input('plus.a'));
  await editor.newPicture(picture);
  expect((await work()).links).toBe(links + 1);
});

test('350 nodes open with one compile, and selecting one redraws no other', async ({
  editor,
  page,
}) => {
  const work = await watchWork(page);
  const chain = Array.from({ length: 349 }, (_, index) => [
    `n${index}`,
    {
      type: 'add',
      at: [(index % 20) * 230, Math.floor(index / 20) * 130],
      inputs: { a: index % 20 ? from(`n${index - 1}`) : 0 },
    },
  ]);
  await editor.open({ ...Object.fromEntries(chain), output: { type: 'output', at: [-230, 0] } });
  await expect(editor.canvas.locator('[data-kind=nodes]')).toHaveCount(0);
  await editor.press('0');
  await expect(editor.slider('n169', 'B')).toBeVisible();
  expect(await editor.canvas.locator('[data-kind=nodes]').count()).toBeLessThan(120);

  await editor.canvas.evaluate((canvas) => {
    const touched = (window.touched = new Set());
    const note = ({ target }) =>
      touched.add(
        (target.closest ? target : target.parentElement).closest('[data-id]')?.dataset.id,
      );
    new MutationObserver((changes) => changes.forEach(note)).observe(canvas, {
      subtree: true,
      attributes: true,
      childList: true,
      characterData: true,
    });
  });
  await editor.select('n169');
  await editor.dragBy(editor.header('n169'), 10, 20);
  expect(await page.evaluate(() => [...window.touched].filter(Boolean))).toEqual(['n169']);
  expect((await work()).compiles).toBe(1);
});

test('at 50% and 200%, dragging a slider moves the value and not the node', async ({
  editor,
  page,
}) => {
  await editor.open(PRODUCT);
  for (const [keys, zoom] of [
    ['---', '51%'],
    ['0+++', '195%'],
  ]) {
    await editor.select('half');
    await editor.press('f', ...keys);
    await expect(page.getByRole('button', { name: zoom })).toBeVisible();
    await editor.dragBy(editor.slider('half', 'Value'), 40, 25);
    const { at, inputs } = (await editor.saved()).nodes.half;
    expect([at, inputs.value > 0.55]).toEqual([[0, 0], true]);
    await editor.press('Mod+z');
  }
});

test('wire ends stay on their sockets when a thumbnail is toggled or a node collapses', async ({
  editor,
}) => {
  await editor.open(PRODUCT);
  await editor.select('times');
  const heights = new Set();
  for (const key of ['t', 't', 'h']) {
    await editor.press(key);
    heights.add((await editor.node('times').boundingBox()).height);
    for (const [end, socket] of [
      [await editor.along('times.a', 1), await editor.spot(editor.input('times.a'))],
      [await editor.along('output.color', 0), await editor.spot(editor.output('times'))],
    ]) {
      expect(Math.hypot(end.x - socket.x, end.y - socket.y)).toBeLessThan(2);
    }
  }
  expect(heights.size).toBe(3);
});

test('deleting and undoing 50 times quickly leaves nothing behind', async ({ editor }) => {
  await editor.open(PRODUCT);
  await editor.select('times');
  const parts = editor.canvas.locator('[data-side], [data-wire], .node-view');
  const [before, count] = [await editor.savedText(), await parts.count()];
  for (let round = 0; round < 50; round++) await editor.press('Delete', 'Mod+z');
  await expect(parts).toHaveCount(count);
  expect(await editor.savedText()).toBe(before);
  await editor.expectColor(124, 124, 124);
});
