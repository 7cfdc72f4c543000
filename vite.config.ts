import { resolve } from 'node:path';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import { defineConfig } from 'vite';
import type { SassPreprocessorOptions } from 'vite';
import type { UserConfig } from 'vite';
import { bundles, CLI_PACKAGES } from './src/tools/bundles.js';

const at = (path: string): string => resolve(import.meta.dirname, path);

// The only Sass is rete-svelte-plugin's own, which uses old syntax.
const quiet: SassPreprocessorOptions = {
  silenceDeprecations: ['import', 'global-builtin', 'color-functions'],
};

const ENVIRONMENTS: UserConfig['environments'] = {
  client: {},
  package: {
    consumer: 'client',
    build: {
      outDir: at('dist/package'),
      copyPublicDir: false,
      minify: false,
      lib: {
        entry: [at('src/package/compiler.ts'), at('src/package/player.ts')],
        formats: ['es'],
      },
      rolldownOptions: { external: 'three' },
    },
  },
  // The command line.
  ssr: {
    resolve: { noExternal: true, external: CLI_PACKAGES },
    build: {
      outDir: at('dist/cli'),
      target: 'node20',
      copyPublicDir: false,
      rolldownOptions: { input: at('src/cli/tidewire.ts') },
    },
  },
};

export default defineConfig(({ command }) => ({
  root: 'src/editor',
  base: './',
  plugins: [svelte({ configFile: '../../svelte.config.js' }), bundles()],
  css: { preprocessorOptions: { sass: quiet, scss: quiet } },
  // One `vite build` makes every environment.
  builder: {},
  build: {
    outDir: at('dist/editor'),
    emptyOutDir: true,
    license: { fileName: 'licenses.md' },
    reportCompressedSize: false,
    chunkSizeWarningLimit: 1500,
  },
  // The scan misses an import() in Svelte markup, and finding its packages later reloads the page.
  optimizeDeps: { entries: ['index.html', '**/*.svelte'] },
  environments: command === 'build' ? ENVIRONMENTS : {},
}));
