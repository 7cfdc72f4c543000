import { expect, test } from 'vitest';
import { templates } from '../../../src/library/templates.ts';
import { evaluate, expectClose, from, graph, mean, node, renderValues } from '../../support/gpu.ts';
import { ABOVE, centreOf, pixelOf, sceneOf, sheet, unit } from '../../support/scenes.ts';

const floor = (depth, color = '#00ff00') => ({
  mesh: sheet(),
  place: { position: [0, -depth, 0] },
  color,
});
const waterOf = (source) => ({ mesh: sheet(), color: from(source) });
const block = (size, position, color = '#ff0000') => ({
  mesh: node('box', { size }),
  place: { position },
  color,
});

test.each([
  [0.1, 200, 5],
  [0.01, 50, 2],
  [1, 2000, 30],
  [5, 12, 8],
])(
  "'water-thickness' is 1 over a floor 1 below, with near %f, far %f and height %f",
  async (near, far, height) => {
    const camera = { ...ABOVE, position: [0, height, 0], near, far };
    const doc = sceneOf(camera, [floor(1), waterOf('water.thickness')], {
      water: node('water-thickness'),
    });
    const found = (await renderValues(doc)).channel();
    expectClose([Math.min(...found), Math.max(...found)], [1, 1], 0.005);
  },
);

test('from a slant, thickness grows and the vertical depth does not', async () => {
  const read = (output) =>
    centreOf(
      sceneOf({ position: [0, 3, 4], fov: 2 }, [floor(1), waterOf(`water.${output}`)], {
        water: node('water-thickness'),
      }),
    );
  expectClose([(await read('thickness'))[0], (await read('vertical'))[0]], [5 / 3, 1], 0.01);
});

test("'depth-foam' hugs what meets the water, and nothing in front of it or far behind", async () => {
  const camera = { position: [0, 5, 7], target: [0, 0, 0], fov: 45 };
  const draws = [
    floor(4),
    block([1, 4, 1], [-2, -1, 0]),
    { mesh: node('sphere', { radius: 0.8 }), place: { position: [0, -0.2, 0] }, color: '#ff0000' },
    block([1, 0.5, 1], [2, 1.5, 1]),
    block([1, 0.5, 1], [2, -2, 1]),
    waterOf('blue'),
  ];
  const nodes = {
    foam: node('depth-foam'),
    blue: node('multiply', { a: from('foam'), b: [0, 0, 1] }),
  };
  const { at, width } = await renderValues(sceneOf(camera, draws, nodes), { width: 128 });
  const foamAt = (point) => at(...pixelOf(camera, point, width))[2];
  expectClose(
    [
      [-2, 0, 0.65],
      [0, 0, 0.9],
      [0.3, 0, 0.85],
    ].map(foamAt),
    [0.2, 0.2, 0.2],
  );
  expectClose(
    [
      [-2, 0, 2],
      [0, 0, 2],
    ].map(foamAt),
    [0, 0],
  );

  // The hovering and the sunken block are on the right: not even their edges have foam.
  const right = Array.from({ length: 44 * width }, (_, i) => at(84 + (i % 44), Math.floor(i / 44)));
  expect(right.some(([red]) => red === 1)).toBe(true);
  expect(Math.max(...right.map(([, , blue]) => blue))).toBe(0);
  // Nor does the top of the post, with open water behind it.
  const [x, y] = pixelOf(camera, [-2, 1, -0.5], width);
  expectClose(
    [-1, 0, 1].map((dy) => at(x, y + dy)[2]),
    [0, 0, 0],
  );
});

test('foam is a band, a gradient, or broken up by a texture', async () => {
  const foam = async (inputs) => (await evaluate('depth-foam', { thickness: 0.35, ...inputs }))[0];
  const styles = [
    {},
    { thickness: 0.71 },
    { style: 'gradient' },
    { style: 'textured', texture: 1 },
    { style: 'textured', texture: 0 },
  ];
  const found = [];
  for (const style of styles) found.push(await foam(style));
  expectClose(found, [0.2, 0, 0.1, 0.2, 0]);
});

/** The most red that refraction shows anywhere, apart from pixels that the post itself touches. */
async function redInTheWater(post, normal, inputs) {
  const nodes = {
    bent: node('refraction', { normal: unit(normal), strength: 0.2, ...inputs }),
    plain: node('scene-color'),
  };
  const render = async (source) =>
    (
      await renderValues(
        sceneOf({ position: [0, 3, 6] }, [floor(1), post, waterOf(source)], nodes),
        { width: 64 },
      )
    ).channel();
  const [straight, bent] = [await render('plain'), await render('bent.color')];
  expect(Math.max(...straight)).toBe(1);
  return Math.max(...bent.filter((_, i) => straight[i] === 0));
}

test("a red post in front of the water leaves no red in the 'refraction', unless the guard is off", async () => {
  const post = block([0.3, 2, 0.3], [0, 1.8, 3]);
  expect(await redInTheWater(post, [1, 0.2, 1], {})).toBeLessThan(1e-3);
  expect(await redInTheWater(post, [1, 0.2, 1], { guard: false })).toBeGreaterThan(0.9);
});

