import { defineConfig } from 'vitest/config';
import { bundles } from './src/tools/bundles.js';
import { inBrowser } from './tests/support/engines/project.ts';

/** Tests of what browsers do differently. They run inside the page. */
const IN_EVERY_ENGINE = ['tests/engines/page/**/*.test.ts', 'tests/gpu/float-targets.test.ts'];
/** Tests of what GLSL compilers do differently. */
const ON_LLVMPIPE = [
  'tests/gpu/optimiser/random-graphs.test.ts',
  'tests/gpu/float-targets.test.ts',
];

/** These tests run against `dist/editor`, so build first. */
export default defineConfig({
  plugins: [bundles()],
  test: {
    testTimeout: 180_000,
    hookTimeout: 180_000,
    projects: [
      {
        extends: true,
        test: { name: 'engines', include: ['tests/engines/*.test.ts'], fileParallelism: false },
      },
      await inBrowser('firefox', { engine: 'firefox', include: IN_EVERY_ENGINE }),
      await inBrowser('webkit', { engine: 'webkit', include: IN_EVERY_ENGINE }),
      await inBrowser('llvmpipe', { driver: 'llvmpipe', include: ON_LLVMPIPE }),
    ],
  },
});
