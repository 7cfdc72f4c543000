/** Gives a recorded WebM a duration and an index. Without them, Firefox and WebKit seek to wrong frames. */
import { fourBytes, highFirst, joined } from './bytes.ts';
import { numberIn, WEBM, webmElements, widthAt } from './webm.ts';
import type { WebmElement } from './webm.ts';

const ID = {
  ...WEBM,
  header: 0x1a45dfa3,
  timeScale: 0x2ad7b1,
  trackNumber: 0xd7,
  cluster: 0x1f43b675,
  clusterTime: 0xe7,
  simpleBlock: 0xa3,
  blockGroup: 0xa0,
  block: 0xa1,
  reference: 0xfb,
  cuePoint: 0xbb,
  cueTime: 0xb3,
  cuePlace: 0xb7,
  cueTrack: 0xf7,
  cueCluster: 0xf1,
};

type Part = ArrayLike<number>;

interface Cluster {
  time: number;
  /** When its first block is a key frame: the time of that. */
  keyTime?: number;
  blocks: Uint8Array[];
}

/** Always equally long, so that the index's size is known before the places in it are. */
const eightBytes = (value: number): number[] =>
  [...fourBytes(value % 2 ** 32), ...fourBytes(value / 2 ** 32)].reverse();

function element(id: number, parts: readonly Part[]): Uint8Array<ArrayBuffer> {
  const size = parts.reduce((sum, { length }) => sum + length, 0);
  return joined([
    fourBytes(id).filter(Boolean).reverse(),
    [1],
    eightBytes(size).slice(1),
    ...parts,
  ]);
}

const number = (id: number, value: number): Part => element(id, [eightBytes(value)]);

function childrenOf(bytes: Uint8Array, { body, end }: WebmElement): Map<number, Uint8Array> {
  const content = bytes.subarray(body, end);
  return new Map(
    Array.from(webmElements(content, []), (child) => [
      child.id,
      content.subarray(child.body, child.end),
    ]),
  );
}

function videoTrack(bytes: Uint8Array): number | undefined {
  for (const track of webmElements(bytes, [ID.segment, ID.tracks])) {
    const parts = track.id === ID.track ? childrenOf(bytes, track) : undefined;
    const digits = parts?.has(ID.video) && parts.get(ID.trackNumber);
    if (digits) return highFirst(digits, 0, digits.length);
  }
  return undefined;
}

/** A block starts with its track, its time within the cluster, and its flags. */
function blockFacts(
  bytes: Uint8Array,
  found: WebmElement,
): { track: number; offset: number; isKey: boolean } {
  const group = found.id === ID.blockGroup ? childrenOf(bytes, found) : undefined;
  const block = group?.get(ID.block) ?? bytes.subarray(found.body);
  const width = widthAt(block, 0);
  return {
    track: highFirst(block, 0, width) - 2 ** (7 * width),
    offset: (highFirst(block, width, 2) << 16) >> 16,
    isKey: group ? !group.has(ID.reference) : (block[width + 2] ?? 0) >= 0x80,
  };
}

/** No frame changes. A file in which none is found comes back as it is. */
export function indexedWebm(bytes: Uint8Array<ArrayBuffer>): Uint8Array<ArrayBuffer> {
  const video = videoTrack(bytes);
  const kept = new Map<number, Part>();
  const clusters: Cluster[] = [];
  const times: number[] = [];
  let stated = 0;
  for (const found of webmElements(bytes, [ID.segment, ID.info, ID.cluster])) {
    const whole = bytes.subarray(found.start, found.end);
    const last = clusters.at(-1);
    if ([ID.header, ID.timeScale, ID.tracks].includes(found.id)) kept.set(found.id, whole);
    if (found.id === ID.duration) stated = floatIn(bytes, found);
    if (found.id === ID.clusterTime) clusters.push({ time: numberIn(bytes, found), blocks: [] });
    if (!last || (found.id !== ID.simpleBlock && found.id !== ID.blockGroup)) continue;
    const { track, offset, isKey } = blockFacts(bytes, found);
    const { time } = last;
    if (track === video) times.push(time + offset);
    // A seek lands at the start of a cluster, so each key frame starts one.
    if (track === video && isKey)
      clusters.push({ time, keyTime: Math.max(time + offset, 0), blocks: [whole] });
    else last.blocks.push(whole);
  }
  const [end, before = 0] = times.sort((a, b) => b - a);
  if (video === undefined || end === undefined) return bytes;

  // The last frame lasts as long as the one before it.
  const duration = new DataView(new ArrayBuffer(8));
  duration.setFloat64(0, stated > end ? stated : Math.max(2 * end - before, 1));
  const head = [
    element(ID.info, [
      kept.get(ID.timeScale) ?? [],
      element(ID.duration, [new Uint8Array(duration.buffer)]),
    ]),
    kept.get(ID.tracks) ?? [],
  ];
  const filled = clusters.filter(({ blocks }) => blocks.length > 0);
  const written = filled.map(({ time, blocks }) =>
    element(ID.cluster, [number(ID.clusterTime, time), ...blocks]),
  );
  const cuesFrom = (start: number): Part => {
    let next = start;
    const points = filled.flatMap(({ keyTime }, index) => {
      const place = [number(ID.cueTrack, video), number(ID.cueCluster, next)];
      next += written[index]?.length ?? 0;
      return keyTime === undefined
        ? []
        : [element(ID.cuePoint, [number(ID.cueTime, keyTime), element(ID.cuePlace, place)])];
    });
    return element(ID.cues, points);
  };
  const cues = cuesFrom(joined([...head, cuesFrom(0)]).length);
  return joined([kept.get(ID.header) ?? [], element(ID.segment, [...head, cues, ...written])]);
}

function floatIn(bytes: Uint8Array, { body, end }: WebmElement): number {
  const view = new DataView(bytes.buffer, bytes.byteOffset + body, end - body);
  return view.byteLength === 8
    ? view.getFloat64(0)
    : view.byteLength === 4
      ? view.getFloat32(0)
      : 0;
}
