import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { encode } from 'fast-png';
import { expect, test } from 'vitest';
import { dataUrl } from '../../../src/assets/media-file.ts';
import { glslByName, library } from '../../../src/library/library.ts';
import { exportOf } from '../../support/exports.ts';
import { from, graph, node } from '../../support/graphs.ts';

const FOLDERS = ['.ci', 'docs', 'glsl-lib', 'nodes', 'src', 'templates', 'tests'];
const REFUSED_BY_WINDOWS = /(^|\/)(con|prn|aux|nul|com\d|lpt\d)(\.|\/|$)|[<>:"\\|?*]|[. ](\/|$)/i;

function expectPortable(paths) {
  const folded = paths.map((path) => path.normalize().toLowerCase());
  expect(paths.filter((_, index) => folded.indexOf(folded[index]) !== index)).toEqual([]);
  expect(paths.filter((path) => REFUSED_BY_WINDOWS.test(path) || path.length > 200)).toEqual([]);
}

test('every path of the project can exist on macOS and Windows', () => {
  const inside = (folder) =>
    readdirSync(folder, { recursive: true }).map((path) => join(folder, path));
  const paths = [...readdirSync('.'), ...FOLDERS.flatMap(inside)];
  expectPortable(paths.map((path) => relative('.', path).replaceAll('\\', '/')));
});

test('so can the files of every export, whatever its parts are called', async () => {
  const names = ['aux', 'AUX', 'Nul', 'com1', 'Mist', 'mist', 'README', 'a:b?', 'long '.repeat(99)];
  const png = (shade) => encode({ width: 1, height: 1, data: new Uint8Array([shade, 0, 0, 255]) });
  const assets = Object.fromEntries(
    names.map((name, index) => [`file${index}`, { name, data: dataUrl('image/png', png(index)) }]),
  );
  // A texture takes its name from its node's id, and a pass from the node that it stores.
  const pictures = names.flatMap((name, index) => [
    [name, node('image', { file: `file${index}` })],
    [`${name}!`, node('add', { a: from(name), b: index && from(`kept${index - 1}`) })],
    [`kept${index}`, node('cache', { source: from(`${name}!`) })],
  ]);
  const flat = graph(Object.fromEntries(pictures), undefined, { name: 'CON', assets });
  const scene = graph({ prn: node('plane'), lpt1: node('draw-mesh', { mesh: from('prn') }) });
  const plain = graph({ con: node('cache', { source: '#102030' }) }, 'con', { name: 'nul' });

  for (const doc of [flat, scene]) {
    const { files } = await exportOf(doc, 'glsl');
    expectPortable(Object.keys(files));
    const { passes, textures, geometries } = JSON.parse(files['manifest.json']);
    const named = [
      ...passes.flatMap(({ vertex, fragment }) => [vertex, fragment]),
      ...[textures, geometries].flatMap(Object.values).map(({ file }) => file),
    ];
    // Were two parts to share a file, there would be fewer files than names.
    expect([...named, 'manifest.json', 'README.md'].sort()).toEqual(Object.keys(files).sort());
    expect(named.join()).toMatch(/aux|prn/);
  }
  for (const [doc, format, options] of [
    [flat, 'isf'],
    [scene, 'three', { material: 'lpt1' }],
    ...['html', 'three', 'postprocessing', 'shadertoy'].map((format) => [plain, format]),
  ])
    expectPortable(Object.keys((await exportOf(doc, format, options)).files));
});

test.runIf(existsSync('.git'))('Git checks text out with line feeds, even when set to CRLF', () => {
  for (const path of ['.ci/run', 'glsl-lib/structs/Light.glsl', 'src/cli/main.ts']) {
    const args = ['-c', 'core.autocrlf=true', 'cat-file', '--filters', `:${path}`];
    expect(execFileSync('git', args, { encoding: 'utf8' })).toMatch(/^[^\r]+$/);
  }
});

test('CRLF in the GLSL library changes nothing', () => {
  const files = readdirSync('glsl-lib', { recursive: true })
    .filter((path) => path.endsWith('.glsl'))
    .map((path) => [
      `glsl-lib/${path.replaceAll('\\', '/')}`,
      readFileSync(join('glsl-lib', path), 'utf8').replace(/\r?\n/g, '\r\n'),
    ]);
  expect(glslByName(Object.fromEntries(files))).toEqual(library.glsl);
});
