import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { bytesOfFile, dataUrl } from '../../../src/assets/media-file.ts';
import { closeVideo, openVideo } from '../../../src/runtime/media/video-element.ts';
import {
  BLUE,
  expectAlphaClip,
  expectRecording,
  expectWalk,
  fixture,
  GREEN,
  play,
  RED,
  squaresOf,
  videoGraph,
  walkFrame,
} from '../../support/clips.ts';
import { expectClose } from '../../support/gpu.ts';

const changed = (name, change) => ({
  name,
  data: dataUrl('text/plain', change(bytesOfFile(fixture(name)))),
});

afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
});

describe('an animated picture', () => {
  test.each(['walk.gif', 'walk.webp', 'walk.png'])('%s plays with no ImageDecoder', (name) => {
    vi.stubGlobal('ImageDecoder', undefined);
    return expectWalk(name);
  });

  test('a frame that is to be taken away leaves what it covered', async () => {
    const { shoot } = await play(videoGraph(fixture('restore.gif')));
    expect(squaresOf(await shoot(0.15))).toEqual([RED, RED, RED, RED, RED, GREEN, RED, RED]);
    expect(squaresOf(await shoot(0.25))).toEqual([RED, RED, RED, BLUE, RED, RED, RED, RED]);
  });

  test('start, speed and loop apply', async () => {
    const { shoot } = await play(
      videoGraph(fixture('walk.gif'), { start: 0.7, speed: -2, loop: false }),
    );
    for (const [time, frame] of [
      [-9, 3],
      [0.1, 2],
      [0.25, 1],
      [9, 0],
    ])
      expect(squaresOf(await shoot(time))).toEqual(walkFrame(frame));
  });

  test('one too large to keep whole still gives any frame, in any order', async () => {
    // The same frames in the corner of 4096 × 2560, four of which are over the 128 MB that are kept.
    const large = changed('walk.gif', (bytes) => (bytes.set([0, 16, 0, 10], 6), bytes));
    const inputs = { fit: 'tile', filter: 'nearest', offset: [0, 1 - 2560 / 16] };
    const { shoot } = await play(videoGraph(large, inputs));
    for (const [time, frame] of [
      [0.7, 3],
      [0.1, 1],
      [0.3, 2],
    ])
      expect(squaresOf(await shoot(time))).toEqual(walkFrame(frame));
  });

  test('a clear edge gets no dark fringe', async () => {
    const { shoot } = await play(videoGraph(fixture('walk.png')), { width: 64, height: 32 });
    const { at } = await shoot(0);
    expectClose(at(16, 24), [200, 50, 50, 64], 1);
  });

  test.each([
    [fixture('rgb.png'), /"rgb.png" is an image with no frames to play/],
    [
      changed('walk.png', (bytes) => bytes.fill(0xff, bytes.length - 50, bytes.length - 20)),
      /"walk.png" could not be played: frame 4 of its PNG data is damaged/,
    ],
  ])('a file that cannot play is named, with the cause: %#', async (file, cause) => {
    const { faults } = await play(videoGraph(file));
    expect(faults).toMatchObject([{ severity: 'error', message: expect.stringMatching(cause) }]);
  });
});

test.each(['alpha-vp8.webm', 'alpha-vp9.webm'])('%s keeps its alpha', expectAlphaClip);

test('a WebM with no duration shows the right frames', () =>
  expectRecording(fixture('no-duration.webm')));

describe('where nothing is preloaded, as on iOS', () => {
  /** A video element that gets its file only when `wakes` happens. */
  function sleepy({ wakes, refusal }) {
    const video = document.createElement('video');
    let address;
    const wake = () => video.hasAttribute('src') || video.setAttribute('src', address);
    Object.defineProperty(video, 'src', { set: (url) => (address = url), get: () => address });
    video.play = async () => {
      if (refusal) throw new DOMException('', refusal);
      if (wakes === 'play') wake();
    };
    if (wakes === 'seek')
      Object.defineProperties(video, {
        readyState: { get: () => (video.hasAttribute('src') ? 4 : 1) },
        currentTime: { set: wake },
      });
    vi.spyOn(document, 'createElement').mockReturnValueOnce(video);
  }

  test.each([{ wakes: 'play' }, { wakes: 'seek', refusal: 'NotAllowedError' }])(
    'a video loads: %j',
    async (habits) => {
      sleepy(habits);
      const video = await openVideo(fixture('clock.webm'));
      onTestFinished(() => closeVideo(video));
      expect([video.videoWidth, video.paused]).toEqual([32, true]);
    },
  );

  test.each([
    ['NotAllowedError', /"clock.webm" could not be played: .* Turn off Low Power Mode/],
    [undefined, /"clock.webm" could not be played: .* no frame of it after 20 seconds/],
  ])('one that never does says why: %s', async (refusal, cause) => {
    vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval'] });
    sleepy({ refusal });
    const failure = openVideo(fixture('clock.webm')).catch((error) => error);
    await vi.advanceTimersByTimeAsync(21_000);
    expect((await failure).message).toMatch(cause);
  });
});
