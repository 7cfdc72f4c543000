import { readFileSync, writeFileSync } from 'node:fs';
import { expect, from, test } from '../editor/driver.ts';
import { BLANK } from '../editor/graphs.ts';
import { dropFiles, expectColorAt, fixture, output, thumbnail } from './watching.ts';

const TOP_LEFT = { at: [0.3, 0.25] };
const RED = [200, 50, 50];
const LOOK = {
  own: { type: 'color', at: [0, 0], inputs: { value: '#336699' } },
  input: { type: 'input-picture', at: [260, 0], inputs: { fallback: from('own') } },
  output: output('input'),
};

/** One triangle that faces the camera. */
function triangleGlb() {
  const corners = Buffer.from(new Float32Array([-1, -1, 0, 1, -1, 0, 0, 1, 0]).buffer);
  const json = JSON.stringify({
    asset: { version: '2.0' },
    scenes: [{ nodes: [0] }],
    nodes: [{ mesh: 0 }],
    meshes: [{ primitives: [{ attributes: { POSITION: 0 } }] }],
    accessors: [{ bufferView: 0, componentType: 5126, count: 3, type: 'VEC3' }],
    bufferViews: [{ buffer: 0, byteLength: 36 }],
    buffers: [{ byteLength: 36 }],
    textures: [{}],
  }).padEnd(400);
  const word = (value) => Buffer.from(new Uint32Array([value]).buffer);
  const parts = ['glTF', word(2), word(464), word(400), 'JSON', json, word(36), 'BIN\0', corners];
  return Buffer.concat(parts.map((part) => Buffer.from(part)));
}

test('a dropped image becomes a node, and swapping it moves thumbnail and viewport', async ({
  editor,
}) => {
  await editor.open(BLANK);
  await dropFiles(editor, await editor.at(0.2, 0.3), [fixture('rgb.png')]);
  await expectColorAt(editor.picture, RED, TOP_LEFT);
  await expectColorAt(thumbnail(editor, 'image'), RED, TOP_LEFT);

  await dropFiles(editor, editor.node('image'), [fixture('grey.png')]);
  await expectColorAt(editor.picture, [32, 32, 32], TOP_LEFT);
  await expectColorAt(thumbnail(editor, 'image'), [32, 32, 32], TOP_LEFT);
  expect(Object.keys((await editor.saved()).assets)).toEqual(['grey-png']);
  await editor.press('Mod+z');
  await expectColorAt(thumbnail(editor, 'image'), RED, TOP_LEFT);
});

test('a video and a model become nodes, and a damaged file changes nothing', async ({
  editor,
}, info) => {
  const [model, broken] = [info.outputPath('sail.glb'), info.outputPath('broken.png')];
  writeFileSync(model, triangleGlb());
  writeFileSync(broken, readFileSync(fixture('rgb.png')).subarray(0, 50));
  await editor.open(BLANK);
  await dropFiles(editor, await editor.at(0.2, 0.2), [broken]);
  await expect(editor.notices).toContainText('"broken.png" could not be decoded');
  await expect(editor.button('Undo')).toBeDisabled();

  await dropFiles(editor, await editor.at(0.2, 0.1), [fixture('clock.webm'), model]);
  await expect(editor.node('model')).toContainText('sail.glb');
  await expect(editor.notices).toContainText('"sail.glb" has textures, which are not read');
  await expectColorAt(editor.picture, [0, 0, 0], { within: 4 });
  // Twelve sixtieths of a second in, the clip's grey is 0.2.
  await editor.press(...Array(12).fill('.'));
  await expectColorAt(editor.picture, [124, 124, 124], { within: 5 });
  await expectColorAt(thumbnail(editor, 'video'), [124, 124, 124], { within: 5 });
});

test("a photo dropped on a filter's canvas is offered as its input", async ({ editor }) => {
  await editor.open(LOOK);
  const offer = editor.button('Use as the input picture');
  await dropFiles(editor, await editor.at(0.3, 0.1), [fixture('rgb.png')]);
  await expect(offer).toBeVisible();
  await editor.expectColor(0x33, 0x66, 0x99);
  await offer.click();
  await expectColorAt(editor.picture, RED, TOP_LEFT);
  const { nodes, assets } = await editor.saved();
  expect(Object.keys(nodes).sort()).toEqual(['input', 'output', 'own']);
  expect(Object.keys(assets)).toEqual([nodes.input.inputs.image]);

  await dropFiles(editor, await editor.at(0.3, 0.1), [fixture('grey.png')]);
  await expect(offer).toBeVisible();
  await editor.drag(editor.output('image'), editor.header('output'));
  await expect(offer).toHaveCount(0);
});

