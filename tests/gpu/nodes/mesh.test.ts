import { expect, test } from 'vitest';
import { dataUrl, glb } from '../../support/glb.ts';
import { expectClose, from, mean, node, renderValues } from '../../support/gpu.ts';
import { ABOVE, AHEAD, centreOf, pixelOf, sceneOf, sheet, unit } from '../../support/scenes.ts';

const surface = { here: node('surface') };
const POSITION = from('here.position');
const NORMAL = from('here.normal');
const above = (x, z) => ({ position: [x, 5, z], target: [x, 0, z], fov: 5 });

/** The point of a mesh that the camera's axis meets. */
const hit = (camera, mesh, rest = {}, nodes = {}) =>
  centreOf(sceneOf(camera, [{ mesh, color: POSITION, ...rest }], { ...surface, ...nodes }));

test.each([
  ['plane', { size: [4, 1] }, [1.9, 0.4], 0],
  ['box', { size: [2, 3, 1] }, [0.9, 0.4], 1.5],
  ['sphere', { radius: 2 }, [1.2, 0], 1.6],
  ['cylinder', { radius: 1, height: 3 }, [0.6, 0.6], 1.5],
  ['cone', { radius: 1, height: 2 }, [0.25, 0], 0.5],
  ['torus', { radius: 2, thickness: 0.5 }, [2.3, 0], 0.4],
])('the top of a %s is where its sizes say', async (type, inputs, [x, z], y) => {
  expectClose(await hit(above(x, z), node(type, inputs)), [x, y, z], 0.01);
});

test('a knot reaches its radius plus its thickness', async () => {
  const camera = { position: [5, 0, 0], target: [0, 0, 0], fov: 5 };
  expectClose(await hit(camera, node('knot', { radius: 1.5, thickness: 0.2 })), [1.7, 0, 0], 0.01);
});

test.each([
  ['lighthouse', 3.04],
  ['octopus', 0.98],
  ['buoy', 1],
  ['boat', 1.89],
  ['lifebelt', 0.13],
  ['rocks', 0.8],
  ['palm', 1.97],
  ['pine', 2.05],
  ['reeds', 1.45],
  ['water-lily', 0.25],
  ['koi', 0.1],
])('%s is about %f high, and painted', async (type, height) => {
  const reach = 1.2 * Math.max(height, 0.5);
  const camera = { position: [0, 0, 50], fov: (Math.atan(reach / 50) * 360) / Math.PI };
  const doc = sceneOf(camera, [{ mesh: node(type) }], {}, { scene: { background: '#00000000' } });
  const { at } = await renderValues(doc, { width: 96 });
  const rows = Array.from({ length: 96 }, (_, y) => Array.from({ length: 96 }, (_, x) => at(x, y)));
  const top = rows.findLastIndex((row) => row.some(([, , , alpha]) => alpha > 0));
  expectClose(((top + 0.5) / 48 - 1) * reach, height, 0.2);
  expect(new Set(rows.flat().map(([red]) => red.toFixed(2))).size).toBeGreaterThan(2);
});

test("'transform-mesh' scales, turns and moves, and keeps normals perpendicular", async () => {
  const place = { scale: [4, 1, 1], rotation: [0, 0, 10], spin: [0, 0, 10], position: [1, 0.5, 0] };
  const slope = (color) =>
    centreOf(sceneOf(above(2, 0), [{ mesh: sheet(1), place, color }], surface), { time: 2 });
  expectClose(await slope(POSITION), [2, 0.5 + Math.tan(Math.PI / 6), 0], 0.005);
  expectClose(await slope(NORMAL), [-0.5, Math.sqrt(0.75), 0], 0.005);
  const squashed = await hit(above(1.2, 0), node('sphere'), {
    place: { scale: [2, 1, 1] },
    color: NORMAL,
  });
  expectClose(squashed, unit([1.2 / 4, 0.8, 0]), 0.01);
});

/** Height 0.5x + 0.25z. */
const RAMP = {
  at: node('position'),
  ramp: node('dot-product', { a: from('at'), b: [0.5, 0, 0.25] }),
};

test("'terrain' takes its height and normal from a field", async () => {
  const mesh = node('terrain', {
    height: from('ramp'),
    amplitude: 2,
    size: [6, 3],
    segments: 8,
    focus: 0.5,
  });
  expectClose(await hit(above(1, 1), mesh, {}, RAMP), [1, 1.5, 1], 0.005);
  expectClose(await hit(above(1, 1), mesh, { color: NORMAL }, RAMP), unit([-1, 1, -0.5]), 0.005);
  const nodes = { uv: node('uv'), parts: node('split', { value: from('uv') }) };
  const stretched = node('terrain', { height: from('parts.y'), coordinates: 'uv', segments: 4 });
  expectClose(await hit(above(0, -1), stretched, {}, nodes), [0, 0.75, -1], 0.005);
});

