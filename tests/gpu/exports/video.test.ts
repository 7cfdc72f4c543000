import { ALL_FORMATS, BufferSource, Input } from 'mediabunny';
import { expect, onTestFinished, test, vi } from 'vitest';
import { record } from '../../../src/record/record.ts';
import { dataUrl } from '../../../src/assets/media-file.ts';
import { closeVideo, openVideo, showFrameAt } from '../../../src/runtime/media/video-element.ts';
import { expectClose } from '../../support/gpu.ts';
import { from, graph, node, planOf } from '../../support/graphs.ts';

/** The top half is orange until one second, and then teal. The bottom half is clear. */
const plan = planOf(
  graph({
    time: node('time'),
    isLate: node('step', { edge: 0.95, value: from('time') }),
    color: node('mix', { a: '#ff8020', b: '#427b8a', amount: from('isLate') }),
    uv: node('uv'),
    axes: node('split', { value: from('uv') }),
    isHigh: node('step', { edge: 0.5, value: from('axes.y') }),
    shown: node('set-alpha', { source: from('color'), alpha: from('isHigh') }),
  }),
);
const SHOT = { width: 65, height: 48, pixelRatio: 1, time: 1.4, frames: 12, fps: 10 };

const once = (element, event) =>
  new Promise((done) => element.addEventListener(event, done, { once: true }));

test.each([
  ['mp4', 'avc'],
  ['webm', 'vp9'],
])('%s has the duration, frame count and colours asked for', async (type, codec) => {
  const { bytes, notes } = await record(plan, { ...SHOT, type });
  expect(notes[0]).toContain('66×48');
  const track = await new Input({
    source: new BufferSource(bytes),
    formats: ALL_FORMATS,
  }).getPrimaryVideoTrack();
  expect((await track.computePacketStats()).packetCount).toBe(12);
  expect(track.codec === codec || notes[1].includes(track.codec.toUpperCase())).toBe(true);

  const plain = Object.assign(document.createElement('video'), {
    src: URL.createObjectURL(new Blob([bytes])),
  });
  await once(plain, 'loadeddata');
  expect(plain.duration).toBeCloseTo(1.2, 2);
  const video = await openVideo({ name: 'clip', data: dataUrl(`video/${type}`, bytes) });
  onTestFinished(() => closeVideo(video));
  const surface = new OffscreenCanvas(66, 48).getContext('2d');
  // The first frame is at 0.3 s, so the seventh is the last orange one.
  for (const [frame, color] of [
    [6, [0xff, 0x80, 0x20]],
    [7, [0x42, 0x7b, 0x8a]],
  ]) {
    await showFrameAt(video, (frame + 0.5) / 10);
    surface.drawImage(video, 0, 0);
    expectClose([...surface.getImageData(32, 8, 1, 1).data], color, 2);
    expectClose([...surface.getImageData(32, 40, 1, 1).data], [0, 0, 0], 2);
  }
});

test('a sought frame is waited for when the browser reports the seek too early', async () => {
  const { bytes } = await record(plan, { ...SHOT, type: 'webm' });
  const video = await openVideo({ name: 'clip.webm', data: dataUrl('video/webm', bytes) });
  // With the clock stopped, a slow machine cannot run out of patience.
  const clock = vi.spyOn(performance, 'now').mockReturnValue(0);
  onTestFinished(() => {
    clock.mockRestore();
    closeVideo(video);
  });
  const shown = showFrameAt(video, 0.95);
  video.dispatchEvent(new Event('seeked'));
  await shown;
  const surface = new OffscreenCanvas(66, 48).getContext('2d');
  surface.drawImage(video, 0, 0);
  expectClose([...surface.getImageData(32, 8, 1, 1).data], [0x42, 0x7b, 0x8a], 2);
});

test('a recording stops when it is cancelled', async () => {
  const stop = new AbortController();
  const seen = [];
  const onProgress = (done) => seen.push(done) === 3 && stop.abort();
  await expect(
    record(plan, { ...SHOT, type: 'webm' }, { signal: stop.signal, onProgress }),
  ).rejects.toThrow(/abort/);
  expect(seen).toEqual([1, 2, 3]);
});
