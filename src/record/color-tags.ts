/** Each browser's encoders tag a video's colours in a way of their own, so we write the tags. */
import type { EncodedPacket, VideoCodec } from 'mediabunny';
import { tagAvcFrame, tagAvcRecord } from './h264-tags.ts';

const VP9_SYNC_CODE = [0x49, 0x83, 0x42];
const VP9_BT601_LIMITED = 0b0110_0000;

/** What `toYuv` makes. */
const COLOR_SPACE = {
  matrix: 'smpte170m',
  primaries: 'bt709',
  transfer: 'iec61966-2-1',
  fullRange: false,
} as const;

/**
 * What to tell the encoder. Some convert a frame that does not claim to be BT.709, so it claims
 * that wherever `tagPacket` can put the stream right afterwards.
 */
export function claimedSpace(codec: VideoCodec): VideoColorSpaceInit {
  return codec === 'av1' ? COLOR_SPACE : { ...COLOR_SPACE, matrix: 'bt709' };
}

/** In profile 0, a key frame's sync code is followed by three bits of matrix and one of full range. */
function tagVp9Frame(frame: Uint8Array): void {
  const isKey = frame[0]! >> 2 === 0b10_0000 && VP9_SYNC_CODE.every((b, i) => frame[i + 1] === b);
  if (isKey) frame[4] = VP9_BT601_LIMITED | (frame[4]! & 0b1111);
}

function bytesOf(source: AllowSharedBufferSource): Uint8Array {
  return ArrayBuffer.isView(source)
    ? new Uint8Array(source.buffer, source.byteOffset, source.byteLength)
    : new Uint8Array(source);
}

/**
 * Changes a packet on its way to the container. Players believe the stream before the container,
 * so both are tagged. A VP8 stream is always BT.601, and an AV1 stream says that or nothing.
 */
export function tagPacket(
  codec: VideoCodec,
  packet: EncodedPacket,
  config: VideoDecoderConfig | undefined,
): void {
  if (config) config.colorSpace = COLOR_SPACE;
  if (codec === 'vp9') tagVp9Frame(packet.data);
  if (codec !== 'avc') return;
  if (config?.description) config.description = tagAvcRecord(bytesOf(config.description));
  if (packet.type === 'key') Object.assign(packet, { data: tagAvcFrame(packet.data) });
}
