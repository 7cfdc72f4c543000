/** Each engine's videos, decoded by ffmpeg and by each engine. */
import { execFileSync } from 'node:child_process';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { openEngine } from '../support/engines/engine.ts';
import { recordIn, recordingPage } from '../support/engines/recording.ts';
import { serveSite } from '../support/engines/site.ts';
import { graph, node, planOf } from '../support/graphs.ts';

const ENGINES = ['chromium', 'firefox', 'webkit'];
/** The wrong matrix moves the green and the pink by 15 or more, and the wrong range moves the greys. */
const BARS = [
  [40, 190, 90],
  [30, 60, 220],
  [200, 50, 130],
  [12, 12, 12],
  [240, 240, 240],
];
const WITHIN = 4;

const bars = planOf(
  graph({
    bars: node('glsl', {
      code: `vec3 /* color */ bars(vec2 uv) {
        return srgbToLinear(vec3[](${BARS.map((bar) => `vec3(${bar})`)})[int(uv.x * ${BARS.length}.0)] / 255.0);
      }`,
    }),
  }),
);
const middles = BARS.map((_, index) => (index + 0.5) / BARS.length);

/** Either side of where players change their guess, upright, and odd. */
const SIZES = [
  [320, 180],
  [1280, 64],
  [161, 721],
];
const CASES = [
  ...['mp4', 'webm'].flatMap((type) => SIZES.map((size) => [type, ...size, ''])),
  // What stands in where the usual encoder is missing. The browser's answers are kept by size.
  ['mp4', 322, 64, 'vp09'],
  ['mp4', 1282, 64, 'vp09'],
  ['webm', 324, 64, 'vp8'],
  ['webm', 1284, 64, 'vp8'],
  ['webm', 326, 64, 'av01'],
  ['webm', 1286, 64, 'av01'],
];

function byFfmpeg(bytes, width) {
  const args = '-v error -i - -frames:v 1 -vf format=rgb24,crop=iw:1 -f rawvideo -'.split(' ');
  const row = execFileSync('ffmpeg', args, { input: bytes });
  return middles.map((at) => [...row.subarray(Math.floor(at * width) * 3).subarray(0, 3)]);
}

const byBrowser = ({ page }, bytes, type) =>
  page.evaluate(
    async ([base64, type, places]) => {
      const file = await (await fetch(`data:video/${type};base64,${base64}`)).blob();
      const video = Object.assign(document.createElement('video'), { muted: true });
      document.body.replaceChildren(video);
      await new Promise((shown, failed) => {
        video.requestVideoFrameCallback(shown);
        video.onerror = () => failed(video.error.message);
        video.src = URL.createObjectURL(file);
        video.play();
      });
      const { videoWidth: width, videoHeight: height } = video;
      const surface = new OffscreenCanvas(width, height).getContext('2d');
      // On a busy machine, Firefox announces a frame before it can draw it.
      while (surface.getImageData(0, 0, 1, 1).data[3] === 0) {
        await new Promise((done) => setTimeout(done, 10));
        surface.drawImage(video, 0, 0);
      }
      return places.map((at) => [...surface.getImageData(at * width, height / 2, 1, 1).data]);
    },
    [bytes.toString('base64'), type, middles],
  );

function expectBars(found, label) {
  const worst = Math.max(...BARS.flatMap((bar, i) => bar.map((c, j) => Math.abs(c - found[i][j]))));
  expect.soft(worst, `${label} gives ${found.join(' ')}`).toBeLessThanOrEqual(WITHIN);
}

const site = await serveSite();
const engines = {};
beforeAll(async () => {
  const url = site.add(await recordingPage());
  await Promise.all(
    ENGINES.map(async (name) => (engines[name] = await openEngine(name)).page.goto(url)),
  );
});
afterAll(() => Promise.all([site, ...Object.values(engines)].map((each) => each.close())));

describe.each(ENGINES)('%s', (name) => {
  // WebKitGTK's other encoders ignore the bit rate, and round even a flat colour by 10 or more.
  const cases = CASES.filter(
    ([type, , , codec]) => name !== 'webkit' || (type === 'mp4' && !codec),
  );

  test.each(cases)('%s at %i×%i %s has the colours drawn', async (type, width, height, codec) => {
    const shot = { type, width, height, frames: 3 };

    const { bytes } = await recordIn(engines[name].page, bars, shot, codec);
    expectBars(byFfmpeg(bytes, width), 'ffmpeg');
    for (const player of ENGINES) expectBars(await byBrowser(engines[player], bytes, type), player);
  });
});
