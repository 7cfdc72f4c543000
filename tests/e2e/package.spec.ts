import { once } from 'node:events';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { expect, test } from '@playwright/test';
import { decode } from 'fast-png';
import sirv from 'sirv';
import { build } from 'vite';
import { FLAT, run, serve } from '../support/cli.ts';

test.describe.configure({ mode: 'serial' });
test.use({ reducedMotion: 'reduce' });

const folder = mkdtempSync(join(tmpdir(), 'tidewire-package-'));
const at = (...names) => join(folder, ...names);
const bin = at('node_modules/tidewire/dist/cli/tidewire.js');

async function succeed(file, args, cwd = folder) {
  const { code, stdout, stderr } = await run(file, args, {
    cwd,
    shell: process.platform === 'win32' && file === 'npm',
  });
  expect(code, stdout + stderr).toBe(0);
  return stdout;
}

const tidewire = (...args) => succeed(process.execPath, [bin, ...args]);

/** Serves a folder below a path, and gives its address and all requests that the page makes. */
async function visit(page, root) {
  const files = sirv(root);
  const server = createServer((request, response) => {
    request.url = request.url.startsWith('/deep/down/')
      ? request.url.slice('/deep/down'.length)
      : '/none';
    files(request, response);
  });
  await once(server.listen(0, '127.0.0.1').unref(), 'listening');
  const url = `http://127.0.0.1:${server.address().port}/deep/down/`;
  const strays = [];
  page.on(
    'request',
    (request) =>
      /^http/.test(request.url()) && !request.url().startsWith(url) && strays.push(request.url()),
  );
  page.on('pageerror', (error) => strays.push(error.message));
  await page.goto(url);
  return strays;
}

test.beforeAll(async () => {
  // `dist` is built already, so a copy without the scripts is packed.
  const manifest = { ...JSON.parse(readFileSync('package.json', 'utf8')), scripts: {} };
  mkdirSync(at('source'));
  for (const name of manifest.files) cpSync(name, at('source', name), { recursive: true });
  writeFileSync(at('source/package.json'), JSON.stringify(manifest));
  const tarball = (await succeed('npm', ['pack', '--silent', './source'])).trim();
  writeFileSync(at('package.json'), '{ "type": "module" }');
  await succeed('npm', ['install', '--prefer-offline', '--no-audit', '--no-fund', `./${tarball}`]);
  writeFileSync(at('flat.json'), JSON.stringify({ ...FLAT, name: 'Flat' }));
});

test.afterAll(() => rmSync(folder, { recursive: true, force: true }));

test('the installed command renders a template', async () => {
  await succeed('npm', [
    'exec',
    '--no',
    '--',
    'tidewire',
    'render',
    'first-steps',
    '--size',
    '48x32',
    '--out',
    'a.png',
  ]);
  const { width, height, data } = decode(readFileSync(at('a.png')));
  expect([width, height]).toEqual([48, 32]);
  expect(new Set(data).size).toBeGreaterThan(20);
});

test('the installed command serves its editor', async ({ page }) => {
  const server = serve(bin, ['flat.json'], folder);
  try {
    await page.goto(await server.url);
    await expect(page).toHaveTitle(/Flat/);
  } finally {
    server.stop();
  }
});

test('the editor works below any path, and fetches nothing from elsewhere', async ({ page }) => {
  const strays = await visit(page, at('node_modules/tidewire/dist/editor'));
  await page.getByRole('button', { name: 'Export', exact: true }).click();
  await expect(page.getByRole('dialog').getByRole('status')).toContainText('index.html');
  expect(strays).toEqual([]);
});

test('the compiler runs in Node', async () => {
  const script = `import { compile } from 'tidewire/compiler';
    const [good, bad] = [compile(${JSON.stringify(FLAT)}), compile('{')];
    console.log(good.plan.passes.length, bad.diagnostics[0].code);`;
  expect(await succeed(process.execPath, ['--input-type=module', '-e', script])).toMatch(
    /1\S* syntax/,
  );
});

const APP = `import { WebGLRenderer } from 'three';
import { compile } from 'tidewire/compiler';
import { play } from 'tidewire/player';
import { createFlat } from './three/flat.js';
import type { createFlatEffect } from './postprocessing/flat.js';
import type { createDrawSeaMaterial } from './material/draw-sea-material.js';

const [left, right] = document.querySelectorAll('canvas');
const { plan } = compile(${JSON.stringify(FLAT)});
if (plan) await play(left, plan).setParameter('tint', '#ff8000');

const renderer = new WebGLRenderer({ canvas: right });
const picture = createFlat(renderer);
picture.parameters.tint = '#427b8a';
renderer.setAnimationLoop(() => picture.render({ time: 0 }));

export function misuse(effect: ReturnType<typeof createFlatEffect>, sea: ReturnType<typeof createDrawSeaMaterial>) {
  effect.parameters.tint = [1, 0, 0, 1];
  sea.update({ time: 0 });
  // @ts-expect-error: a colour is not a number
  picture.parameters.tint = 1;
  // @ts-expect-error: there is no such parameter
  effect.parameters.tone = 1;
  // @ts-expect-error: a plan is typed
  return plan?.pases;
}`;

test('a typed Vite app uses the entry points and a three export', async ({ page }) => {
  for (const format of ['three', 'postprocessing'])
    await tidewire('export', 'flat.json', '--format', format, '--out', format);
  await tidewire(
    'export',
    'gerstner-ocean',
    '--format',
    'three',
    '--material',
    'draw-sea',
    '--out',
    'material',
  );
  writeFileSync(at('main.ts'), APP);
  writeFileSync(
    at('index.html'),
    '<body style="margin:0;display:flex"><canvas style="width:300px;height:150px"></canvas><canvas></canvas><script type="module" src="main.ts"></script>',
  );

  const paths = {
    three: [resolve('node_modules/@types/three/index.d.ts')],
    postprocessing: [resolve('node_modules/postprocessing/build/types/index.d.ts')],
  };
  const compilerOptions = {
    strict: true,
    noEmit: true,
    module: 'nodenext',
    target: 'es2022',
    types: [],
    paths,
  };
  writeFileSync(at('tsconfig.json'), JSON.stringify({ compilerOptions, files: ['main.ts'] }));
  await succeed(process.execPath, [resolve('node_modules/typescript/bin/tsc')]);

  await build({
    root: folder,
    configFile: false,
    base: './',
    logLevel: 'error',
    build: { minify: false },
  });
  await page.setViewportSize({ width: 600, height: 150 });
  const strays = await visit(page, at('dist'));
  const ends = async () => {
    const { data, channels } = decode(await page.screenshot());
    return [[...data.slice(0, 3)], [...data.slice(-channels)].slice(0, 3)];
  };
  await expect.poll(ends).toEqual([
    [0xff, 0x80, 0],
    [0x42, 0x7b, 0x8a],
  ]);
  expect(strays).toEqual([]);
});
