import { resolve } from 'node:path';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import { defineConfig } from 'vite';
import type { SassPreprocessorOptions } from 'vite';
import { bundles, CLI_PACKAGES } from './src/tools/bundles.js';

const at = (path: string): string => resolve(import.meta.dirname, path);

// The only Sass is rete-svelte-plugin's own, which uses old syntax.
const quiet: SassPreprocessorOptions = {
  silenceDeprecations: ['import', 'global-builtin', 'color-functions'],
};

export default defineConfig({
  root: 'src/editor',
  base: './',
  plugins: [svelte({ configFile: '../../svelte.config.js' }), bundles()],
  css: { preprocessorOptions: { sass: quiet, scss: quiet } },
  // One `vite build` makes every environment below.
  builder: {},
  build: { outDir: at('dist/editor'), emptyOutDir: true, chunkSizeWarningLimit: 1500 },
  environments: {
    client: {},
    cli: {
      consumer: 'server',
      resolve: { noExternal: true, external: CLI_PACKAGES },
      build: {
        outDir: at('dist/cli'),
        target: 'node20',
        copyPublicDir: false,
        rolldownOptions: { input: at('src/cli/tidewire.ts') },
      },
    },
  },
});
