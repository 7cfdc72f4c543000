import { playwright } from '@vitest/browser-playwright';
import { defineConfig } from 'vitest/config';
import { bundles } from './src/tools/bundles.js';
import { testBrowser } from './src/tools/test-browser.ts';

export default defineConfig({
  plugins: [bundles()],
  test: {
    testTimeout: 120_000,
    hookTimeout: 120_000,
    projects: [
      { extends: true, test: { name: 'unit', include: ['tests/unit/**/*.test.ts'] } },
      {
        extends: true,
        optimizeDeps: {
          include: [
            'postprocessing',
            'interactive-shader-format',
            'fast-png',
            'three',
            'fast-png',
            'mediabunny',
            'fastest-levenshtein',
          ],
        },
        test: {
          name: 'gpu',
          include: ['tests/gpu/**/*.test.ts'],
          // One page for all files: loading the library and starting WebGL are most of a file's time.
          isolate: false,
          fileParallelism: false,
          browser: {
            enabled: true,
            headless: true,
            screenshotFailures: false,
            connectTimeout: 180_000,
            provider: playwright({ launchOptions: await testBrowser() }),
            instances: [{ browser: 'chromium' }],
          },
        },
      },
    ],
  },
});
