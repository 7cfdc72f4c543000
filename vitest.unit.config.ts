import { defineConfig } from 'vitest/config';
import { bundles } from './src/tools/bundles.js';

/** A file of its own, so that these tests can run without a browser being looked for. */
export default defineConfig({
  plugins: [bundles()],
  test: {
    name: 'unit',
    include: ['tests/unit/**/*.test.ts'],
    // Loading the library again for each file would take as long as the tests do.
    isolate: false,
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
