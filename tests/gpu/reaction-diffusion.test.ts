import { expect, onTestFinished, test } from 'vitest';
import { FloatType, WebGLRenderTarget } from 'three';
import { templates } from '../../src/library/templates.ts';
import { readPixels } from '../../src/runtime/capture.ts';
import { Player } from '../../src/runtime/player.ts';
import { mean, picture, planOf, renderer } from '../support/gpu.ts';

/** Plays the template, and gives a way to run it on and see where there is coral. */
async function reef() {
  const player = new Player(renderer);
  onTestFinished(() => player.dispose());
  const view = { path: ['body'], output: 'out' };
  await player.load(planOf(templates.get('reaction-diffusion'), { raw: true, view }));
  let frame = 0;
  return (frames, { size = 64, pointer } = {}) => {
    const target = new WebGLRenderTarget(size, size, { type: FloatType });
    onTestFinished(() => target.dispose());
    player.setSize(size, size);
    for (let i = 0; i < frames; i++)
      player.render({ time: frame++ / 60, deltaTime: 1 / 60, pointer, target });
    return picture(readPixels(player, target, new Float32Array(size * size * 4)));
  };
}

/** The mean difference between two square pictures, read at the size of the first. */
const change = (a, b, ratio = b.width / a.width) =>
  mean(
    a.channel().map((_, i) => {
      const [x, y] = [i % a.width, Math.floor(i / a.width)];
      return Math.abs(
        a.at(x, y)[0] - b.at(Math.floor((x + 0.5) * ratio), Math.floor((y + 0.5) * ratio))[0],
      );
    }),
  );

test('the coral lives and changes without a pointer, and survives a resize', async () => {
  const run = await reef();
  const young = run(20);
  const grown = run(200);
  expect(mean(grown.channel())).toBeGreaterThan(0.15);
  expect(mean(grown.channel())).toBeLessThan(0.75);
  expect(change(young, grown)).toBeGreaterThan(0.15);
  expect(change(grown, run(1, { size: 80 }))).toBeLessThan(0.07);
});

test('the pointer sows coral on bare ground', async () => {
  const run = await reef();
  const bare = run(20)
    .channel()
    .findIndex((coral, i) => coral === 0 && i > 64 * 10 + 10);
  const [x, y] = [bare % 64, 63 - Math.floor(bare / 64)];
  const pointer = { position: [(x + 0.5) / 64, (y + 0.5) / 64], velocity: [0, 0], down: true };
  expect(run(2, { pointer }).at(x, y)[0]).toBeGreaterThan(0.9);
});
