import { expect, onTestFinished } from 'vitest';
import { renderFrames } from '../../src/runtime/capture.ts';
import { Player } from '../../src/runtime/player.ts';
import { expectClose, graph, node, picture, planOf, renderer } from './gpu.ts';

const FILES = import.meta.glob('../fixtures/media/*.{png,gif,webp,webm}', {
  eager: true,
  query: '?inline',
  import: 'default',
});

export const fixture = (name) => ({ name, data: FILES[`../fixtures/media/${name}`] });

export const videoGraph = (file, inputs = {}) =>
  graph({ n: node('video', { file: 'f', ...inputs }) }, 'n', { assets: { f: file } });

/** Loads a graph for the length of a test. `shoot` draws it at a time. */
export async function play(doc, size = { width: 32, height: 16 }) {
  const player = new Player(renderer);
  onTestFinished(() => player.dispose());
  const faults = await player.load(planOf(doc));
  const shoot = async (time) => picture(await renderFrames(player, { ...size, time }));
  return { faults, shoot };
}

export const [RED, GREEN, BLUE, CLEAR] = [
  [200, 50, 50, 255],
  [50, 160, 70, 255],
  [40, 80, 200, 255],
  [0, 0, 0, 0],
];

/** The eight squares of a 32 × 16 picture, top row first. */
export const squaresOf = ({ at }) => [12, 4].flatMap((y) => [4, 12, 20, 28].map((x) => at(x, y)));

/** What tests/fixtures/media/make.sh draws in a frame of `walk`. */
export const walkFrame = (frame) => [
  ...[0, 1, 2, 3].map((column) => (column <= frame ? RED : CLEAR)),
  ...[0, 1, 2, 3].map((column) => (column === frame ? GREEN : CLEAR)),
];

export async function expectWalk(name) {
  const { faults, shoot } = await play(videoGraph(fixture(name)));
  expect(faults).toEqual([]);
  const times = [
    [0.95, 3],
    [0, 0],
    [0.1, 1],
    [0.29, 1],
    [0.3, 2],
    [0.6, 3],
    [1.05, 0],
    [-0.5, 2],
  ];
  for (const [time, frame] of times)
    expect(squaresOf(await shoot(time)), `at ${time}`).toEqual(walkFrame(frame));
}

export async function expectAlphaClip(name) {
  const { faults, shoot } = await play(videoGraph(fixture(name)));
  expect(faults).toEqual([]);
  for (const [time, solid, clear] of [
    [0, 2, 29],
    [0.7, 29, 2],
    [0.2, 2, 29],
  ]) {
    const { at } = await shoot(time);
    expectClose(at(solid, 8), [255, 128, 32, 255], 6);
    expectClose(at(16, 8), [255, 128, 32, 128], 6);
    expectClose(at(clear, 8)[3], 0, 3);
  }
}

/** Frame n of thirty is grey 20 + 7n. */
export async function expectRecording(file) {
  const { faults, shoot } = await play(videoGraph(file));
  expect(faults).toEqual([]);
  const frames = [0, 17, 29, 3, 12, 11, 28, 31, 59];
  const found = [];
  for (const frame of frames)
    found.push(Math.round(((await shoot(frame / 10)).at(9, 9)[1] - 20) / 7));
  expect(found.map(Math.abs)).toEqual(frames.map((frame) => frame % 30));
}
