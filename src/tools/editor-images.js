// `npm run docs:editor` takes the pictures of docs/editor.md from the built editor.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { chromium } from 'playwright-core';
import { preview, runnerImport } from 'vite';
import { ROOT } from './bundles.js';

const IMAGES = join(ROOT, 'docs/images/editor');

const load = async (path) => (await runnerImport(join(ROOT, path))).module;
const { testBrowser } = await load('src/tools/test-browser.ts');
const { graphLink } = await load('src/graph/file/serialize-link.ts');

const wire = (node) => ({ from: `${node}.out` });
const EXAMPLE = {
  tidewire: 1,
  name: 'Tide lines',
  nodes: {
    uv: { type: 'uv', at: [0, 170] },
    noise: { type: 'value-noise', at: [0, 0] },
    bands: { type: 'curve', at: [236, 0], inputs: { value: wire('noise') } },
    inks: { type: 'color-ramp', at: [472, 0], inputs: { value: wire('bands') } },
    output: { type: 'output', at: [708, 0], inputs: { color: wire('inks') } },
  },
};

/** Waits until the viewport and thumbnails have stopped changing, and writes a WebP. */
async function save(page, name, clip) {
  let [before, png] = [Buffer.alloc(0), await page.screenshot({ clip })];
  while (!png.equals(before)) {
    await page.waitForTimeout(2000);
    [before, png] = [png, await page.screenshot({ clip })];
  }
  const url = await page.evaluate(async (base64) => {
    const image = Object.assign(new Image(), { src: `data:image/png;base64,${base64}` });
    await image.decode();
    const canvas = Object.assign(document.createElement('canvas'), {
      width: image.width,
      height: image.height,
    });
    canvas.getContext('2d').drawImage(image, 0, 0);
    return canvas.toDataURL('image/webp', 0.9);
  }, png.toString('base64'));
  writeFileSync(join(IMAGES, `${name}.webp`), url.split(',')[1], 'base64');
  console.log(name);
}

async function takeDetails(page) {
  const node = (id) => page.locator(`[data-id=${id}]`);
  const keys = async (...names) => {
    for (const name of names) await page.keyboard.press(name);
  };
  const pull = async (socket, x, y) => {
    await socket.hover();
    await page.mouse.down();
    await page.mouse.move(x, y, { steps: 2 });
  };

  const { x, y } = await node('inks').locator('[data-port=value]').boundingBox();
  await pull(node('uv').locator('[data-side=outputs]'), x + 8, y + 8);
  await save(page, 'refusal', { x: 0, y: 135, width: 857, height: 250 });
  await keys('Escape');
  await page.mouse.up();

  await pull(node('bands').locator('[data-side=outputs]'), 505, 335);
  await page.mouse.up();
  await page.keyboard.type('blur');
  await save(page, 'search', { x: 0, y: 135, width: 857, height: 585 });
  await keys('Escape');

  await node('bands').locator('.title').click();
  await node('inks')
    .locator('.title')
    .click({ modifiers: ['Shift'] });
  await keys('ControlOrMeta+g');
  await page.getByRole('textbox', { name: 'Name', exact: true }).fill('Inks');
  await keys('Enter', 'Enter');
  await page.getByRole('button', { name: 'View', exact: true }).click();
  await page.getByRole('menuitemcheckbox', { name: 'Light theme' }).click();
  await page.mouse.move(400, 600);
  await save(page, 'subgraph');
}

mkdirSync(IMAGES, { recursive: true });
const server = await preview({
  configFile: false,
  root: ROOT,
  build: { outDir: 'dist/editor' },
  preview: { host: '127.0.0.1', port: 0 },
});
const browser = await chromium.launch(await testBrowser());
try {
  const open = async (url, width, height) => {
    const page = await browser.newPage({ viewport: { width, height }, reducedMotion: 'reduce' });
    page.setDefaultTimeout(180_000);
    await page.goto(url);
    await page.getByRole('application').waitFor();
    return page;
  };
  const [url] = server.resolvedUrls.local;
  const first = await open(url, 1600, 900);
  await save(first, 'overview');
  await first.close();

  const page = await open((await graphLink(EXAMPLE, url)).url, 1280, 720);
  await page.mouse.move(400, 600);
  await page.mouse.wheel(1, 125);
  await takeDetails(page);
} finally {
  await browser.close();
  await server.close();
}
