// `npm run bench [-- WORD...]`: runs the cases whose names contain a word, or all of them.
import { mkdtempSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium } from 'playwright-core';
import { build, preview, runnerImport } from 'vite';
import { printRow } from './report.js';
import { SUITES } from './suites.js';

const here = (path) => join(import.meta.dirname, path);
const words = process.argv.slice(2);
const isChosen = (name) => words.length === 0 || words.some((word) => name.includes(word));

const { module } = await runnerImport(here('../../src/tools/test-browser.ts'));
const { executablePath, args } = await module.testBrowser();
const outDir = mkdtempSync(join(tmpdir(), 'tidewire-bench-'));
const config = { configFile: here('vite.config.js'), build: { outDir } };
await build(config);
// The production editor, with its functions' names kept for the profiles.
await build({
  configFile: here('../../vite.config.ts'),
  logLevel: 'error',
  build: { outDir: join(outDir, 'editor'), minify: false },
});
const server = await preview(config);
const browser = await chromium.launch({
  executablePath,
  args: [...args, '--js-flags=--expose-gc', '--enable-precise-memory-info'],
});

try {
  console.log(`Chromium ${browser.version()} on ${cpus().length} × ${cpus()[0].model}\n`);
  for (const [name, run] of Object.entries(SUITES).filter(([name]) => isChosen(name))) {
    const page = await browser.newPage();
    page.on('pageerror', (error) => console.error(error));
    page.on('console', (message) => message.type() === 'error' && console.error(message.text()));
    for (const row of [await run({ page, url: server.resolvedUrls.local[0] })].flat())
      printRow({ name, ...row });
    await page.close();
  }
} finally {
  await browser.close();
  await server.close();
  rmSync(outDir, { recursive: true });
}
