/** Reads the little of a WebM file that a video element keeps to itself. */
import { highFirst } from './bytes.ts';

export const WEBM = {
  segment: 0x18538067,
  info: 0x1549a966,
  duration: 0x4489,
  cues: 0x1c53bb6b,
  tracks: 0x1654ae6b,
  track: 0xae,
  video: 0xe0,
  alphaMode: 0x53c0,
};

export interface WebmElement {
  id: number;
  start: number;
  /** Where its content starts. */
  body: number;
  end: number;
}

/** A number's first byte says how long it is, by its leading zeros. */
export function widthAt(bytes: Uint8Array, at: number): number {
  return Math.clz32(bytes[at] ?? 0) - 23;
}

/** The elements in order. It goes into those in `entered`, whose sizes a recorder may leave open. */
export function* webmElements(
  bytes: Uint8Array,
  entered: readonly number[],
): Generator<WebmElement> {
  for (let start = 0; start < bytes.length;) {
    const sizeAt = start + widthAt(bytes, start);
    const width = widthAt(bytes, sizeAt);
    const body = sizeAt + width;
    const id = highFirst(bytes, start, sizeAt - start);
    const size =
      ((bytes[sizeAt] ?? 0) & (0xff >> width)) * 256 ** (width - 1) +
      highFirst(bytes, sizeAt + 1, width - 1);
    const next = entered.includes(id) ? body : body + size;
    if (next > bytes.length) return;
    yield { id, start, body, end: body + size };
    start = next;
  }
}

export function numberIn(bytes: Uint8Array, { body, end }: WebmElement): number {
  return highFirst(bytes, body, end - body);
}

/** The head of the file is enough. */
export function hasWebmAlpha(bytes: Uint8Array): boolean {
  return [...webmElements(bytes, [WEBM.segment, WEBM.tracks, WEBM.track, WEBM.video])].some(
    (element) => element.id === WEBM.alphaMode && numberIn(bytes, element) > 0,
  );
}

/** Whether it has a duration and an index to seek by. A recorder writes neither. */
export function isIndexedWebm(bytes: Uint8Array): boolean {
  const ids = Array.from(webmElements(bytes, [WEBM.segment, WEBM.info]), ({ id }) => id);
  return ids.includes(WEBM.duration) && ids.includes(WEBM.cues);
}
