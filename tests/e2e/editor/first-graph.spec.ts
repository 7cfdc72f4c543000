import { readFile } from 'node:fs/promises';
import { unzipSync } from 'fflate';
import { expect, from, test } from './driver.ts';
import { BLANK, PRODUCT } from './graphs.ts';

test('the first start shows the risograph ocean beside its whole graph', async ({
  editor,
  page,
}) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  await page.goto('/');
  await expect(page).toHaveTitle('Risograph ocean · Tidewire');
  await editor.newPicture();
  const nodes = editor.canvas.locator('[data-kind=nodes]');
  expect(await nodes.count()).toBeGreaterThanOrEqual(25);
  const pane = await editor.canvas.boundingBox();
  const boxes = await nodes.evaluateAll((all) =>
    all.map((node) => node.getBoundingClientRect().toJSON()),
  );
  const isInside = ({ left, right, top, bottom }) =>
    left > pane.x && right < pane.x + pane.width && top > pane.y && bottom < pane.y + pane.height;
  expect(boxes.filter((box) => !isInside(box))).toEqual([]);
});

test('builds noise → halftone → output by dragging, undoes, and exports', async ({
  editor,
  page,
}) => {
  await editor.open(BLANK);
  await editor.dragBy(editor.header('output'), 240, 0);
  const palette = page.getByRole('complementary', { name: 'Node palette' });
  for (const [name, across] of [
    ['Value Noise', 0.16],
    ['Halftone', 0.47],
  ] as const) {
    await palette.getByRole('searchbox').fill(name);
    await editor.drag(
      palette.getByRole('button', { name, exact: true }),
      await editor.at(across, 0.3),
    );
  }
  await editor.expectColor(0, 0, 0);

  await editor.drag(editor.output('value-noise'), editor.input('output.color'));
  const noise = await editor.newPicture();
  expect(noise.every(([red, , blue]) => red === blue)).toBe(true);
  await editor.drag(editor.output('value-noise'), editor.input('halftone.source'));
  await editor.drag(editor.output('halftone'), editor.input('output.color'));
  const dots = await editor.newPicture(noise);
  // A new Halftone has black ink on white paper, so next to none of the noise's greys are left.
  const inked = dots.filter((pixel) => ['0,0,0', '255,255,255'].includes(String(pixel)));
  expect(inked.length / dots.length).toBeGreaterThan(0.85);

  await editor.press('Mod+z');
  await editor.expectPicture(noise);
  await editor.press('Mod+Shift+z');
  await editor.expectPicture(dots);

  await editor.button('Export').click();
  await editor.button('GLSL').click();
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    editor.button('Download zip').click(),
  ]);
  const files = unzipSync(await readFile(await download.path()));
  const shader = Buffer.from(files['output.frag']).toString();
  expect(shader).toMatch(/^#version 300 es\n[^]*valueNoise\([^]*inkDot\(/);
});

test('a broken graph keeps its last picture, and the node at fault says why', async ({
  editor,
}) => {
  await editor.open({ ...PRODUCT, odd: { type: 'no-such-node', at: [0, 160] } });
  await editor.expectColor(124, 124, 124);
  await editor.page.evaluate(() => {
    const nodes = { wrong: { type: 'multiply', inputs: { a: [1, 2], b: [1, 2, 3] } } };
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', JSON.stringify({ tidewire: 1, nodes }));
    dispatchEvent(new ClipboardEvent('paste', { clipboardData }));
  });
  await editor.drag(editor.output('wrong'), editor.input('output.color'));
  await expect(editor.node('wrong')).toContainText('cannot be combined');
  await expect(editor.node('odd')).toContainText('There is no node type "no-such-node"');
  await expect(editor.page.getByText('last good picture')).toBeVisible();
  await editor.expectColor(124, 124, 124);
});

test('opens a file, and refuses a damaged one without losing the graph', async ({
  editor,
  page,
}) => {
  const choose = async (name: string, text: string) => {
    const chooser = page.waitForEvent('filechooser');
    await editor.press('Mod+o');
    await (
      await chooser
    ).setFiles({ name, mimeType: 'application/json', buffer: Buffer.from(text) });
  };
  await editor.open(BLANK);
  const nodes = {
    red: { type: 'color', inputs: { value: '#ff0000' } },
    out: { type: 'output', inputs: { color: from('red') } },
  };
  await choose('red.tidewire.json', JSON.stringify({ tidewire: 1, nodes }));
  await editor.expectColor(255, 0, 0);
  const [red, out] = [
    await editor.node('red').boundingBox(),
    await editor.node('out').boundingBox(),
  ];
  expect(red.x + red.width).toBeLessThan(out.x);

  await choose('cut.tidewire.json', '{ "tidewire": 1,\n "nodes": {');
  await expect(editor.notices).toContainText('cut.tidewire.json, line 2');
  await expect(editor.node('red')).toBeVisible();
});
