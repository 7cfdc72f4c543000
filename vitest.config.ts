import { defineConfig } from 'vitest/config';
import { bundles } from './src/tools/bundles.js';
import { inBrowser } from './tests/support/engines/project.ts';

const engine = process.env.TIDEWIRE_ENGINE || 'chromium';
/** A browser links shaders on one core. With three, two are still at work near the end. */
const TEMPLATES = ['tests/gpu/exports/templates.test.ts'];
const EXPORTS = ['tests/gpu/{exports,templates}/**/*.test.ts'];

export default defineConfig({
  plugins: [bundles()],
  test: {
    testTimeout: 120_000,
    hookTimeout: 120_000,
    projects: [
      'vitest.unit.config.ts',
      await inBrowser('gpu', { engine, include: ['tests/gpu/**/*.test.ts'], exclude: EXPORTS }),
      await inBrowser('gpu-exports', { engine, include: EXPORTS, exclude: TEMPLATES }),
      await inBrowser('gpu-templates', { engine, include: TEMPLATES }),
    ],
  },
});
