import { test } from 'vitest';
import { expectField, fieldOf } from '../../support/fields.ts';
import { evaluate, expectClose } from '../../support/gpu.ts';

const WIDE = { width: 16, height: 8 };
const pointer = { position: [0.75, 0.25], velocity: [1, -2], down: true };

test.each([
  ['uv', (x, y) => [x / 2 + 0.5, y + 0.5]],
  ['point', (x, y) => [x, y]],
  ['position', (x, y) => [x, y, 0]],
])('%s over a wide picture', async (type, expected) => {
  expectField(await fieldOf(type, {}, WIDE), expected);
});

test.each([
  ['time', 'out', { time: 2.5 }, 2.5],
  ['resolution', 'size', { pixelRatio: 2 }, [8, 4]],
  ['resolution', 'aspect', {}, 2],
  ['resolution', 'texel', { pixelRatio: 2 }, [1 / 8, 1 / 4]],
  ['resolution', 'pixelRatio', { pixelRatio: 2 }, 2],
  ['frame', 'index', { frames: 4 }, 3],
  ['frame', 'first', { frames: 1 }, 1],
  ['frame', 'first', { frames: 2 }, 0],
  ['frame', 'deltaTime', { fps: 25 }, 0.04],
  ['pointer', 'uv', { pointer }, [0.75, 0.25]],
  ['pointer', 'point', { pointer }, [0.5, -0.25]],
  ['pointer', 'velocity', { pointer }, [1, -2]],
  ['pointer', 'down', { pointer }, 1],
])('%s.%s with %j', async (type, output, take, expected) => {
  expectClose(await evaluate(type, {}, { output, ...WIDE, ...take }), expected);
});

test('constants', async () => {
  expectClose(await evaluate('number', { value: -7.5 }), -7.5);
  expectClose(await evaluate('color', { value: '#ff800033' }), [1, 0.2159, 0, 0.2]);
  expectClose(await evaluate('reroute', { value: [1, 2, 3] }), [1, 2, 3]);
});
