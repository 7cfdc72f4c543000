import { pathToFileURL } from 'node:url';
import { mergeTests } from '@playwright/test';
import { test as withCli } from '../../support/cli.ts';
import { Driver, expect, from, test as withEditor } from '../editor/driver.ts';
import { expectColorAt, tab, thumbnail } from '../viewport/watching.ts';
import { alert, countGpu, expectStored, fileOf, frames, GREY, kill, setLevel } from './mishaps.ts';

const test = mergeTests(withEditor, withCli);

const CODE = {
  ...GREY,
  code: {
    type: 'glsl',
    at: [0, 300],
    inputs: { code: 'float same(float x) { return x; }', x: from('level') },
  },
  output: { ...GREY.output, inputs: { color: from('code') } },
};
const CACHED = {
  ...GREY,
  cache: { type: 'cache', inputs: { source: from('level') } },
  output: { ...GREY.output, inputs: { color: from('cache') } },
};

/** Opens everything that draws a picture of its own. */
async function expectNothingDrawn(editor, gpu) {
  await tab(editor, 'Passes');
  await editor.button('Templates').click();
  await expect(editor.page.getByRole('region', { name: 'Recent' })).toBeVisible();
  await frames(editor.page);
  await editor.button('Close').click();
  await editor.press('.');
  await frames(editor.page);
  expect((await gpu()).work).toBe(0);
}

async function loseContext(canvas) {
  const loser = await canvas.evaluateHandle((element) =>
    element.getContext('webgl2').getExtension('WEBGL_lose_context'),
  );
  await loser.evaluate((extension) => extension.loseContext());
  await expect(canvas.page().getByRole('alert')).toBeVisible();
  return () => loser.evaluate((extension) => extension.restoreContext());
}

test('a link with custom GLSL draws nothing until it is run, even after a reload', async ({
  editor,
  page,
}) => {
  const gpu = await countGpu(page);
  await editor.open(CODE);
  await setLevel(editor, 0.2);
  await expectStored(editor, '"value": 0.2');
  expect((await gpu()).work).toBe(0);
  await page.reload();
  await expect(alert(editor)).toContainText('custom GLSL');
  await expectNothingDrawn(editor, gpu);

  await editor.button('Run the graph').click();
  await editor.expectColor(124, 124, 124);
  await expectColorAt(thumbnail(editor, 'level'), [124, 124, 124]);
  await page.reload();
  await editor.expectColor(124, 124, 124);
});

test('a graph that was playing when its tab died reopens paused, and one that was left does not', async ({
  editor,
  page,
  context,
}) => {
  await editor.open(GREY);
  await editor.button('Play').click();
  await expectStored(editor, 'level');
  await page.reload();
  await editor.expectColor(188, 188, 188);
  await editor.button('Play').click();
  await frames(page);
  await kill(editor);

  const again = new Driver(await context.newPage());
  const gpu = await countGpu(again.page);
  await again.page.goto('/');
  await expect(alert(again)).toContainText('Paused after a crash');
  await again.page.reload();
  await expect(alert(again)).toContainText('Paused after a crash');
  await expectNothingDrawn(again, gpu);
  await again.button('Run the graph').click();
  await again.expectColor(188, 188, 188);
});

test('a lost context recovers by itself, but a graph that keeps losing it is paused', async ({
  page,
}) => {
  const editor = new Driver(page);
  await editor.open(CACHED);
  for (let losses = 0; losses < 3; losses++) {
    await editor.expectColor(188, 188, 188);
    await (
      await loseContext(editor.picture)
    )();
  }
  await expect(alert(editor)).toContainText('keeps resetting');
  await editor.button('Run the graph').click();
  await editor.expectColor(188, 188, 188);
});

test('no float targets, a lost context and no WebGL 2 are said plainly, also in an exported page', async ({
  page,
  cli,
}) => {
  const editor = new Driver(page);
  cli.write('a.json', fileOf(CACHED));
  await cli.run(['export', 'a.json', '--format', 'html', '--out', '.']);
  const exported = pathToFileURL(cli.path('index.html')).href;

  await page.addInitScript(() => {
    const { getExtension } = WebGL2RenderingContext.prototype;
    WebGL2RenderingContext.prototype.getExtension = function (name) {
      return name.startsWith('EXT_color_buffer') ? null : getExtension.call(this, name);
    };
  });
  await editor.open(CACHED);
  await tab(editor, 'Problems');
  await expect(page.getByRole('list', { name: 'Problems' })).toContainText('float targets');
  await page.goto(exported);
  await expect(page.getByRole('status')).toContainText('float targets');
  await (
    await loseContext(page.locator('canvas'))
  )();
  await expect(alert(editor)).toHaveCount(0);
  await expectColorAt(page.locator('canvas'), [188, 188, 188]);

  await page.addInitScript(() => {
    const { getContext } = HTMLCanvasElement.prototype;
    HTMLCanvasElement.prototype.getContext = function (kind, ...rest) {
      return kind === 'webgl2' ? null : getContext.call(this, kind, ...rest);
    };
  });
  await page.reload();
  await expect(alert(editor)).toContainText('no WebGL 2');
  await editor.open(GREY);
  await expect(alert(editor)).toContainText('no WebGL 2');
  await setLevel(editor, 0.2);
  expect((await editor.saved()).nodes.level.inputs.value).toBe(0.2);
});

test('opening a graph fetches nothing that it names, and asks for no camera', async ({
  editor,
  page,
  baseURL,
}) => {
  const bait = `${baseURL}bait`;
  const base64 = (text) => Buffer.from(text).toString('base64');
  const assetOf = (type, text) => ({ name: bait, data: `data:${type};base64,${base64(text)}` });
  const assets = {
    image: assetOf(
      'image/svg+xml',
      `<svg xmlns="http://www.w3.org/2000/svg" width="4" height="4"><image href="${bait}"/></svg>`,
    ),
    video: assetOf(
      'application/vnd.apple.mpegurl',
      `#EXTM3U\n#EXT-X-TARGETDURATION:1\n#EXTINF:1,\n${bait}\n#EXT-X-ENDLIST\n`,
    ),
    model: assetOf(
      'model/gltf+json',
      JSON.stringify({ asset: { version: '2.0' }, buffers: [{ uri: bait }] }),
    ),
  };
  const shown = (type, inputs) => ({ type, inputs, thumbnail: true, label: `<img src="${bait}">` });
  const nodes = Object.keys(assets).map((type) => [type, shown(type, { file: type })]);
  const requests = [];
  page.on('request', (request) => request.url().startsWith(bait) && requests.push(request.url()));
  await page.addInitScript(() => {
    if (navigator.mediaDevices) navigator.mediaDevices.getUserMedia = () => fetch('/bait-camera');
  });
  await editor.open(
    {
      ...Object.fromEntries(nodes),
      named: shown('image', { file: bait }),
      webcam: shown('webcam'),
      output: { type: 'output', inputs: { color: from('webcam') } },
    },
    {
      $schema: bait,
      assets,
      frames: { all: { title: 'All', nodes: ['image'], color: `url(${bait})` } },
    },
  );
  await expect(editor.button('Start the camera')).toBeVisible();
  await frames(page, 60);
  expect(requests).toEqual([]);
});
