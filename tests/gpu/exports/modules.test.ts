import { Effect } from 'postprocessing';
import * as three from 'three';
import { describe, expect, test } from 'vitest';
import { templates } from '../../../src/library/templates.ts';
import { expectMatch, exported, shareWithin, TAKE, viewport } from '../../support/export-match.ts';
import { expectClose } from '../../support/gpu.ts';
import { from, graph, node } from '../../support/graphs.ts';
import { compose, importExport, renderer } from '../../support/hosts/modules.ts';
import { readCanvas } from '../../support/hosts/webgl.ts';

const load = async (doc, format, options) =>
  importExport((await exported(doc, format, options)).files);
const floatTarget = (width, height, options) =>
  new three.WebGLRenderTarget(width, height, { type: three.FloatType, ...options });

function middleOf(target) {
  const values = new Float32Array(4);
  renderer.readRenderTargetPixels(target, target.width / 2, target.height / 2, 1, 1, values);
  return [...values];
}

/** A red wall, three units in front of the camera. */
function wallScene() {
  const camera = new three.PerspectiveCamera(45, 1.5, 0.5, 50);
  camera.position.z = 3;
  const wall = new three.Mesh(
    new three.PlaneGeometry(20, 20),
    new three.MeshBasicMaterial({ color: 'red' }),
  );
  return { scene: new three.Scene().add(wall), camera };
}

const tinted = (name, source = node('input-picture')) =>
  graph(
    { source, dim: node('multiply', { a: from('source'), b: { parameter: 'Ink colour' } }) },
    'dim',
    { name, parameters: { 'Ink colour': { type: 'color', value: '#808080' } } },
  );

/** The input's colour times a tenth of its depth. */
const BY_DEPTH = graph({
  stage: node('draw-mesh'),
  picture: node('input-picture', { fallback: from('stage') }),
  depth: node('scene-depth', { scene: from('stage') }),
  tenth: node('multiply', { a: from('depth.depth'), b: 0.1 }),
  shown: node('multiply', { a: from('picture'), b: from('tenth') }),
});

describe('three', () => {
  test('takes typed parameters, and writes linear light to a target', async () => {
    const { createSoftInk } = await load(tinted('Soft ink', node('number', { value: 2 })), 'three');
    const picture = createSoftInk(renderer, { parameters: { 'Ink colour': '#ff0000' } });
    const target = floatTarget(4, 4);
    const draw = () => (picture.render({ time: 0, target }), middleOf(target));
    await picture.ready;
    expectClose(draw(), [2, 0, 0, 1]);
    const color = (picture.parameters['Ink colour'] = new three.Color(0, 0.25, 0));
    color.b = 0.125;
    expectClose(draw(), [0, 0.5, 0.25, 1]);
    expect(() => (picture.parameters['Ink colour'] = 3)).toThrow('is a color');
    expect(() => (picture.parameters.ink = '#fff')).toThrow();
    expect(() => createSoftInk(renderer, { input: null })).toThrow('no Input Picture');
    picture.dispose();
  });

  test('leaves the renderer as it found it, and frees all that it made', async () => {
    const nodes = { sheet: node('draw-mesh'), tail: node('trail', { source: from('sheet') }) };
    const { default: create } = await load(graph(nodes), 'three');
    const theirs = new three.WebGLCubeRenderTarget(4);
    renderer.setRenderTarget(theirs, 3);
    renderer.setClearColor('#123456', 0.5);
    const state = () => ({
      target: [renderer.getRenderTarget(), renderer.getActiveCubeFace()],
      viewport: renderer.getCurrentViewport(new three.Vector4()),
      clear: [
        renderer.getClearColor(new three.Color()),
        renderer.getClearAlpha(),
        renderer.autoClear,
      ],
      flags: [
        renderer.sortObjects,
        renderer.toneMapping,
        renderer.outputColorSpace,
        renderer.xr.enabled,
      ],
      held: { ...renderer.info.memory, programs: renderer.info.programs.length },
    });
    const before = state();
    const picture = create(renderer);
    await picture.ready;
    for (const side of [8, 16]) {
      picture.setSize(side, side);
      picture.render({ time: side });
    }
    picture.dispose();
    await expect.poll(state).toEqual(before);
    renderer.setRenderTarget(null);
    renderer.setClearColor('#000000', 0);
  });

  test("reads the host's scene colour and depth, and follows them", async () => {
    const { default: create } = await load(BY_DEPTH, 'three');
    const { scene, camera } = wallScene();
    const [input, target] = [
      floatTarget(6, 4, { depthTexture: new three.DepthTexture() }),
      floatTarget(6, 4),
    ];
    expect(() => create(renderer, { input: input.texture })).toThrow('`depth` and `camera`');
    const picture = create(renderer, { input: input.texture, depth: input.depthTexture, camera });
    await picture.ready;
    for (const wallAt of [0, -4]) {
      scene.children[0].position.z = wallAt;
      renderer.setRenderTarget(input);
      renderer.render(scene, camera);
      renderer.setRenderTarget(null);
      picture.render({ time: 0, target });
      expectClose(middleOf(target), [(3 - wallAt) / 10, 0, 0, 1]);
    }
    picture.dispose();
  });
});

