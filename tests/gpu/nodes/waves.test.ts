import { Vector3 } from 'three';
import { expect, test } from 'vitest';
import {
  evaluate,
  expectClose,
  from,
  graph,
  largestDifference,
  mean,
  node,
  renderValues,
} from '../../support/gpu.ts';
import { centreOf, sceneOf, sheet, unit } from '../../support/scenes.ts';

/** The point for a spot (x, z) of the ground. */
const ground = (x, z) => [x, -z];

function gerstner({ direction, steepness, wavelength }, x, z, time) {
  const [k, [dx, dz]] = [(2 * Math.PI) / wavelength, unit(direction)];
  const phase = k * (dx * x + dz * z - Math.sqrt(9.8 / k) * time);
  return new Vector3(dx * Math.cos(phase), Math.sin(phase), dz * Math.cos(phase)).multiplyScalar(
    steepness / k,
  );
}

test("'gerstner-wave' moves a point by the reference value", async () => {
  const found = await evaluate(
    'gerstner-wave',
    { point: ground(0, 0.25) },
    { output: 'offset', time: 1 },
  );
  expectClose(found, [0, -0.0081, -0.1589], 2e-4);
});

test("the normals of 'gerstner-wave' and 'wind-waves' are those of the moved surface", async () => {
  for (const type of ['gerstner-wave', 'wind-waves']) {
    const read = async (output, x, z) =>
      new Vector3(
        ...(await evaluate(
          type,
          { direction: [1, 2], point: ground(x, z) },
          { output, time: 0.3 },
        )),
      );
    const moved = async (x, z) => (await read('offset', x, z)).add(new Vector3(x, 0, z));
    const east = (await moved(0.42, 0.2)).sub(await moved(0.38, 0.2));
    const south = (await moved(0.4, 0.22)).sub(await moved(0.4, 0.18));
    const normal = await read('normal', 0.4, 0.2);
    expect(normal.y).toBeLessThan(0.9995);
    expectClose(normal.toArray(), south.cross(east).normalize().toArray(), 0.005);
  }
});

test("'wave-sum', 'cross-waves' and 'height-color' follow their formulas", async () => {
  const parts = { a: [1, 0, 0], b: [0, 2, 0], c: [0, 0, 3], d: [1, 1, 1], lift: 0.5 };
  expectClose(await evaluate('wave-sum', parts, { output: 'offset' }), [2, 3.5, 4]);
  expectClose(
    await evaluate('cross-waves', { point: ground(0.3, 0.7) }, { time: 2 }),
    0.1 * Math.cos(5.5) * Math.sin(3.5),
  );
  const colors = { low: '#ff0000', high: '#0000ff', brightness: 2 };
  expectClose(await evaluate('height-color', { ...colors, height: 0.5 }), [1.38, 0, 0.62]);
  expectClose(await evaluate('height-color', { ...colors, height: -3 }), [2, 0, 0]);
});

test("'perlin-fbm' is a weighted mean of octaves that drifts as one", async () => {
  const first = await evaluate('perlin-noise', { point: [1.3, 2.1], scale: 0.4 });
  expectClose(await evaluate('perlin-fbm', { point: [1.3, 2.1], persistence: 0 }), first);
  expectClose(
    await evaluate('perlin-fbm', { point: [0.3, 1.1] }, { time: 2 }),
    await evaluate('perlin-fbm', { point: [1.3, 2.1] }),
  );
});

test("'water-lines' are thin, add at most their strength, and tile twice", async () => {
  const { at, channel } = await renderValues(graph({ lines: node('water-lines') }), {
    width: 128,
    time: 3,
  });
  expectClose([Math.min(...channel()), Math.max(...channel())], [0, 0.1]);
  expect(mean(channel())).toBeLessThan(0.035);
  for (let i = 0; i < 64; i++)
    expectClose([at(i + 64, 20)[0], at(20, i + 64)[0]], [at(i, 20)[0], at(20, i)[0]], 0.002);
});

