import { describe, expect, test } from 'vitest';
import { templates } from '../../../src/library/templates.ts';
import { evaluate, expectClose, from, graph, node, renderValues } from '../../support/gpu.ts';

const UP = [0, 1, 0];
const unit = (vector) => vector.map((value) => value / Math.hypot(...vector));
const dot = (a, b) => a.reduce((sum, value, i) => sum + value * b[i], 0);

/** A node lit by a sun in the +z, +y plane. */
async function lit(type, inputs, elevation, sun = {}, options = {}) {
  const doc = graph({
    sun: node('sun', { azimuth: 0, elevation, ...sun }),
    it: node(type, { ...inputs, sun: from('sun') }),
  });
  return (await renderValues(doc, { width: 1, compile: { live: true }, ...options })).at(0, 0);
}

describe('lighting', () => {
  test("'fresnel' follows Schlick", async () => {
    expectClose(
      await evaluate('fresnel', { normal: UP, view: [Math.sqrt(0.75), 0.5, 0] }),
      0.050625,
      1e-6,
    );
  });

  test("'lambert' adds the cosine of the 'sun' to the ambient light", async () => {
    const inputs = { color: 0.5, normal: UP, ambient: 0.1 };
    expectClose(await lit('lambert', inputs, Math.PI / 6, { intensity: 2 }), 0.5 * (0.1 + 2 * 0.5));
    expectClose(await lit('lambert', inputs, -0.2), 0.05);
  });

  test('the sun follows the pointer', async () => {
    const pointer = { position: [1, 0], velocity: [0, 0], down: false };
    const east = await lit(
      'lambert',
      { color: 1, normal: [1, 0, 0], ambient: 0 },
      0.85,
      { follow: [0.3, 0.1] },
      { pointer },
    );
    expectClose(east, Math.sin(0.3) * Math.cos(0.75));
  });

  test("'specular' is Blinn-Phong in a warm white", async () => {
    const highlight = 3 * Math.cos(0.05) ** 256;
    expectClose(
      await lit('specular', { normal: UP, view: UP }, Math.PI / 2 - 0.1),
      [highlight, 0.9 * highlight, 0.8 * highlight],
      0.02,
    );
  });

  test("'wave-scatter' glows towards the sun, and not away from it", async () => {
    const view = unit([0, 0.2, -1]);
    const glow = dot(view, unit([0, 0.3 - Math.sin(0.4), -Math.cos(0.4)])) ** 4 * 1.1 * 0.5;
    expectClose(
      await lit('wave-scatter', { normal: UP, view, crest: 0.5 }, 0.4),
      [0.49 * glow, 0.86 * glow, 0.79 * glow],
      0.003,
    );
    expectClose(await lit('wave-scatter', { normal: UP, view: [0, 0, 1] }, 0.4), [0, 0, 0]);
  });

  test("'sky' goes from ground through horizon to zenith, with a sun and clouds", async () => {
    const sky = { zenith: [0, 0, 1], horizon: [1, 0, 0], ground: [0, 1, 0], glow: 0, haze: 0.5 };
    expectClose(await lit('sky', { ...sky, direction: [1, 0, 0] }, 0.5), [1, 0, 0]);
    expectClose(await lit('sky', { ...sky, direction: UP }, 0.5), [
      Math.exp(-2),
      0,
      1 - Math.exp(-2),
    ]);
    expectClose(await lit('sky', { ...sky, direction: [0, -1, 0] }, 0.5), [0, 1, 0]);
    expectClose(await lit('sky', { ...sky, direction: UP, clouds: 1 }, 0.5), [1, 1, 1]);
    expect((await lit('sky', { ...sky, direction: UP }, Math.PI / 2))[1]).toBeGreaterThan(3);
  });

  test("'reflection' and 'environment' look a field up by direction", async () => {
    const lookUp = async (type, inputs, field = 'position') =>
      (
        await renderValues(
          graph({ field: node(field), it: node(type, { ...inputs, environment: from('field') }) }),
        )
      ).at(0, 0);
    expectClose(await lookUp('reflection', { normal: UP, view: [0.6, 0.8, 0] }), [-0.6, 0.8, 0]);
    expectClose(
      await lookUp('reflection', { normal: [1, 0, 0], view: [0.6, 0.8, 0], upwards: true }),
      [0.6, 0.8, 0],
    );
    expectClose(await lookUp('environment', { direction: [2, 2, 0] }, 'uv'), [0.75, 0.75]);
  });
});

describe("'raymarch-height'", () => {
  const march = (nodes, inputs, camera, output, size = { width: 1 }) =>
    renderValues(
      graph(
        {
          ...nodes,
          eye: node('camera', camera),
          land: node('raymarch-height', { ...inputs, camera: from('eye') }),
        },
        `land.${output}`,
      ),
      size,
    );
  const slope = {
    place: node('position'),
    parts: node('split', { value: from('place') }),
    rise: node('multiply', { a: from('parts.x'), b: 0.5 }),
  };

  test("meets a slope where the 'camera' looks, and gives its normal", async () => {
    const args = [
      slope,
      { height: from('rise'), top: 3 },
      { position: [0, 5, 0], target: [2, 1, -3] },
    ];
    expectClose((await march(...args, 'position')).at(0, 0), [2, 1, -3], 0.02);
    expectClose((await march(...args, 'distance')).at(0, 0), Math.hypot(2, 4, 3), 0.02);
    expectClose((await march(...args, 'normal')).at(0, 0), unit([-0.5, 1, 0]));
  });

  test('a rising ray meets ground that is higher than the camera', async () => {
    const position = await march(
      slope,
      { height: from('rise'), top: 5 },
      { position: [0, 1, 0], target: [4, 2, 0] },
      'position',
    );
    expectClose(position.at(0, 0), [4, 2, 0], 0.05);
  });

  test('a stormy sea has a true horizon, though grazing rays run out of steps', async () => {
    const waves = {
      swell: node('fbm', { scale: 0.15 }),
      waves: node('multiply', { a: from('swell'), b: 8 }),
    };
    const hit = await march(
      waves,
      { height: from('waves'), top: 8 },
      { position: [0, 9, 0], target: [0, 9, -1], fov: 10 },
      'hit',
      { width: 48, height: 32 },
    );
    expect(hit.channel()).toEqual([...Array(48 * 16).fill(0), ...Array(48 * 16).fill(1)]);
  });
});

test('in the risograph ocean the glitter moves with the pointer', async () => {
  const glitterCenter = async (x) => {
    const options = {
      width: 64,
      height: 44,
      pointer: { position: [x, 0.5], velocity: [0, 0], down: false },
      compile: { view: { path: ['glitter'], output: 'out' } },
    };
    const values = (await renderValues(templates.get('risograph-ocean'), options)).channel();
    return (
      dot(
        values,
        values.map((_, i) => i % 64),
      ) / values.reduce((a, b) => a + b)
    );
  };
  expect((await glitterCenter(1)) - (await glitterCenter(0))).toBeGreaterThan(10);
});
