import { FloatType, WebGLRenderTarget } from 'three';
import { afterEach, beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { library } from '../../src/library/library.ts';
import { templates } from '../../src/library/templates.ts';
import { readPixels, renderFrames } from '../../src/runtime/capture.ts';
import { Player } from '../../src/runtime/player.ts';
import { createRenderer } from '../../src/runtime/renderer.ts';
import { Viewer } from '../../src/runtime/viewer.ts';
import { expectClose, from, graph, node, planOf, renderer } from '../support/gpu.ts';

const RAW = { live: true, raw: true };
const counter = (step) =>
  graph({
    past: node('previous-frame', { source: from('sum') }),
    sum: node('add', { a: from('past'), b: step }),
  });

let player;
let links;

beforeEach(() => {
  player = new Player(renderer);
  links = vi.spyOn(renderer.getContext(), 'linkProgram');
});

afterEach(() => {
  player.dispose();
  vi.restoreAllMocks();
});

function draw(options = {}, on = player, size = 4) {
  const target = new WebGLRenderTarget(size, size, { type: FloatType });
  on.setSize(size, size);
  on.render({ time: 0, target, ...options });
  const { data } = readPixels(on, target, new Float32Array(size * size * 4));
  target.dispose();
  return data[0];
}

test('changing a number or colour links no program', async () => {
  const plan = (b, value) =>
    planOf(
      graph({
        tint: node('color', { value }),
        soft: node('kawase-blur', { source: from('tint') }),
        scaled: node('multiply', { a: from('soft'), b }),
      }),
      RAW,
    );
  await player.load(plan(1, '#000000'));
  draw();
  expect(links).toHaveBeenCalled();
  links.mockClear();
  for (let value = 1; value <= 100; value++) {
    await player.load(plan(value, `#ff00${value.toString(16).padStart(2, '0')}`));
    expectClose(draw(), value);
  }
  expect(links).not.toHaveBeenCalled();
});

test('rewiring one pass of six links only that one', async () => {
  const plan = (mode) => {
    const nodes = {
      start: node('value-noise'),
      early: node('kawase-blur', { source: from('start'), kernels: [0, 1] }),
      mixed: node('blend', { base: from('early'), mode }),
    };
    return planOf(
      graph({ ...nodes, late: node('kawase-blur', { source: from('mixed'), kernels: [2, 3, 4] }) }),
      RAW,
    );
  };
  expect(plan('screen').passes).toHaveLength(6);
  await player.load(plan('screen'));
  links.mockClear();
  await player.load(plan('multiply'));
  draw();
  expect(links).toHaveBeenCalledTimes(1);
});

test("a driver's error names the node, and the last good picture stays", async () => {
  const faulty = { ...library.nodes.get('time'), id: 'faulty', glsl: () => 'noSuchThing(1.0)' };
  const withFaulty = { ...library, nodes: new Map([...library.nodes, ['faulty', faulty]]) };
  await player.load(planOf(graph({ n: node('number', { value: 7 }) }), RAW));
  const faults = await player.load(
    planOf(
      graph({
        noise: node('fbm'),
        bad: node('faulty'),
        sum: node('add', { a: from('noise'), b: from('bad') }),
      }),
      RAW,
      withFaulty,
    ),
  );
  expect(faults).toEqual([
    {
      severity: 'error',
      code: 'shader-error',
      path: ['bad'],
      message: expect.stringContaining('noSuchThing'),
    },
  ]);
  expect(draw()).toBe(7);
});

test('a history outlasts a new plan and a new size, stands still on a redraw, and can be reset', async () => {
  await player.load(planOf(counter(1), RAW));
  expect([draw(), draw(), draw({ advance: false })]).toEqual([1, 2, 2]);
  await player.load(planOf(counter(10), { raw: true }));
  expect(draw()).toBe(12);
  expect(draw({}, player, 9)).toBe(22);
  player.reset();
  expect(draw()).toBe(10);
});

test('a preview reads a history without moving it', async () => {
  const preview = new Player(renderer, { parent: player });
  onTestFinished(() => preview.dispose());
  await player.load(planOf(counter(1), RAW));
  await preview.load(planOf(counter(1), { ...RAW, view: { path: ['past'], output: 'out' } }));
  expect([draw(), draw(), draw({}, preview), draw({}, preview), draw()]).toEqual([1, 2, 1, 1, 3]);
});

test('parameters can be set, and a wrong one is refused by name', async () => {
  await player.load(
    planOf(
      graph({ c: node('color', { value: { parameter: 'ink' } }) }, 'c', {
        parameters: { ink: { type: 'color', value: '#000000' } },
      }),
      { raw: true },
    ),
  );
  player.setParameter('ink', '#808080');
  expectClose(draw(), 0.2159);
  expect(() => player.setParameter('ink', 3)).toThrow(/"ink" is a color/);
  expect(() => player.setParameter('inc', 3)).toThrow(/no parameter "inc"/);
});

test('disposing frees every program, texture and geometry', async () => {
  const counts = () => ({ ...renderer.info.memory, programs: renderer.info.programs.length });
  const before = counts();
  for (const doc of [templates.get('risograph-ocean'), graph({ draw: node('draw-mesh') })]) {
    await player.load(planOf(doc));
    draw();
    draw({}, player, 6);
  }
  expect(counts()).not.toEqual(before);
  player.dispose();
  await expect.poll(counts).toEqual(before);
});

test('without float targets there is a picture, and a warning of what is lost', async () => {
  const limited = createRenderer();
  onTestFinished(() => limited.forceContextLoss());
  vi.spyOn(limited.extensions, 'has').mockReturnValue(false);
  const other = new Player(limited);
  expect(
    await other.load(planOf(graph({ kept: node('cache', { source: '#ff0000' }) }), { live: true })),
  ).toMatchObject([{ severity: 'warning', message: expect.stringContaining('above 1 are lost') }]);
  expect([...(await renderFrames(other, { width: 1, height: 1 })).data]).toEqual([255, 0, 0, 255]);
});

test('a viewer follows its box, its clock and the pointer, and recovers a lost context', async () => {
  const canvas = document.body.appendChild(document.createElement('canvas'));
  canvas.style.cssText = 'position: fixed; left: 0; top: 0; width: 40px; height: 20px';
  const viewer = new Viewer(canvas, { playing: false, preserveDrawingBuffer: true });
  const gl = viewer.player.renderer.getContext();
  onTestFinished(() => {
    viewer.dispose();
    canvas.remove();
  });
  const shown = () => {
    const pixel = new Uint8Array(4);
    gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, pixel);
    return [...pixel];
  };
  await viewer.load(
    planOf(graph({ mouse: node('pointer'), kept: node('cache', { source: from('mouse.uv') }) })),
  );
  await expect.poll(shown, { timeout: 20_000 }).toEqual([188, 188, 0, 255]);
  expect([canvas.width, canvas.height, viewer.time]).toEqual([
    40 * devicePixelRatio,
    20 * devicePixelRatio,
    0,
  ]);

  canvas.dispatchEvent(new PointerEvent('pointermove', { clientX: 40, clientY: 20 }));
  viewer.play();
  await expect.poll(shown, { timeout: 20_000 }).toEqual([255, 0, 0, 255]);
  viewer.pause();
  expect(viewer.time).toBeGreaterThan(0);

  const losing = gl.getExtension('WEBGL_lose_context');
  canvas.addEventListener('webglcontextlost', () => setTimeout(() => losing.restoreContext()));
  losing.loseContext();
  expect(shown()).toEqual([0, 0, 0, 0]);
  await expect.poll(shown, { timeout: 20_000 }).toEqual([255, 0, 0, 255]);
});
