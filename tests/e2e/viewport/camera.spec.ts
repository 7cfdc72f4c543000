import { readFile } from 'node:fs/promises';
import { decode } from 'fast-png';
import { expect, from, test } from '../editor/driver.ts';
import { expectColorAt, output, watchGpu } from './watching.ts';

const [RED, BACKGROUND] = [
  [255, 0, 0],
  [0x20, 0x24, 0x2c],
];
const BOX = {
  box: { type: 'box', at: [0, 0] },
  draw: { type: 'draw-mesh', at: [260, 0], inputs: { mesh: from('box'), color: '#ff0000' } },
  output: output('draw'),
};
const STAGED = {
  ...BOX,
  eye: { type: 'camera', at: [0, 320], inputs: { position: [0, 0, 4] } },
  stage: { type: 'scene', at: [260, 320], inputs: { camera: from('eye') } },
  draw: { ...BOX.draw, inputs: { ...BOX.draw.inputs, scene: from('stage') } },
};

test('orbiting, panning and zooming link nothing, and change the graph only when saved', async ({
  editor,
  page,
}) => {
  const gpu = await watchGpu(page);
  await editor.open(STAGED);
  await expectColorAt(editor.picture, RED);
  const [{ links }, before] = [await gpu(), await editor.savedText()];
  const { width, height } = await editor.picture.boundingBox();

  await editor.dragBy(editor.picture, width / 3, 0, { button: 'right' });
  await expectColorAt(editor.picture, BACKGROUND);
  await expectColorAt(editor.picture, RED, { at: [0.83, 0.5] });
  await editor.button('Go back to the saved view').click();
  await expectColorAt(editor.picture, BACKGROUND, { at: [0.5, 0.8] });

  await editor.hover(editor.picture);
  await page.mouse.wheel(0, -800 * Math.LN2);
  await expectColorAt(editor.picture, RED, { at: [0.5, 0.8] });
  await editor.dragBy(editor.picture, -height / 2, 0);
  expect(await editor.savedText()).toBe(before);

  await editor.button('Save view').click();
  const { position } = (await editor.saved()).nodes.eye.inputs;
  [2, 0, 0].forEach((wanted, axis) => expect(position[axis]).toBeCloseTo(wanted, 1));
  await expect(editor.button('Save view')).toHaveCount(0);
  await editor.press('Mod+z');
  expect(await editor.savedText()).toBe(before);
  expect((await gpu()).links).toBe(links);
});

test('a default camera moves by keys too, and saving gives it a node', async ({ editor, page }) => {
  const gpu = await watchGpu(page);
  await editor.open(BOX);
  await expectColorAt(editor.picture, RED);
  const { links } = await gpu();
  await editor.picture.click();
  await editor.press(...Array(8).fill('Shift+ArrowDown'));
  await expectColorAt(editor.picture, BACKGROUND);
  expect((await gpu()).links).toBe(links);

  await editor.button('Save view').click();
  expect((await editor.saved()).nodes.scene.inputs.camera).toEqual(from('camera'));
  await expectColorAt(editor.picture, RED, { at: [0.5, 0.83] });
  await editor.press('Mod+z');
  expect(Object.keys((await editor.saved()).nodes).sort()).toEqual(['box', 'draw', 'output']);
});

test('a camera that is grouped goes on moving', async ({ editor }) => {
  await editor.open(STAGED);
  await editor.select('eye', 'stage');
  await editor.press('Mod+g');
  await editor.enter('Rig');
  await expectColorAt(editor.picture, RED);
  const { width } = await editor.picture.boundingBox();
  await editor.dragBy(editor.picture, width / 3, 0, { button: 'right' });
  await expectColorAt(editor.picture, BACKGROUND);
  await editor.button('Save view').click();
  await expectColorAt(editor.picture, RED, { at: [0.83, 0.5] });
  expect((await editor.saved()).subgraphs.group.nodes.eye.inputs.target[0]).toBeLessThan(-1);
});

test('after a move, Export says which camera it uses and offers the current view', async ({
  editor,
  page,
}) => {
  await editor.open(STAGED, { size: [160, 90] });
  await expectColorAt(editor.picture, RED);
  const before = await editor.savedText();
  const { width } = await editor.picture.boundingBox();
  await editor.dragBy(editor.picture, width / 3, 0, { button: 'right' });
  await editor.press('Mod+e');
  const dialog = page.getByRole('dialog', { name: 'Export' });
  const download = async () => {
    const started = page.waitForEvent('download');
    await dialog.getByRole('button', { name: /^Download/ }).click();
    return readFile(await (await started).path());
  };
  const middleOf = (png) => {
    const { data, width, height, channels } = decode(png);
    const at = (Math.floor(height / 2) * width + width / 2) * channels;
    return [...data.slice(at, at + 3)];
  };

  await expect(dialog).toContainText('exports use the camera saved in the graph');
  const savedPage = await download();
  await editor.button('Use the current view').click();
  await expect.poll(async () => (await download()).equals(savedPage)).toBe(false);
  await editor.button('Picture').click();
  expect(middleOf(await download())).toEqual(BACKGROUND);
  await editor.button('Use the saved camera').click();
  expect(middleOf(await download())).toEqual(RED);
  await editor.press('Escape');
  expect(await editor.savedText()).toBe(before);
});
