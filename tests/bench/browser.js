import { chromium } from 'playwright-core';
import { createServer } from 'vite';
import { ROOT } from '../../src/tools/bundles.js';
import { sum } from './page/statistics.js';

export const DRIVERS = ['swiftshader', 'llvmpipe'];

/** Runs in the page. */
function nameOfRenderer() {
  const gl = document.createElement('canvas').getContext('webgl2');
  return gl?.getParameter(gl.getExtension('WEBGL_debug_renderer_info').UNMASKED_RENDERER_WEBGL);
}

async function launchOptions(driver) {
  // Node cannot load TypeScript, and `runnerImport` would close before the module's own imports run.
  const vite = await createServer({
    configFile: false,
    root: ROOT,
    server: { middlewareMode: true, ws: false, watch: null },
    optimizeDeps: { noDiscovery: true },
  });
  try {
    return await (await vite.ssrLoadModule('/src/tools/test-browser.ts')).testBrowser(driver);
  } finally {
    await vite.close();
  }
}

/** Throws unless WebGL really runs on `driver`, as Chromium falls back without a word. */
export async function launch(driver) {
  const { executablePath, args } = await launchOptions(driver);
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
