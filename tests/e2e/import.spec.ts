import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { encode } from 'fast-png';
import { test } from '../support/cli.ts';

test('import takes the files in a shader’s folder, and none from outside it', async ({ cli }) => {
  const header = { IMPORTED: { near: { PATH: 'near.png' }, far: { PATH: '../far.png' } } };
  const png = encode({ width: 1, height: 1, data: Uint8Array.of(10, 20, 30, 255) });
  mkdirSync(cli.path('shaders'));
  for (const name of ['shaders/near.png', 'far.png']) writeFileSync(cli.path(name), png);
  cli.write('shaders/a.vs', 'void main() { isf_vertShaderInit(); }');
  cli.write(
    'shaders/a.fs',
    `/*${JSON.stringify(header)}*/ void main() { gl_FragColor = IMG_THIS_PIXEL(near) + IMG_THIS_PIXEL(far); }`,
  );

  const { code, stderr } = await cli.run(['import', 'shaders/a.fs', '--out', 'a.json']);
  expect([code, stderr]).toEqual([
    0,
    expect.stringMatching(/warning: node "far": .*"far.png" did not come/),
  ]);
  const { nodes, assets } = JSON.parse(cli.read('a.json'));
  expect(nodes.a.inputs.vertex).toContain('isf_vertShaderInit');
  expect(
    Object.values(assets)
      .map(({ name }) => name)
      .sort(),
  ).toEqual(['near.png', 'stand-in-stone.png']);
  expect((await cli.run(['check', 'a.json'])).code).toBe(0);
});

test('import names the file and the cause of a fault, and writes nothing', async ({ cli }) => {
  cli.write('bad.frag', '\nvoid main() {');
  const { code, stderr } = await cli.run(['import', 'bad.frag', '--out', 'bad.json']);
  expect([code, stderr]).toEqual([
    1,
    expect.stringMatching(/^bad.frag: error: .*Line 2: This "{" has no "}"/),
  ]);
  expect(existsSync(cli.path('bad.json'))).toBe(false);
  expect((await cli.run(['import', 'bad.frag', '--out', 'bad.frag'])).code).toBe(2);
});

test('import names a dropped include and a uniform at zero, once each', async ({ cli }) => {
  cli.write(
    'a.frag',
    '#include <bsdfs>\nuniform float gain;\nvoid main() { gl_FragColor = vec4(gain); }',
  );
  const { code, stderr } = await cli.run(['import', 'a.frag', '--out', 'a.json']);
  expect([code, ...stderr.trim().split('\n')]).toEqual([
    0,
    expect.stringMatching(/warning: .*Line 1: #include <bsdfs> is left out/),
    expect.stringMatching(/warning: .*Line 2: .*"gain"/),
  ]);
});
