import { chromium } from 'playwright-core';
import { testBrowser } from '../../src/tools/test-browser.ts';

/**
 * Left alone, ANGLE has SwiftShader compile each program twice: ahead of time in parts, and whole
 * when it draws. That is a third of the time of a test that draws each program once. The pixels
 * are the same, but the benchmark keeps the browser as users have it.
 */
const COMPILE_ONCE =
  '--disable-angle-features=warmUpPipelineCacheAtLink,supportsGraphicsPipelineLibrary';

export async function quickBrowser(driver) {
  const { executablePath, args } = await testBrowser(driver);
  return { executablePath, args: [...args, COMPILE_ONCE] };
}

/** Each new window loads these as pages of their own, which costs as much as the editor does. */
const ADDRESS_BAR = 'WebUIOmniboxPopup,WebUIOmniboxAimPopup';

/** For tests that each have a window. A flag given twice counts once, so ours extends Playwright's. */
export async function withQuickWindows(options) {
  // Workers read the configuration again, and inherit the answer.
  if (!process.env.TIDEWIRE_DISABLED_FEATURES) {
    const server = await chromium.launchServer({ ...options, host: '127.0.0.1' });
    const flag = server
      .process()
      .spawnargs.findLast((arg) => arg.startsWith('--disable-features='));
    process.env.TIDEWIRE_DISABLED_FEATURES = `${flag},${ADDRESS_BAR}`;
    await server.close();
  }
  return { ...options, args: [...options.args, process.env.TIDEWIRE_DISABLED_FEATURES] };
}