test.each([
  ['rebuilt', unit([-0.5, 1, -0.25])],
  ['flat', unit([-0.5, 1, -0.25])],
  ['mesh', [0, 1, 0]],
])("'draw-mesh' displaces by a field, with %s normals", async (normals, expected) => {
  const draw = { displacement: from('ramp'), normals, color: NORMAL };
  expectClose(await hit(above(1, 0.3), sheet(4, 4), draw, RAMP), expected, 0.005);
});

test("'per-vertex' interpolates between vertices, and sees the displaced mesh", async () => {
  const nodes = {
    ...RAMP,
    squared: node('multiply', { a: POSITION, b: POSITION }),
    coarse: node('per-vertex', { value: from('squared') }),
  };
  // The corners are at ±2, and are lifted by 3.
  const draw = { color: from('coarse'), displacement: 3 };
  expectClose(await hit(above(0.5, 0), sheet(4), draw, nodes), [4, 9, 4], 0.02);
});

test("'surface' gives the frame, view and depth of a mesh", async () => {
  const camera = { position: [0, 3, 4], target: [0, 0, 0], fov: 5 };
  const expected = {
    tangent: [0, 0, -1],
    bitangent: [-1, 0, 0],
    view: [0, 0.6, 0.8],
    depth: 5,
    screenUv: [0.5, 0.5],
  };
  for (const [output, value] of Object.entries(expected)) {
    const draw = { place: { rotation: [0, 90, 0] }, color: from(`here.${output}`) };
    expectClose(await hit(camera, sheet(2), draw), value, 0.005);
  }
});

test("'scatter-instances' places copies on a height, and thins them by a density", async () => {
  const camera = { position: [0, 40, 0.001], target: [0, 0, 0], fov: 7 };
  const nodes = {
    ...surface,
    ...RAMP,
    tile: sheet(0.5),
    keep: node('step', { edge: -0.5, value: from('ramp') }),
  };
  const grid = {
    mesh: from('tile'),
    layout: 'grid',
    count: 4,
    area: [4, 4],
    minScale: 1,
    maxScale: 1,
  };
  const mesh = node('scatter-instances', { ...grid, height: from('ramp'), density: from('keep') });
  const { at } = await renderValues(
    sceneOf(camera, [{ mesh, color: from('here.height') }], nodes),
    { width: 48 },
  );
  const heights = [
    [1, 1],
    [1, -1],
    [-1, 1],
    [-1, -1],
  ].map(([x, z]) => at(...pixelOf(camera, [x, 0, z], 48))[0]);
  expectClose(heights, [0.75, 0.25, -0.25, 0], 0.005);
});

test('a scatter of a scatter draws every pair, each with its own number', async () => {
  const grid = { layout: 'grid', count: 4, minScale: 1, maxScale: 1, turn: 0 };
  const nodes = {
    ...surface,
    tile: sheet(0.6),
    inner: node('scatter-instances', { ...grid, mesh: from('tile'), area: [1.2, 1.2] }),
  };
  const mesh = node('scatter-instances', { ...grid, mesh: from('inner'), area: [2.4, 2.4] });
  const { at } = await renderValues(
    sceneOf(ABOVE, [{ mesh, color: from('here.instance') }], nodes),
    { width: 32 },
  );
  const found = Array.from(
    { length: 16 },
    (_, i) => at(5 + 7 * (i % 4), 5 + 7 * Math.floor(i / 4))[0],
  );
  expect(found.toSorted((a, b) => a - b)).toEqual([...found.keys()]);
});

test('an even scatter overlaps less than a random one', async () => {
  const covered = async (layout) => {
    const mesh = node('scatter-instances', {
      mesh: from('tile'),
      layout,
      count: 200,
      minScale: 1,
      maxScale: 1,
    });
    return mean(
      (
        await renderValues(sceneOf(ABOVE, [{ mesh, color: 1 }], { tile: sheet(0.2) }), {
          width: 48,
        })
      ).channel(),
    );
  };
  expect(await covered('even')).toBeGreaterThan((await covered('random')) + 0.05);
});

test("'model' draws a GLB in its base colour, where its nodes put it", async () => {
  const assets = {
    a: { name: 'a.glb', data: dataUrl(glb({ nodes: [{ mesh: 0, translation: [-1, 0, 0] }] })) },
  };
  const { at } = await renderValues(
    sceneOf(AHEAD, [{ mesh: node('model', { file: 'a', fit: false }) }], {}, { assets }),
    { width: 16 },
  );
  expectClose(at(...pixelOf(AHEAD, [-0.5, 0.5, 0], 16)), [0.5, 0.25, 0.125]);
  expectClose(at(...pixelOf(AHEAD, [0.5, 0.5, 0], 16)), [0, 0, 0]);
});
