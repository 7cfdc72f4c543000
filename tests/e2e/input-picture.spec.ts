import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { decode } from 'fast-png';
import { testBrowser } from '../../src/tools/test-browser.ts';

const MEDIA = 'tests/fixtures/media';
const env = { ...process.env, CHROME_PATH: (await testBrowser()).executablePath };
const tidewire = (...args) =>
  spawnSync('node', ['dist/cli/tidewire.js', ...args], { env, encoding: 'utf8' });

function graphOf(type, inputs, assets) {
  const path = test.info().outputPath('graph.tidewire.json');
  const nodes = {
    [type]: { type, inputs },
    output: { type: 'output', inputs: { color: { from: `${type}.out` } } },
  };
  writeFileSync(path, JSON.stringify({ tidewire: 1, nodes, assets }));
  return path;
}

for (const [file, color] of [
  ['rotated.jpg', [200, 50, 50]],
  ['clock.webm', [188, 188, 188]],
]) {
  test(`render --image takes ${file}`, () => {
    const out = test.info().outputPath('out.png');
    const options = [
      '--image',
      `${MEDIA}/${file}`,
      '--size',
      '32x16',
      '--time',
      '0.5',
      '--out',
      out,
    ];
    expect(tidewire('render', graphOf('input-picture'), ...options).status).toBe(0);
    const { data } = decode(readFileSync(out));
    color.forEach((value, channel) => expect(Math.abs(data[channel] - value)).toBeLessThan(5));
  });
}

test('render --image names what is wrong with the file or the graph', () => {
  const render = (type, image) =>
    tidewire('render', graphOf(type), '--image', image, '--out', test.info().outputPath('out.png'));
  const refusal = (cause) => ({ status: 1, stderr: expect.stringMatching(cause) });
  expect(render('input-picture', 'missing.png')).toMatchObject(
    refusal(/missing.png.*no such file/),
  );
  expect(render('input-picture', 'package.json')).toMatchObject(refusal(/is not an image/));
  expect(render('uv', `${MEDIA}/rgb.png`)).toMatchObject(refusal(/takes no picture/));
});

test('an exported page carries its glyph atlas, and a missing font is named', () => {
  const out = test.info().outputPath('site');
  const graph = graphOf('glyphs', { font: 'No Such Font' });
  expect(tidewire('export', graph, '--format', 'html', '--out', out)).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('The font "No Such Font" is not installed'),
  });
  expect(readFileSync(`${out}/index.html`, 'utf8')).toContain('data:image/png;base64,iVBOR');
});

test('render --image plays a GIF', () => {
  const out = test.info().outputPath('out.png');
  const options = [
    '--image',
    `${MEDIA}/walk.gif`,
    '--size',
    '32x16',
    '--time',
    '0.7',
    '--out',
    out,
  ];
  expect(tidewire('render', graphOf('input-picture'), ...options).status).toBe(0);
  expect([...decode(readFileSync(out)).data.subarray(-4)]).toEqual([50, 160, 70, 255]);
});

test('check, export and render say what the editor says about a file, once', () => {
  const data = `data:image/gif;base64,${readFileSync(`${MEDIA}/walk.gif`, 'base64')}`;
  const graph = graphOf('image', { file: 'f' }, { f: { name: 'walk.gif', data } });
  for (const command of [
    ['check', graph],
    ['export', graph, '--format', 'html', '--out', test.info().outputPath('site')],
    ['render', graph, '--size', '4x4', '--out', test.info().outputPath('out.png')],
  ]) {
    const { status, stderr } = tidewire(...command);
    expect(status).toBe(0);
    expect(stderr.match(/node "image": "walk.gif" has 4 frames/g)).toHaveLength(1);
  }
});
