import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { play } from '../../support/clips.ts';
import { expectClose, graph, node, renderer, renderValues } from '../../support/gpu.ts';
import { deepPng } from '../../support/media.ts';

const data = (file, inputs) =>
  graph({ n: node('image', { file: 'f', content: 'data', fit: 'stretch', ...inputs }) }, 'n', {
    assets: { f: file },
  });
const expectNumbers = (found, numbers) =>
  expectClose(
    [...found].map((value) => value * 65535),
    numbers,
    0.1,
  );

describe('a 16-bit PNG as data', () => {
  test.each([
    ['grey', [30001, 7], [30001, 30001, 30001, 65535, 7, 7, 7, 65535]],
    ['grey and alpha', [30001, 0, 7, 513], [30001, 30001, 30001, 0, 7, 7, 7, 513]],
    ['RGB', [1, 32769, 65534, 4, 5, 6], [1, 32769, 65534, 65535, 4, 5, 6, 65535]],
    ['RGBA', [1, 2, 3, 4, 50001, 50002, 50003, 50004], [1, 2, 3, 4, 50001, 50002, 50003, 50004]],
  ])('keeps every bit of %s, upright', async (_, samples, numbers) => {
    expectNumbers(
      (await renderValues(data(deepPng(1, 2, samples)), { width: 1, height: 2 })).data,
      numbers,
    );
  });

  test('is filtered as finely, when it is stretched and when it is shrunk', async () => {
    const stretched = await renderValues(data(deepPng(2, 1, [40000, 40008])), {
      width: 4,
      height: 1,
    });
    expectNumbers(stretched.channel(), [40000, 40002, 40006, 40008]);
    const stripes = deepPng(
      16,
      16,
      Array.from({ length: 256 }, (_, i) => 40000 + 10 * (i % 2)),
    );
    expectNumbers(
      (await renderValues(data(stripes), { width: 2 })).channel(),
      Array(4).fill(40005),
    );
  });

  test('is averaged down to 4096 a side, with a notice', async () => {
    const wide = deepPng(
      8192,
      1,
      Array.from({ length: 8192 }, (_, i) => (i % 2) * 65535),
    );
    const { faults, shoot } = await play(data(wide, { filter: 'nearest' }));
    expect(faults).toMatchObject([{ message: expect.stringMatching(/8192 × 1 .* 4096 × 1/) }]);
    expectClose((await shoot(0)).at(9, 9), 188, 1);
  });

  test('says what it loses on a device that cannot filter floats', async () => {
    const { has } = renderer.extensions;
    const lacking = vi
      .spyOn(renderer.extensions, 'has')
      .mockImplementation((name) => name !== 'OES_texture_float_linear' && has(name));
    onTestFinished(() => lacking.mockRestore());
    const file = deepPng(1, 1, [32768]);
    expect((await play(data(file, { filter: 'nearest' }))).faults).toEqual([]);
    const { faults, shoot } = await play(data(file));
    expect(faults).toMatchObject([
      { severity: 'warning', message: expect.stringMatching(/keeps 11 of its 16 bits/) },
    ]);
    expectClose((await shoot(0)).at(9, 9), 188, 1);
  });

  test('is named when it is damaged', async () => {
    const file = deepPng(4, 4, Array(16).fill(9));
    const { faults } = await play(data({ ...file, data: file.data.slice(0, 82) }));
    expect(faults[0].message).toMatch(/^"deep.png" could not be decoded: its PNG data is damaged/);
  });
});
