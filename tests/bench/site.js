import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build, loadConfigFromFile, preview } from 'vite';
import { bundles, ROOT } from '../../src/tools/bundles.js';
import { unpackRelease } from './release.js';

const PAGES = join(import.meta.dirname, 'page');
const EDITOR_CONFIG = join(ROOT, 'vite.config.ts');

function buildPage(name, outDir, config) {
  return build({
    configFile: false,
    root: PAGES,
    logLevel: 'error',
    build: {
      outDir,
      emptyOutDir: false,
      minify: false,
      reportCompressedSize: false,
      rolldownOptions: { input: join(PAGES, name) },
    },
    ...config,
  });
}

const PARTS = {
  cases: (outDir) =>
    buildPage('index.html', outDir, { resolve: { alias: { '@release': unpackRelease() } } }),
  tools: (outDir) => buildPage('tools.html', outDir, { plugins: [bundles()] }),
  async rete(outDir) {
    const { svelte, vitePreprocess } = await import('@sveltejs/vite-plugin-svelte');
    const { config } = await loadConfigFromFile({ command: 'build' }, EDITOR_CONFIG);
    const plugins = [svelte({ configFile: false, preprocess: vitePreprocess() })];
    await buildPage('rete.html', outDir, { plugins, css: config.css });
  },
  // The production editor, with its functions' names kept for the profiles.
  editor: (outDir) =>
    build({
      configFile: EDITOR_CONFIG,
      logLevel: 'error',
      build: { outDir: join(outDir, 'editor'), minify: false },
    }),
};

/** Builds and serves the named PARTS alone, as the editor takes far longer than the rest. */
export async function serve(parts) {
  const outDir = mkdtempSync(join(tmpdir(), 'tidewire-bench-'));
  process.on('exit', () => rmSync(outDir, { recursive: true }));
  for (const part of new Set(parts)) await PARTS[part](outDir);
  return preview({
    configFile: false,
    root: PAGES,
    logLevel: 'error',
    build: { outDir },
    preview: { host: '127.0.0.1', port: Number(process.env.TIDEWIRE_TEST_PORT ?? 4730) },
  });
}
