import { join } from 'node:path';
import { chromium } from 'playwright-core';
import { runnerImport } from 'vite';
import { ROOT } from '../../src/tools/bundles.js';
import { sum } from './page/statistics.js';

export const DRIVERS = ['swiftshader', 'llvmpipe'];

/** Runs in the page. */
function nameOfRenderer() {
  const gl = document.createElement('canvas').getContext('webgl2');
  return gl?.getParameter(gl.getExtension('WEBGL_debug_renderer_info').UNMASKED_RENDERER_WEBGL);
}

/** Throws unless WebGL really runs on `driver`, as Chromium falls back without a word. */
export async function launch(driver) {
  const { module } = await runnerImport(join(ROOT, 'src/tools/test-browser.ts'));
  const { executablePath, args } = await module.testBrowser(driver);
  const browser = await chromium.launch({
    executablePath,
    args: [...args, '--js-flags=--expose-gc', '--enable-precise-memory-info'],
  });
  const page = await browser.newPage();
  const renderer = (await page.evaluate(nameOfRenderer)) ?? 'nothing';
  await page.close();
  if (renderer.toLowerCase().includes(driver)) return { browser, renderer };
  await browser.close();
  throw new Error(
    `WebGL should run on ${driver}, but runs on ${renderer}. Install that driver, or pick the other with --driver.`,
  );
}

export async function newPage(browser) {
  const page = await browser.newPage();
  page.on('pageerror', (error) => console.error(error));
  page.on('console', (message) => message.type() === 'error' && console.error(message.text()));
  const session = await browser.newBrowserCDPSession();
  await page.exposeFunction('processorTime', async () => {
    const { processInfo } = await session.send('SystemInfo.getProcessInfo');
    const working = processInfo.filter(({ type }) => type !== 'browser');
    return 1000 * sum(working.map(({ cpuTime }) => cpuTime));
  });
  return page;
}
