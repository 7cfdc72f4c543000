import {
  BufferTarget,
  getFirstEncodableVideoCodec,
  Mp4OutputFormat,
  Output,
  Quality,
  VideoSample,
  VideoSampleSource,
  WebMOutputFormat,
} from 'mediabunny';
import type { VideoCodec } from 'mediabunny';
import type { Pixels } from '../runtime/capture.ts';
import { claimedSpace, tagPacket } from './color-tags.ts';
import type { Recording, Shot } from './shot.ts';
import { evenUp, toYuv } from './yuv.ts';

/** The first is what players expect in that container. */
const CODECS: Record<'mp4' | 'webm', VideoCodec[]> = {
  mp4: ['avc', 'vp9', 'av1'],
  webm: ['vp9', 'av1', 'vp8'],
};

/** Stipple and grain need several times the rate of camera footage. */
const BITS_PER_PIXEL = 0.8;
const BITRATE_RANGE = [2e6, 100e6] as const;

function qualityFor(pixelsPerSecond: number): Quality {
  const [least, most] = BITRATE_RANGE;
  const bitrate = Math.round(Math.min(Math.max(pixelsPerSecond * BITS_PER_PIXEL, least), most));
  return new Quality({ bitrate });
}

export async function encodeVideo(frames: AsyncIterable<Pixels>, shot: Shot): Promise<Recording> {
  const { fps } = shot;
  const container = shot.type === 'mp4' ? 'mp4' : 'webm';
  const [width, height] = [evenUp(shot.width), evenUp(shot.height)];
  const quality = qualityFor(width * height * fps);
  // WebKitGTK loses the page if it is asked for an encoder before its media library has started.
  document.createElement('video').canPlayType('video/webm');
  const codec = await getFirstEncodableVideoCodec(CODECS[container], { width, height, quality });
  if (!codec) {
    throw new Error(
      `This browser cannot encode ${container} at ${width}×${height}. Try another size, format or browser.`,
    );
  }

  const format =
    container === 'mp4' ? new Mp4OutputFormat({ fastStart: 'in-memory' }) : new WebMOutputFormat();
  const output = new Output({ format, target: new BufferTarget() });
  const source = new VideoSampleSource({
    codec,
    quality,
    onEncodedPacket: (packet, metadata) => tagPacket(codec, packet, metadata?.decoderConfig),
  });
  output.addVideoTrack(source, { frameRate: fps });
  await output.start();
  try {
    let index = 0;
    for await (const pixels of frames) {
      const sample = new VideoSample(toYuv(pixels), {
        format: 'I420',
        codedWidth: width,
        codedHeight: height,
        colorSpace: claimedSpace(codec),
        timestamp: index++ / fps,
        duration: 1 / fps,
      });
      await source.add(sample).finally(() => sample.close());
    }
    await output.finalize();
  } catch (error) {
    await output.cancel();
    throw error;
  }

  const notes = [];
  if (width !== shot.width || height !== shot.height) {
    notes.push(
      `Video needs even sides, so it is ${width}×${height}, with the last pixels repeated.`,
    );
  }
  if (codec !== CODECS[container][0]) {
    notes.push(
      `This browser lacks the usual encoder for that size, so the video is ${codec.toUpperCase()}. Some players cannot show it.`,
    );
  }
  return { bytes: new Uint8Array(output.target.buffer as ArrayBuffer), notes };
}
