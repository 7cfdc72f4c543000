import { Quaternion, Vector3 } from 'three';
import { expect, test } from 'vitest';
import { evaluate, expectClose, from, graph, mean, node, renderValues } from '../../support/gpu.ts';
import { AHEAD, centreOf, sceneOf, unit } from '../../support/scenes.ts';

const UP = [0, 1, 0];
const raised = (angle) => [0, Math.sin(angle), -Math.cos(angle)];

/** A level surface, with the sun towards +z and the eye towards −z. */
async function lit(type, elevation, inputs) {
  const sun = node('sun', { azimuth: 0, elevation });
  return centreOf(
    graph({
      sun,
      shaded: node(type, { sun: from('sun'), normal: UP, color: 0.5, ambient: 0.1, ...inputs }),
    }),
  );
}

test("'phong' adds a highlight around the mirror direction", async () => {
  const found = await lit('phong', 0.6, { view: raised(0.9), specular: 0.4, shininess: 8 });
  expectClose(found, 0.5 * (0.1 + Math.sin(0.6)) + 0.4 * Math.cos(0.3) ** 8);
});

test("'ggx' has the textbook peak, and a smooth metal is a tinted mirror", async () => {
  // Head on, D = 1/(πα²) and V = 1/4.
  const peak = 0.04 / (4 * 0.5 ** 4);
  expectClose(
    await lit('ggx', Math.PI / 2, { view: UP, roughness: 0.5, ambient: 0, environment: 0 }),
    0.5 * 0.96 + peak,
  );
  expectClose(
    await lit('ggx', -0.2, { view: UP, roughness: 0, metalness: 1, environment: 0.6 }),
    0.3,
  );
});

test("'toon' has flat bands", async () => {
  const shades = [];
  for (const elevation of [-0.1, 0.1, 0.4, 0.7, 1.4])
    shades.push((await lit('toon', elevation, { view: UP, bands: 3 }))[0]);
  expectClose(shades, [0.05, 0.3, 0.3, 0.55, 0.55]);
});

test("'unlit' scales light and keeps alpha", async () => {
  expectClose(await evaluate('unlit', { color: '#ff000033', strength: 3 }), [3, 0, 0, 0.2]);
});

test("a mesh is lit by its scene's 'sun' and ambient light", async () => {
  const nodes = {
    sun: node('sun', { azimuth: 1, elevation: 0, intensity: 2 }),
    shaded: node('phong', { color: 0.5, specular: 0 }),
  };
  const doc = sceneOf(AHEAD, [{ mesh: node('box'), color: from('shaded') }], nodes, {
    scene: { sun: from('sun'), ambient: 0.2 },
  });
  expectClose(await centreOf(doc), 0.5 * (0.2 + 2 * Math.cos(1)));
});

const [BASE, DETAIL] = [unit([0.5, 0.2, 1]), unit([-0.1, 0.6, 1])];
const turn = new Quaternion().setFromUnitVectors(new Vector3(0, 0, 1), new Vector3(...BASE));
const [x, y, z] = BASE.map((part, i) => part + DETAIL[i]);

test.each([
  ['reoriented', new Vector3(...DETAIL).applyQuaternion(turn).toArray()],
  ['whiteout', [x, y, BASE[2] * DETAIL[2]]],
  ['udn', [x, y, BASE[2]]],
  ['linear', [x, y, z]],
])("'blend-normals' by %s", async (method, expected) => {
  expectClose(
    await evaluate('blend-normals', { base: BASE, detail: DETAIL, method }),
    unit(expected),
  );
});

test("'normal-map' unpacks, scales x and y alone, and can flip green", async () => {
  const inputs = { source: [0.7, 0.6, 0.9], strength: 2, flipGreen: true };
  expectClose(await evaluate('normal-map', inputs, { output: 'tangent' }), unit([0.8, -0.4, 0.8]));
});

test.each([
  ['box', {}, [0.4, 0.2, 0.8]],
  ['sphere', {}, [0.4, 0.2, 0.8]],
  ['cylinder', { rotation: [0, 0, 90] }, [-0.2, 0.4, 0.8]],
  ['plane', { rotation: [90, 0, 0] }, [0.4, 0.2, 0.8]],
])("'tangent-to-world' follows the uv of a %s", async (type, place, expected) => {
  const nodes = {
    map: node('normal-map', { source: [0.7, 0.6, 0.9] }),
    world: node('tangent-to-world', { normal: from('map.tangent') }),
  };
  const doc = sceneOf(
    { ...AHEAD, fov: 2 },
    [{ mesh: node(type), place, color: from('world') }],
    nodes,
  );
  expectClose(await centreOf(doc), unit(expected), 0.02);
});

test("'ripple-map' holds unit normals that are level on average, and has no seam", async () => {
  const { at, channel } = await renderValues(graph({ map: node('ripple-map') }), { width: 128 });
  expectClose([mean(channel(0)), mean(channel(1))], [0.5, 0.5], 0.01);
  expectClose(
    Math.hypot(
      ...at(40, 70)
        .slice(0, 3)
        .map((part) => 2 * part - 1),
    ),
    1,
    0.02,
  );
  const step = (a, b) =>
    mean(Array.from({ length: 128 }, (_, row) => Math.abs(at(a, row)[0] - at(b, row)[0])));
  expect(step(127, 0)).toBeGreaterThan(0);
  expect(step(127, 0)).toBeLessThan(2 * step(63, 64));
});
