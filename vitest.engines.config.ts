import { defineConfig } from 'vitest/config';
import { bundles } from './src/tools/bundles.js';
import { inBrowser } from './tests/support/engines/project.ts';

/** What browsers do differently. A file of tests/gpu may be named here too. */
const IN_EVERY_ENGINE = ['tests/engines/page/**/*.test.ts'];

export default defineConfig({
  plugins: [bundles()],
  test: {
    testTimeout: 120_000,
    hookTimeout: 120_000,
    passWithNoTests: true,
    projects: [
      await inBrowser('firefox', { engine: 'firefox', include: IN_EVERY_ENGINE }),
      await inBrowser('webkit', { engine: 'webkit', include: IN_EVERY_ENGINE }),
    ],
  },
});
