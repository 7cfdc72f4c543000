import { join } from 'node:path';
import { svelte, vitePreprocess } from '@sveltejs/vite-plugin-svelte';
import { bundles } from '../../src/tools/bundles.js';
import editor from '../../vite.config.ts';

const page = (name) => join(import.meta.dirname, 'page', name);

export default {
  root: page('.'),
  plugins: [svelte({ configFile: false, preprocess: vitePreprocess() }), bundles()],
  css: editor({ command: 'build' }).css,
  logLevel: 'error',
  build: { emptyOutDir: true, rolldownOptions: { input: [page('index.html'), page('rete.html')] } },
  preview: { host: '127.0.0.1', port: Number(process.env.TIDEWIRE_TEST_PORT ?? 4730) },
};