test('the viewport takes a dropped or pasted picture as the input, and gives it up again', async ({
  editor,
  page,
  context,
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await editor.open(LOOK, { size: [160, 180] });
  await dropFiles(editor, editor.picture, [fixture('rotated.jpg')], () =>
    expect(page.getByText('Drop to use it as the input picture')).toBeVisible(),
  );
  await expectColorAt(editor.picture, RED, { ...TOP_LEFT, within: 4 });

  await editor.button('Take the shape of the picture').click();
  await expect.poll(async () => (await editor.saved()).size).toEqual([240, 120]);

  const copy = (bytes) =>
    navigator.clipboard.write([
      new ClipboardItem({ 'image/png': new Blob([new Uint8Array(bytes)], { type: 'image/png' }) }),
    ]);
  await page.evaluate(copy, [...readFileSync(fixture('grey.png'))]);
  await editor.hover(editor.picture);
  await editor.press('Mod+v');
  await expectColorAt(editor.picture, [32, 32, 32], TOP_LEFT);
  await editor.button('Remove the input picture').click();
  await editor.expectColor(0x33, 0x66, 0x99);
  expect((await editor.saved()).assets).toBeUndefined();

  await editor.hover(await editor.at(0.5, 0.8));
  await editor.press('Mod+v');
  await expectColorAt(thumbnail(editor, 'image'), [32, 32, 32], TOP_LEFT);
});

test('the camera waits to be asked, explains a refusal, and stops', async ({ editor, page }) => {
  await page.addInitScript(() => {
    window.asked = 0;
    // The blank page that the driver starts from has no camera interface.
    if (!navigator.mediaDevices) return;
    navigator.mediaDevices.getUserMedia = async () => {
      if (++window.asked === 1) throw new DOMException('', 'NotAllowedError');
      const surface = document.createElement('canvas').getContext('2d', { alpha: false });
      surface.fillStyle = '#c83232';
      setInterval(() => surface.fillRect(0, 0, 300, 150), 200);
      return (window.stream = surface.canvas.captureStream());
    };
  });
  await editor.open({ ...LOOK, input: { ...LOOK.input, inputs: { webcam: true } } });
  await editor.newPicture();
  expect(await page.evaluate(() => window.asked)).toBe(0);
  await editor.button('Start the camera').click();
  await expect(editor.notices).toContainText('permission was refused');
  await editor.button('Start the camera').click();
  await expectColorAt(editor.picture, RED, { within: 4 });
  await editor.button('Stop the camera').click();
  expect(await page.evaluate(() => window.stream.active)).toBe(false);
  await editor.newPicture();
});

test('a damaged file is reported in full screen too', async ({ editor, page }, info) => {
  const broken = info.outputPath('broken.png');
  writeFileSync(broken, readFileSync(fixture('rgb.png')).subarray(0, 50));
  await editor.open(LOOK);
  await editor.button('Full screen').click();
  await expect(page.locator(':fullscreen')).toBeVisible();
  await dropFiles(editor, editor.picture, [broken]);
  await expect(page.locator(':fullscreen')).toContainText('"broken.png" could not be decoded');
});

test('a dropped GIF plays, and an Image node says that it shows one frame', async ({ editor }) => {
  await editor.open(BLANK);
  await dropFiles(editor, await editor.at(0.2, 0.3), [fixture('restore.gif')]);
  await expect(editor.node('video')).toContainText('restore.gif');
  await expectColorAt(editor.picture, RED, TOP_LEFT);
  await editor.press(...Array(8).fill('.'));
  await expectColorAt(editor.picture, [50, 160, 70], { at: [0.4, 0.75] });

  await dropFiles(editor, await editor.at(0.2, 0.7), [fixture('rgb.png')]);
  const choosing = editor.page.waitForEvent('filechooser');
  await editor
    .node('image')
    .getByRole('button', { name: /choose a file/ })
    .click();
  await (await choosing).setFiles(fixture('walk.gif'));
  await expect(editor.notices).toContainText(
    '"walk.gif" has 4 frames, and an image shows only the first',
  );
});

test('Problems keeps what there is to say about a stored file', async ({ editor, page }) => {
  const data = `data:image/png;base64,${readFileSync(fixture('walk.png'), 'base64')}`;
  await editor.open(
    { picture: { type: 'image', at: [0, 0], inputs: { file: 'f' } }, output: output('picture') },
    { assets: { f: { name: 'walk.png', data } } },
  );
  await page.getByRole('tab', { name: 'Problems' }).click();
  await expect(page.getByRole('list', { name: 'Problems' })).toContainText('has 4 frames');
});
