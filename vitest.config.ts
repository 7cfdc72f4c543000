import { defineConfig } from 'vitest/config';
import { bundles } from './src/tools/bundles.js';
import { inBrowser } from './tests/support/engines/project.ts';

const engine = process.env.TIDEWIRE_ENGINE || 'chromium';
/** About half of the time. A browser links shaders on one core, so these get a second browser. */
const LONGEST = ['tests/gpu/exports/templates.test.ts', 'tests/gpu/templates/**/*.test.ts'];

export default defineConfig({
  plugins: [bundles()],
  test: {
    testTimeout: 120_000,
    hookTimeout: 120_000,
    projects: [
      'vitest.unit.config.ts',
      await inBrowser('gpu', { engine, include: ['tests/gpu/**/*.test.ts'], exclude: LONGEST }),
      await inBrowser('gpu-templates', { engine, include: LONGEST }),
    ],
  },
});
