import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { decode } from 'fast-png';
import { testBrowser } from '../../src/tools/test-browser.ts';

const MEDIA = 'tests/fixtures/media';
const env = { ...process.env, CHROME_PATH: (await testBrowser()).executablePath };
const tidewire = (...args) =>
  spawnSync('node', ['dist/cli/tidewire.js', ...args], { env, encoding: 'utf8' });

function graphOf(type) {
  const path = test.info().outputPath('graph.tidewire.json');
  const nodes = {
    [type]: { type },
    output: { type: 'output', inputs: { color: { from: `${type}.out` } } },
  };
  writeFileSync(path, JSON.stringify({ tidewire: 1, nodes }));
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

test('an exported page carries its glyph atlas', () => {
  const out = test.info().outputPath('site');
  expect(tidewire('export', graphOf('glyphs'), '--format', 'html', '--out', out).status).toBe(0);
  expect(readFileSync(`${out}/index.html`, 'utf8')).toContain('data:image/png;base64,iVBOR');
});
