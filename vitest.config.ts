import { playwright } from '@vitest/browser-playwright';
import { defineConfig } from 'vitest/config';
import type { TestProjectInlineConfiguration } from 'vitest/config';
import { bundles } from './src/tools/bundles.js';
import { testBrowser } from './src/tools/test-browser.ts';

const launchOptions = await testBrowser();
/** About half of the time. A browser links shaders on one core, so these get a second browser. */
const LONGEST = ['tests/gpu/exports/templates.test.ts', 'tests/gpu/templates/**/*.test.ts'];

function inBrowser(
  name: string,
  files: { include: string[]; exclude?: string[] },
): TestProjectInlineConfiguration {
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
      ...files,
      // One page for all files: loading the library and starting WebGL are most of a file's time.
      isolate: false,
      fileParallelism: false,
      browser: {
        enabled: true,
        headless: true,
        screenshotFailures: false,
        connectTimeout: 180_000,
        provider: playwright({ launchOptions }),
        instances: [{ browser: 'chromium' }],
      },
    },
  };
}

export default defineConfig({
  plugins: [bundles()],
  test: {
    testTimeout: 120_000,
    hookTimeout: 120_000,
    projects: [
      'vitest.unit.config.ts',
      inBrowser('gpu', { include: ['tests/gpu/**/*.test.ts'], exclude: LONGEST }),
      inBrowser('gpu-templates', { include: LONGEST }),
    ],
  },
});
