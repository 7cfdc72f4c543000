import { playwright } from '@vitest/browser-playwright';
import { quickBrowser } from '../quick-browser.ts';
import { openEngine } from './engine.ts';

/** Vitest needs no more of a browser than that it opens an address. */
function systemProvider(engine) {
  let opening;
  return {
    name: 'system',
    options: {},
    serverFactory: playwright().serverFactory,
    providerFactory: () => ({
      name: 'system',
      supportsParallelism: false,
      getCommandsContext: () => ({}),
      openPage: async (_, url) => (await (opening ??= openEngine(engine))).page.goto(url),
      close: async () => (await opening)?.close(),
    }),
  };
}

/** A Vitest project whose tests run inside a page. `driver` is for Chromium alone. */
export async function inBrowser(name, { engine = 'chromium', driver, ...test }) {
  const provider =
    engine === 'chromium'
      ? playwright({ launchOptions: await quickBrowser(driver) })
      : systemProvider(engine);
  return {
    extends: true,
    optimizeDeps: {
      include: [
        'postprocessing',
        'interactive-shader-format',
        'fast-png',
        'three',
        'mediabunny',
        'fastest-levenshtein',
      ],
    },
    test: {
      name,
      ...test,
      // One page for all files: loading the library and starting WebGL are most of a file's time.
      isolate: false,
      fileParallelism: false,
      browser: {
        enabled: true,
        headless: true,
        screenshotFailures: false,
        connectTimeout: 180_000,
        provider,
        instances: [{ browser: engine }],
      },
    },
  };
}