test('nor does something above the water and beyond it', async () => {
  const kite = block([2, 0.4, 0.1], [0, 0.4, -2]);
  expect(await redInTheWater(kite, [0, 1, 1], {})).toBeLessThan(1e-3);
  expect(await redInTheWater(kite, [0, 1, 1], { level: false })).toBeGreaterThan(0.9);
});

test.each([
  [0.02, 1.005],
  [3, 1.5],
])('under %f of water, refraction shifts by %f times its strength', async (depth, factor) => {
  const nodes = {
    here: node('surface'),
    bent: node('refraction', { normal: [0.6, 0, 0.8], strength: 0.2 }),
  };
  const doc = sceneOf(ABOVE, [floor(depth, from('here.screenUv')), waterOf('bent.color')], nodes);
  expectClose(await centreOf(doc), [0.5 + 0.6 * 0.2 * factor, 0.5], 0.002);
});

test("'absorption' and 'fresnel' give the reference values", async () => {
  expectClose(
    await evaluate('absorption', { color: 1, tint: 0, thickness: 2 }, { output: 'color' }),
    [0.4966, 0.8187, 0.8521],
    2e-4,
  );
  expectClose(
    await evaluate(
      'absorption',
      { color: 0, tint: 1, thickness: 1, scale: 2 },
      { output: 'color' },
    ),
    1 - 0.4966,
    2e-4,
  );
  expectClose(
    await evaluate('fresnel', { normal: [0, 1, 0], view: [Math.sqrt(0.75), 0.5, 0] }),
    0.050625,
    1e-5,
  );
});

test("'sun-glints' are in the mirror direction, and fade in the shallows", async () => {
  const glint = async (angle, thickness) => {
    const inputs = {
      sun: from('sun'),
      normal: [0, 1, 0],
      view: [0, Math.sin(angle), -Math.cos(angle)],
      thickness,
    };
    return (
      await centreOf(
        graph({
          sun: node('sun', { azimuth: 0, elevation: 0.5 }),
          glints: node('sun-glints', inputs),
        }),
      )
    )[0];
  };
  const peak = 4 * (1 - 0.75 * Math.sin(0.5));
  expectClose(
    [await glint(0.5, 2), await glint(0.5, 0.25), await glint(0.8, 2)],
    [peak, peak / 2, 0],
    0.1,
  );
});

test("'shore-fade' rises with thickness, and can fall with distance", async () => {
  const opacity = async (depth, inputs) =>
    (
      await centreOf(
        sceneOf(ABOVE, [floor(depth), waterOf('shore')], { shore: node('shore-fade', inputs) }),
      )
    )[0];
  const far = { distanceFade: true, fadeStart: 4, fadeEnd: 6 };
  expectClose(
    [await opacity(0.15, {}), await opacity(1, {}), await opacity(1, far)],
    [0.5, 1, 0.5],
    0.005,
  );
});

test("from above, still 'clear-water' is the absorbed floor and 2% of the sky", async () => {
  const nodes = { water: node('clear-water', { normal: [0, 0, 1], tint: 0, glints: 0 }) };
  const doc = sceneOf(ABOVE, [floor(2, 1), waterOf('water')], nodes, { scene: { background: 3 } });
  expectClose(
    await centreOf(doc),
    [0.4966, 0.8187, 0.8521].map((share) => 0.98 * share + 0.06),
    0.003,
  );
});

test("'cartoon-water' is foam at the shore and its deep colour far out", async () => {
  const nodes = { water: node('cartoon-water', { deep: '#0000ff', lines: 0 }) };
  expectClose(await centreOf(sceneOf(ABOVE, [floor(0.01), waterOf('water')], nodes)), [1, 1, 1]);
  expectClose(await centreOf(sceneOf(ABOVE, [floor(3), waterOf('water')], nodes)), [0, 0, 1]);
});

test('toon-water goes through a halftone, with more ink where it is darker', async () => {
  const doc = structuredClone(templates.get('toon-water'));
  const picture = doc.nodes.result.inputs.color;
  doc.nodes.print = node('halftone', { source: picture });
  // Red is the ink, and green is the luma that it stands for.
  doc.nodes.tone = node('luma', { color: picture, space: 'linear', weights: 'rec-601' });
  doc.nodes.both = node('combine', { x: from('print.mask'), y: from('tone') });
  doc.nodes.result.inputs.color = from('both.xy');
  const { channel } = await renderValues(doc, { width: 96, height: 60 });
  const [ink, luma] = [channel(0), channel(1)];
  for (const isPart of [(i) => luma[i] < 0.45, (i) => luma[i] >= 0.45]) {
    const pixels = [...ink.keys()].filter(isPart);
    expect(pixels.length).toBeGreaterThan(500);
    expectClose(
      mean(pixels.map((i) => ink[i])),
      mean(pixels.map((i) => 1 - Math.min(luma[i] / 0.8, 1) ** 2)),
      0.03,
    );
  }
});
