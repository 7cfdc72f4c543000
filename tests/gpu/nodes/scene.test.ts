import { expect, test } from 'vitest';
import { compile } from '../../../src/compiler/compile.ts';
import { library } from '../../../src/library/library.ts';
import { evaluate, expectClose, from, graph, node, renderValues } from '../../support/gpu.ts';
import { ABOVE, AHEAD, centreOf, sceneOf, sheet, unit } from '../../support/scenes.ts';

const [RED, BLUE] = ['#ff0000', '#0000ff'];
const layer = (y, color, rest = {}) => ({
  mesh: sheet(),
  place: { position: [0, y, 0] },
  color,
  ...rest,
});

test.each([
  ['the nearer mesh hides the other', [layer(1, RED), layer(0, BLUE)], [1, 0, 0]],
  ['no depth test', [layer(1, RED), layer(0, BLUE, { depthTest: false })], [0, 0, 1]],
  ['no depth write', [layer(1, RED, { depthWrite: false }), layer(0, BLUE)], [0, 0, 1]],
  ['opacity', [layer(0, RED), layer(1, BLUE, { opacity: 0.25 })], [0.75, 0, 0.25]],
  ['adding', [layer(0, RED), layer(1, BLUE, { blend: 'add' })], [1, 0, 1]],
  ['the back side', [layer(0, RED), layer(1, BLUE, { side: 'back' })], [1, 0, 0]],
  ['a cut-out', [layer(1, RED, { opacity: from('none') }), layer(0, BLUE)], [0, 0, 1]],
])("'draw-mesh': %s", async (_, draws, expected) => {
  expectClose(
    await centreOf(sceneOf(ABOVE, draws, { none: node('number', { value: 0 }) })),
    expected,
  );
});

test('the back of a two-sided mesh has its normal turned', async () => {
  const doc = sceneOf({ position: [0, -5, 0] }, [layer(0, from('here.normal'), { side: 'both' })], {
    here: node('surface'),
  });
  expectClose(await centreOf(doc), [0, -1, 0]);
});

test.each([false, true])(
  'edges are antialiased, with a read of the scene between draws: %s',
  async (reads) => {
    const box = { mesh: node('box'), place: { rotation: [0, 0, 10] }, color: 1 };
    const speck = { mesh: node('box', { size: 0.1 }), color: from('behind') };
    const doc = sceneOf(AHEAD, reads ? [box, speck] : [box], { behind: node('scene-color') });
    const levels = new Set((await renderValues(doc, { width: 32 })).channel());
    expect([...levels].sort()).toEqual([0, 0.25, 0.5, 0.75, 1]);
  },
);

test("the 'scene' has fog that thickens with the square of the distance", async () => {
  const scene = { fog: 'color', fogColor: BLUE, fogDensity: 0.1 };
  const clear = Math.exp(-0.25);
  expectClose(await centreOf(sceneOf(ABOVE, [layer(0, RED)], {}, { scene })), [
    clear,
    0,
    1 - clear,
  ]);
});

test("a 'camera' orbits its target", async () => {
  const doc = sceneOf(
    { ...AHEAD, orbit: 30 },
    [{ mesh: node('sphere'), color: from('here.view') }],
    { here: node('surface') },
  );
  expectClose(await centreOf(doc, { time: 3 }), [1, 0, 0], 0.005);
});

test("'scene-color' reads what is behind a mesh, or a finished scene", async () => {
  const nodes = {
    behind: node('scene-color'),
    swapped: node('swizzle', { value: from('behind'), x: 'z', z: 'x' }),
  };
  expectClose(
    await centreOf(sceneOf(ABOVE, [layer(0, RED), layer(1, from('swapped.xyz'))], nodes)),
    [0, 0, 1],
  );
  const post = { shifted: node('scene-color', { scene: from('drawn'), offset: [-0.4, 0] }) };
  const doc = sceneOf(
    AHEAD,
    [{ mesh: node('box'), place: { position: [-1, 0, 0] }, color: RED }],
    post,
    { shown: 'shifted' },
  );
  expectClose(await centreOf(doc), [1, 0, 0]);
});