describe('postprocessing', () => {
  test('effects with the same names fuse into one pass, each on the result of the last', async () => {
    const { createFirstEffect: create } = await load(tinted('First'), 'postprocessing');
    const { createSecondEffect: cells } = await load(
      graph({ cells: node('voronoi') }, 'cells.distance', { name: 'Second' }),
      'postprocessing',
    );
    const unseen = [cells(), cells()].map(
      (effect) => ((effect.blendMode.opacity.value = 0), effect),
    );
    const effects = [create(), ...unseen, create({ parameters: { 'Ink colour': [0.5, 1, 1, 1] } })];
    expect(effects[0]).toBeInstanceOf(Effect);
    const { scene, camera } = wallScene();
    // Half of #808080 in linear light is 0.1079, which is 92 in sRGB.
    expectClose(
      [...(await compose(scene, camera, effects, TAKE)).data.slice(0, 4)],
      [92, 0, 0, 255],
      1,
    );
  });

  test("a pass reads the composer's depth", async () => {
    const { createUntitledPass } = await load(BY_DEPTH, 'postprocessing');
    const { scene, camera } = wallScene();
    const { data } = await compose(scene, camera, [createUntitledPass({ camera })], TAKE);
    // 0.3 in sRGB.
    expectClose([...data.slice(0, 4)], [149, 0, 0, 255], 1);
  });
});

describe('a material alone', () => {
  const level = (size, cells = 1) =>
    new three.PlaneGeometry(size, size, cells, cells).rotateX(-Math.PI / 2);

  async function drawOver(scene, camera, { default: create, addSurfaceAxes }, geometry) {
    renderer.setSize(TAKE.width, TAKE.height, false);
    const behind = floatTarget(TAKE.width, TAKE.height, { depthTexture: new three.DepthTexture() });
    const material = create(renderer);
    await material.ready;
    renderer.setRenderTarget(behind);
    renderer.render(scene, camera);
    renderer.setRenderTarget(null);
    material.update({
      time: TAKE.time,
      camera,
      sceneColor: behind.texture,
      sceneDepth: behind.depthTexture,
    });
    renderer.render(scene.clone().add(new three.Mesh(addSurfaceAxes(geometry), material)), camera);
    material.dispose();
    return readCanvas(renderer.getContext());
  }

  function fromAbove() {
    const camera = new three.PerspectiveCamera(30, 1.5, 0.1, 200);
    camera.position.set(0, 4, 2);
    camera.lookAt(0, 0, 0);
    const floor = new three.Mesh(level(20), new three.MeshBasicMaterial({ color: '#c08040' }));
    floor.position.y = -1;
    return { scene: new three.Scene().add(floor), camera };
  }

  test("matches the viewport on the host's mesh, over the host's scene", async () => {
    const doc = graph({
      eye: node('camera', { position: [0, 4, 2], fov: 30 }),
      stage: node('scene', { camera: from('eye') }),
      wide: node('plane', { size: [20, 20], segments: 1 }),
      low: node('transform-mesh', { mesh: from('wide'), position: [0, -1, 0] }),
      floor: node('draw-mesh', { scene: from('stage'), mesh: from('low'), color: '#c08040' }),
      sheet: node('plane', { size: [10, 10], segments: 1 }),
      grain: node('value-noise'),
      soft: node('kawase-blur', { source: from('grain'), kernels: [1] }),
      behind: node('scene-color'),
      depth: node('scene-depth'),
      far: node('multiply', { a: from('depth.depth'), b: 0.1 }),
      dimmed: node('multiply', { a: from('behind'), b: from('far') }),
      paint: node('multiply-add', { a: from('soft'), b: 0.3, c: from('dimmed') }),
      lit: node('phong', { color: from('paint') }),
      water: node('draw-mesh', {
        scene: from('floor'),
        mesh: from('sheet'),
        color: from('lit'),
        displacement: 0.25,
      }),
    });
    const { scene, camera } = fromAbove();
    const module = await load(doc, 'three', { material: 'water' });
    expectMatch(await drawOver(scene, camera, module, level(10)), await viewport(doc), 'material');
  });

  test.each([
    ['lake', 'draw-lake'],
    ['toon-water', 'draw-sea'],
  ])('the water of %s covers a floor', async (id, material) => {
    const { scene, camera } = fromAbove();
    const drawn = await drawOver(
      scene,
      camera,
      await load(templates.get(id), 'three', { material }),
      level(10, 16),
    );
    renderer.render(scene, camera);
    expect(shareWithin(4, drawn, readCanvas(renderer.getContext()))).toBeLessThan(0.1);
    // The floor is orange, and water takes its red.
    expect(drawn.data[4 * (TAKE.width * 32 + 48)]).toBeLessThan(0xc0);
  });
});
