import { existsSync, mkdirSync, readdirSync } from 'node:fs';
import { expect } from '@playwright/test';
import { FLAT, test } from '../support/cli.ts';

const WITHOUT_BROWSER = { PATH: '', CHROME_PATH: '' };
const BROKEN = {
  tidewire: 1,
  nodes: {
    sum: { type: 'addd' },
    result: { type: 'output', inputs: { color: { from: 'sum.out' } } },
  },
};

test('check, compile and the lists need no browser', async ({ cli }) => {
  cli.write('flat.json', FLAT);
  const run = async (...args) => {
    const { code, stdout, stderr } = await cli.run(args, WITHOUT_BROWSER);
    expect({ code, stderr }).toEqual({ code: 0, stderr: '' });
    return stdout;
  };
  expect(await run('check', 'flat.json')).toContain('ok, 1 node in 1 pass');
  expect(JSON.parse(await run('compile', 'flat.json')).passes).toHaveLength(1);
  expect(JSON.parse(await run('nodes', '--json')).map(({ id }) => id)).toContain('kawase-blur');
  const ids = JSON.parse(await run('templates', '--json')).map(({ id }) => `${id}.tidewire.json`);
  expect(ids.sort()).toEqual(readdirSync('templates').sort());
  expect(await run('nodes')).toMatch(/^ {2}kawase-blur +A wide/m);
  expect(await run('render', '--help')).toContain('Examples:');
  expect(await run('link', 'flat.json')).toMatch(/^http:\S+#graph=[\w-]+\n$/);
});

test('a fault in the input exits with 1, names its cause and writes nothing', async ({ cli }) => {
  cli.write('flat.json', FLAT);
  cli.write('broken.json', BROKEN);
  cli.write('aside.json', { ...FLAT, nodes: { ...FLAT.nodes, unused: { type: 'addd' } } });
  cli.write('cut.json', '{\n  "tidewire": 1,\n  "nodes": {');
  const render = ['render', 'flat.json', '--out', 'out/a.png'];
  for (const [args, message, env] of [
    [
      ['check', 'broken.json'],
      /^broken\.json:1:\d+: error: node "sum": .*"addd".*Did you mean "add"/,
    ],
    [['check', 'aside.json'], /node "unused"/],
    [['check', 'cut.json'], /^cut\.json:3:13: error: .*ends here/],
    [['compile', 'absent.json'], /absent\.json.*no such file or template/],
    [['edit', 'cut.json', '--no-open', '--port', '0'], /cut\.json:3/],
    [['export', 'broken.json', '--format', 'glsl', '--out', 'out'], /node "sum"/],
    [['export', 'flat.json', '--format', 'glsl', '--out', 'flat.json'], /a file stands where/],
    [[...render, '--set', 'tnit=#fff'], /no parameter "tnit".*Did you mean "tint"/],
    [[...render, '--set', 'tint=reddish'], /needs a colour/],
    [render, /CHROME_PATH is "nowhere"/, { CHROME_PATH: 'nowhere' }],
  ]) {
    const { code, stdout, stderr } = await cli.run(args, env);
    expect({ code, stdout, stderr }).toEqual({
      code: 1,
      stdout: '',
      stderr: expect.stringMatching(message),
    });
    expect(stderr).not.toMatch(/^\s+at /m);
  }
  expect(existsSync(cli.path('out'))).toBe(false);
});

test('wrong usage exits with 2', async ({ cli }) => {
  const render = ['render', 'flat.json', '--out', 'a.png'];
  for (const args of [
    [],
    ['paint'],
    ['check'],
    ['export', 'flat.json', '--format', 'gif', '--out', 'out'],
    ['render', 'flat.json', '--out', 'a.jpg'],
    [...render, '--size', '8193x10'],
    [...render, '--size', '0x10'],
    [...render, '--frames', '1.5'],
    [...render, '--time', ''],
    [...render, '--set', 'tint'],
  ]) {
    expect((await cli.run(args)).code, args.join(' ')).toBe(2);
  }
});

test('an export that cannot write one file changes none', async ({ cli }) => {
  cli.write('flat.json', FLAT);
  mkdirSync(cli.path('out/manifest.json'), { recursive: true });
  cli.write('out/result.frag', 'mine');
  const { code, stderr } = await cli.run([
    'export',
    'flat.json',
    '--format',
    'glsl',
    '--out',
    'out',
  ]);
  expect({ code, stderr }).toEqual({ code: 1, stderr: expect.stringContaining('it is a folder') });
  expect(readdirSync(cli.path('out')).sort()).toEqual(['manifest.json', 'result.frag']);
  expect(cli.read('out/result.frag')).toBe('mine');
});

test("render takes the graph's size, and keeps the colour of faint pixels", async ({ cli }) => {
  cli.write('flat.json', FLAT);
  const args = ['--set', 'ink colour=427b8a03', '--pixel-ratio', '2', '--out', 'new/a.png'];
  expect((await cli.run(['render', 'flat.json', ...args])).code).toBe(0);
  const { width, height, data } = cli.png('new/a.png');
  expect([width, height, ...data.slice(-4)]).toEqual([12, 8, 0x42, 0x7b, 0x8a, 3]);
});

test('render draws upright, 8192 wide, with the last frame at the time asked', async ({ cli }) => {
  // Red is v, and green the time of the frame before.
  cli.write('clock.json', {
    tidewire: 1,
    nodes: {
      uv: { type: 'uv' },
      axes: { type: 'split', inputs: { value: { from: 'uv.out' } } },
      now: { type: 'time' },
      before: { type: 'previous-frame', inputs: { source: { from: 'now.out' } } },
      both: { type: 'combine', inputs: { x: { from: 'axes.y' }, y: { from: 'before.out' } } },
      result: { type: 'output', inputs: { color: { from: 'both.xy' } } },
    },
  });
  const args = ['--size', '8192x2', '--time', '0.75', '--frames', '3', '--fps', '4'];
  expect(await cli.run(['render', 'clock.json', ...args, '--out', 'a.png'])).toMatchObject({
    code: 0,
  });
  const { width, data } = cli.png('a.png');
  // In sRGB, 0.25, 0.5 and 0.75 are 137, 188 and 225.
  expect([width, ...data.slice(0, 2), ...data.slice(-4, -2)]).toEqual([8192, 225, 188, 137, 188]);
});