test("'scene-depth' is in world units along the axis, and is the far plane in the sky", async () => {
  const render = (shown) =>
    renderValues(
      sceneOf(
        { ...AHEAD, far: 60 },
        [{ mesh: node('box', { size: [2, 1, 2] }) }],
        { read: node('scene-depth', { scene: from('drawn') }) },
        { shown },
      ),
      { width: 17 },
    );
  const { at } = await render('read.depth');
  expectClose([at(8, 8)[0], at(14, 8)[0], at(8, 16)[0]], [4, 4, 60], 0.01);
  expectClose((await render('read.position')).at(8, 8), [0, 0, 1], 0.01);
});

test.each([
  [
    'a surface on the screen',
    graph({ n: node('surface') }, 'n.normal'),
    /shown straight on the screen/,
  ],
  [
    'scene depth without a scene',
    graph({ n: node('scene-depth') }, 'n.depth'),
    /wire it to this node/,
  ],
  [
    'a surface under a blur',
    sceneOf(ABOVE, [layer(0, from('blur'))], {
      n: node('surface'),
      blur: node('kawase-blur', { source: from('n.normal') }),
    }),
    /flat picture/,
  ],
  [
    'a surface that places its own mesh',
    sceneOf(ABOVE, [{ mesh: sheet(), place: { position: from('n.normal') } }], {
      n: node('surface'),
    }),
    /before there is a surface/,
  ],
])('%s is reported at its node', (_, doc, cause) => {
  expect(compile(doc, library).diagnostics).toMatchObject([
    { code: 'wrong-stage', path: ['n'], message: expect.stringMatching(cause) },
  ]);
});

const DIRECTIONS = {
  right: [1, 0.2, 0.4],
  left: [-1, 0.3, 0.1],
  top: [0.2, 1, 0.4],
  bottom: [0.5, -1, 0.1],
  front: [0.2, 0.4, -1],
  back: [0.1, 0.6, 1],
};

test("'cube-faces' shows each face in its direction, upright from inside", async () => {
  const shades = Object.fromEntries(Object.keys(DIRECTIONS).map((face, i) => [face, i]));
  for (const [face, direction] of Object.entries(DIRECTIONS))
    expectClose(await evaluate('cube-faces', { ...shades, direction }), shades[face]);
  const doc = graph({
    uv: node('uv'),
    cube: node('cube-faces', { front: from('uv'), direction: DIRECTIONS.front }),
  });
  expectClose(await centreOf(doc), [0.6, 0.7]);
});

test("'cube-map' reads a cross and a strip, and undoes 'unfold-cube'", async () => {
  const lookUp = (inputs) =>
    centreOf(
      graph({
        uv: node('uv'),
        ray: node('position'),
        cross: node('unfold-cube', { environment: from('ray') }),
        cube: node('cube-map', inputs),
      }),
    );
  expectClose(await lookUp({ source: from('uv'), direction: DIRECTIONS.top }), [1.6 / 4, 2.7 / 3]);
  expectClose(await lookUp({ source: from('uv'), direction: DIRECTIONS.right, layout: 'strip' }), [
    0.7 / 6,
    0.6,
  ]);
  for (const direction of Object.values(DIRECTIONS))
    expectClose(await lookUp({ source: from('cross'), direction }), unit(direction));
});

test("'scene-reflection' mirrors a mesh, and falls back beside it", async () => {
  const look = (x) => {
    const post = {
      mesh: node('box', { size: [1, 3, 1] }),
      place: { position: [x, 1.5, -3] },
      color: RED,
    };
    const nodes = { mirror: node('scene-reflection', { fallback: BLUE }) };
    return centreOf(
      sceneOf({ position: [0, 1, 4], fov: 50 }, [post, layer(0, from('mirror'))], nodes),
    );
  };
  expectClose(await look(0), [1, 0, 0]);
  expectClose(await look(2), [0, 0, 1]);
});
