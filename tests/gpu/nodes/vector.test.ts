import { test } from 'vitest';
import { expectField, fieldOf } from '../../support/fields.ts';
import { evaluate, expectClose, from, node } from '../../support/gpu.ts';

const { SQRT1_2 } = Math;

test.each([
  ['combine', 'xyzw', { x: 1, y: 2, z: 3, w: 4 }, [1, 2, 3, 4]],
  ['combine', 'xy', { x: 1, y: 2, z: 3 }, [1, 2, 0]],
  ['split', 'z', { value: [1, 2, 3] }, [3, 3, 3]],
  ['swizzle', 'xyzw', { value: [5, 6, 7], x: 'z', y: 'x', z: 'w' }, [7, 5, 0, 1]],
  ['length', 'out', { value: [2, -3, 6] }, 7],
  ['length', 'out', { value: '#ff0000' }, 1],
  ['distance', 'out', { a: [1, 1], b: [4, -3] }, 5],
  ['dot-product', 'out', { a: [1, 2, 3], b: [4, -5, 6] }, 12],
  ['normalize', 'out', { value: [3, -4] }, [0.6, -0.8]],
  ['normalize', 'out', { value: [0, 0, 0] }, [0, 0, 0]],
  ['cross-product', 'out', { a: [1, 2, 3], b: [4, 5, 6] }, [-3, 6, -3]],
  ['project', 'along', { value: [3, 1], onto: [2, 2] }, [2, 2]],
  ['project', 'across', { value: [3, 1], onto: [2, 2] }, [1, -1]],
  ['project', 'across', { value: [3, 1], onto: 0 }, [3, 1]],
  ['reflect', 'out', { incident: [1, -2, 3], normal: [0, 5, 0] }, [1, 2, 3]],
  // Snell: sin 45° / √2 = sin 30°.
  [
    'refract',
    'out',
    { incident: [1, -1, 0], normal: [0, 1, 0], ior: Math.SQRT2 },
    [0.5, -0.866, 0],
  ],
  ['refract', 'out', { incident: [1, -1, 0], normal: [0, 1, 0], ior: 0.5 }, [0, 0, 0]],
  ['rotate-vector', 'out', { value: [1, 2, 3], axis: [2, 2, 2], angle: 120 }, [3, 1, 2]],
  ['rotate-vector', 'out', { value: [1, 2, 3], axis: 0 }, [1, 2, 3]],
  ['from-angle', 'out', { angle: 150, length: 2 }, [-Math.sqrt(3), 1]],
])('%s.%s of %j', async (type, output, inputs, expected) => {
  expectClose(await evaluate(type, inputs, { output }), expected);
});

test('the normal of a bowl leans towards its middle', async () => {
  const nodes = { bowl: node('dot-product', { a: from('point'), b: from('point') }) };
  const picture = await fieldOf(
    'normal-from-height',
    { height: from('bowl'), strength: 0.5 },
    { nodes },
  );
  expectField(picture, (x, y) => [-x, -y, 1].map((part) => part / Math.hypot(x, y, 1)));
});

test('ground that rises into the distance faces the viewer', async () => {
  const nodes = { parts: node('split', { value: from('point') }) };
  const inputs = { height: from('parts.y'), strength: 1, up: 'y' };
  expectField(await fieldOf('normal-from-height', inputs, { nodes }), () => [0, SQRT1_2, SQRT1_2]);
});
