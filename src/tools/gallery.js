// `npm run gallery [-- ID...]` draws the templates' pictures, and writes docs/gallery.md.
import { mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { chromium } from 'playwright-core';
import { runnerImport } from 'vite';
import { bundle, ROOT } from './bundles.js';

const IMAGES = join(ROOT, 'docs/images/gallery');

function pageOf(entries) {
  const sections = entries.map(
    ({ id, name, description }) =>
      `## ${name}\n\n\`${id}\`: ${description}\n\n![${name}](images/gallery/${id}.webp)\n`,
  );
  return [
    '# Gallery\n',
    'Open a template with `tidewire edit ID`. Most of the looks take a picture or a video of your own:\n',
    '```sh\ntidewire render crochet --image photo.jpg --out crochet.png\n```\n',
    '`npm run gallery` writes this page and its pictures, and `npm run gallery -- ID` redraws one.\n',
    ...sections,
  ].join('\n');
}

const { module } = await runnerImport(join(ROOT, 'src/tools/test-browser.ts'));
const browser = await chromium.launch(await module.testBrowser());
try {
  const page = await browser.newPage();
  await page.addScriptTag({ content: (await bundle('gallery')).code });
  const entries = await page.evaluate(() => globalThis.Tidewire.entries);
  const ids = entries.map(({ id }) => id);
  const asked = process.argv.slice(2);
  const unknown = asked.find((id) => !ids.includes(id));
  if (unknown) throw new Error(`There is no template "${unknown}".`);

  mkdirSync(IMAGES, { recursive: true });
  for (const id of asked.length > 0 ? asked : ids) {
    console.log(id);
    const picture = await page.evaluate((id) => globalThis.Tidewire.draw(id), id);
    writeFileSync(join(IMAGES, `${id}.webp`), picture, 'base64');
  }
  for (const file of readdirSync(IMAGES))
    if (!ids.includes(file.replace(/\.webp$/, ''))) rmSync(join(IMAGES, file));
  writeFileSync(join(ROOT, 'docs/gallery.md'), pageOf(entries));
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
} finally {
  await browser.close();
}
