// Plain JavaScript, so that run-cli.js can load it without a build.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'vite';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
/** The package's dependencies. Everything else that the command line uses is bundled. */
export const CLI_PACKAGES = ['commander', 'open', 'playwright-core', 'three'];
const PREFIX = 'virtual:bundle/';

/** Code that runs somewhere else: in an exported file, or in the command line's browser. */
const BUNDLES = {
  html: { entry: 'src/standalone/page.ts', format: 'iife', minify: true },
  gallery: { entry: 'src/tools/gallery-page.ts', format: 'iife' },
  three: { entry: 'src/standalone/three.ts', format: 'es' },
  material: { entry: 'src/standalone/material.ts', format: 'es' },
  postprocessing: { entry: 'src/standalone/postprocessing.ts', format: 'es' },
  survey: { entry: 'src/tools/survey-page.ts', format: 'iife' },
  render: { entry: 'src/cli/render-page.ts', format: 'iife' },
  // An export carries these beside its player, under the names in src/standalone/carried-decoders.ts.
  animation: {
    entry: 'src/runtime/media/animation-decoder.ts',
    format: 'iife',
    minify: true,
    global: 'tidewireAnimation',
  },
  deepPng: {
    entry: 'src/assets/deep-png.ts',
    format: 'iife',
    minify: true,
    global: 'tidewireDeepPng',
  },
  webmIndex: {
    entry: 'src/assets/webm-index.ts',
    format: 'iife',
    minify: true,
    global: 'tidewireWebmIndex',
  },
};

/** The licences of the packages in a bundle, which ask to travel with their code. */
function notices(moduleIds) {
  const folders = moduleIds.flatMap(
    (id) => /^.*\/node_modules\/(?:@[^/]+\/)?[^/]+/.exec(id.replaceAll('\\', '/')) ?? [],
  );
  return [...new Set(folders)]
    .sort()
    .map((folder) => {
      const file = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
      const text = file ? readFileSync(join(folder, file), 'utf8').trim() : '';
      return `\n/*! Contains ${folder.split('node_modules/').at(-1)}.\n\n${text}\n*/\n`;
    })
    .join('');
}

/**
 * Bundles one entry into a single script. An ES module leaves its host's packages as imports, and
 * NAME-flat leaves out the code that builds meshes, and NAME-plain also that which loads media.
 */
export async function bundle(name) {
  const [base, variant] = name.split('-');
  const { entry, format, minify = false, global = 'Tidewire' } = BUNDLES[base];
  const noMedia = {
    find: /^.*\/media\/load\.ts$/,
    replacement: join(ROOT, 'src/standalone/no-media.ts'),
  };
  const noMeshes = {
    find: /^.*\/build-geometry\.ts$/,
    replacement: join(ROOT, 'src/standalone/no-meshes.ts'),
  };
  const carriedDecoders = {
    find: /^\.\/decoders\.ts$/,
    replacement: join(ROOT, 'src/standalone/carried-decoders.ts'),
  };
  const leftOut = { flat: [noMeshes], plain: [noMeshes, noMedia] }[variant] ?? [];
  const [{ output }] = await build({
    configFile: false,
    root: ROOT,
    logLevel: 'warn',
    resolve: { alias: entry.startsWith('src/standalone/') ? [...leftOut, carriedDecoders] : [] },
    build: {
      write: false,
      minify,
      target: 'es2022',
      lib: { entry, formats: [format], name: global },
      rolldownOptions: {
        external: format === 'es' ? ['three', 'postprocessing'] : [],
        output: { codeSplitting: false, comments: { legal: true, jsdoc: false } },
        experimental: { attachDebugInfo: 'none' },
        checks: { pluginTimings: false },
      },
    },
  });
  const [{ code, moduleIds }] = output;
  return { code: code + notices(moduleIds), moduleIds };
}

/** `import('virtual:bundle/NAME')` gives that script's text. With `lazy`, only when it is run. */
export function bundles({ lazy = false } = {}) {
  const id = { id: new RegExp(`^\0?${PREFIX}`) };
  return {
    name: 'tidewire:bundles',
    resolveId: { filter: id, handler: (source) => `\0${source.replace('\0', '')}` },
    load: {
      filter: id,
      async handler(source) {
        const name = source.slice(PREFIX.length + 1);
        if (lazy) {
          return `const { bundle } = await import(${JSON.stringify(import.meta.url)});
            export default (await bundle('${name}')).code;`;
        }
        const { code, moduleIds } = await bundle(name);
        for (const file of moduleIds) if (!/\0|node_modules/.test(file)) this.addWatchFile(file);
        return `export default ${JSON.stringify(code)};`;
      },
    },
  };
}