test("'caustics' move, and are absent on dry land", async () => {
  const render = (depth, time) =>
    renderValues(graph({ net: node('caustics', { depth }) }), { width: 32, time });
  const wet = await render(0.5, 0);
  expect(Math.max(...wet.channel())).toBeGreaterThan(3 * mean(wet.channel()));
  expect(largestDifference(wet, await render(0.5, 1))).toBeGreaterThan(0.2);
  expect(Math.max(...(await render(-0.1, 0)).channel())).toBe(0);
});

test("'underwater-wobble' shifts the middle by its amount, and holds the edges", async () => {
  const doc = graph({
    uv: node('uv'),
    wobble: node('underwater-wobble', { source: from('uv'), amount: 0.04 }),
  });
  const { at } = await renderValues(doc, { width: 101, time: 0.5 });
  expectClose(at(50, 50), [0.5 + 0.04 * Math.sin(1), 0.5 + 0.04 * Math.sin(0.8)]);
  expectClose(at(0, 100), [0.005, 0.995]);
});

const [X, Z] = [0.7, -0.4];
const OVER_THE_SPOT = { position: [X, 9, Z], target: [X, 0, Z], fov: 1 };
const STEEP = [
  { direction: [0, -1], steepness: 0.6, wavelength: 2 },
  { direction: [1, -1], steepness: 0.3, wavelength: 3 },
];
const SEAS = {
  Gerstner: {
    a: node('gerstner-wave', STEEP[0]),
    b: node('gerstner-wave', STEEP[1]),
    sea: node('add', { a: from('a.offset'), b: from('b.offset') }),
  },
  cross: { sea: node('cross-waves') },
};

function afloat(sea, output, inputs = {}) {
  const nodes = {
    ...sea,
    here: node('surface'),
    raft: sheet(0.2),
    moored: node('transform-mesh', { mesh: from('raft'), position: [X, 0, Z] }),
  };
  const mesh = node('buoyancy', {
    mesh: from('moored'),
    waves: from('sea'),
    footprint: 0.02,
    ...inputs,
  });
  return sceneOf(OVER_THE_SPOT, [{ mesh, color: from(`here.${output}`) }], nodes);
}

function water(sea, output) {
  const draw = {
    mesh: sheet(1.2, 64),
    place: { position: [X, 0, Z] },
    displacement: from('sea'),
    epsilon: 0.002,
  };
  return sceneOf(OVER_THE_SPOT, [{ ...draw, color: from(`here.${output}`) }], {
    ...sea,
    here: node('surface'),
  });
}

test.each(Object.keys(SEAS))(
  "'buoyancy' keeps a mesh at the height and slope of %s waves",
  async (name) => {
    const heights = [];
    for (const time of [0, 0.45, 0.8, 1.9]) {
      const surface = await centreOf(water(SEAS[name], 'position'), { time });
      expectClose(await centreOf(afloat(SEAS[name], 'position'), { time }), surface, 0.003);
      heights.push(surface[1]);
    }
    expect(Math.max(...heights) - Math.min(...heights)).toBeGreaterThan(0.05);
    expectClose(
      await centreOf(afloat(SEAS[name], 'normal')),
      await centreOf(water(SEAS[name], 'normal')),
      0.02,
    );
  },
);

test('buoyancy finds the water that Gerstner waves carry to the spot', async () => {
  const offset = ({ x, z }) =>
    STEEP.reduce((sum, wave) => sum.add(gerstner(wave, x, z, 0.45)), new Vector3());
  let rest = new Vector3(X, 0, Z);
  for (let round = 0; round < 300; round++) rest = new Vector3(X, 0, Z).sub(offset(rest));
  expect(Math.abs(offset(rest).y - offset({ x: X, z: Z }).y)).toBeGreaterThan(0.02);
  expectClose(
    await centreOf(afloat(SEAS.Gerstner, 'height', { sink: 0.1 }), { time: 0.45 }),
    offset(rest).y - 0.1,
    0.002,
  );
});
