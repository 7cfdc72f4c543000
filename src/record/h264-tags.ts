/** Writes our colour tags into H.264's sequence parameter sets (ITU-T H.264, 7.3.2.1.1 and E.1.1). */

const SEQUENCE_SET = 7;
const PROFILES_WITH_CHROMA = [44, 83, 86, 100, 110, 118, 122, 128, 134, 135, 138, 139, 244];
const OWN_ASPECT_RATIO = 255;

const binary = (byte: number): string => byte.toString(2).padStart(8, '0');
/** Present, of no stated format, limited in range; BT.709 primaries, sRGB transfer, BT.601 matrix. */
const SIGNAL_TYPE = `110101${[1, 13, 6].map(binary).join('')}`;

class BitReader {
  at = 0;

  constructor(private readonly bits: string) {}

  fixed(count: number): number {
    return parseInt(this.bits.slice(this.at, (this.at += count)), 2);
  }

  /** An Exp-Golomb number. */
  unsigned(): number {
    const zeros = this.bits.indexOf('1', this.at) - this.at;
    return this.fixed(2 * zeros + 1) - 1;
  }

  skipNumbers(count: number): void {
    for (let left = count; left > 0; left--) this.unsigned();
  }
}

function skipScalingList(reader: BitReader, size: number): void {
  for (let index = 0, scale = 8; index < size && scale !== 0; index++) {
    const code = reader.unsigned();
    scale = (scale + (code % 2 ? (code + 1) / 2 : -code / 2)) & 255;
  }
}

/** Reads up to the flag that says whether there is usability information. */
function skipPictureFormat(reader: BitReader): void {
  const profile = (reader.fixed(32) >> 16) & 255;
  reader.unsigned();
  if (PROFILES_WITH_CHROMA.includes(profile)) {
    const isFullChroma = reader.unsigned() === 3;
    if (isFullChroma) reader.fixed(1);
    reader.skipNumbers(2);
    const hasScalingLists = reader.fixed(2) & 1;
    for (let list = 0; hasScalingLists && list < (isFullChroma ? 12 : 8); list++)
      if (reader.fixed(1)) skipScalingList(reader, list < 6 ? 16 : 64);
  }
  reader.unsigned();
  const orderType = reader.unsigned();
  if (orderType === 0) reader.unsigned();
  if (orderType === 1) {
    reader.fixed(1);
    reader.skipNumbers(2);
    reader.skipNumbers(reader.unsigned());
  }
  reader.unsigned();
  reader.fixed(1);
  reader.skipNumbers(2);
  const isProgressive = reader.fixed(1);
  reader.fixed(isProgressive ? 1 : 2);
  const isCropped = reader.fixed(1);
  if (isCropped) reader.skipNumbers(4);
}

function withSignalType(bits: string): string {
  const reader = new BitReader(bits);
  skipPictureFormat(reader);
  // Two flags come before the signal type, and six after it.
  if (!reader.fixed(1))
    return `${bits.slice(0, reader.at - 1)}100${SIGNAL_TYPE}000000${bits.slice(reader.at)}`;
  if (reader.fixed(1) && reader.fixed(8) === OWN_ASPECT_RATIO) reader.fixed(32);
  const hasOverscan = reader.fixed(1);
  if (hasOverscan) reader.fixed(1);
  const start = reader.at;
  const hasColors = reader.fixed(1) && reader.fixed(5) & 1;
  if (hasColors) reader.fixed(24);
  return bits.slice(0, start) + SIGNAL_TYPE + bits.slice(reader.at);
}

/** In a unit, a 3 follows any two zero bytes that could otherwise be taken for a start code. */
function tagSequenceSet(unit: Uint8Array): number[] {
  const plain = [...unit].filter((byte, i) => byte !== 3 || unit[i - 1] !== 0 || unit[i - 2] !== 0);
  const bits = withSignalType(plain.map(binary).join('')).replace(/0+$/, '');
  const escaped: number[] = [];
  for (const eight of bits.match(/.{1,8}/g) ?? []) {
    const byte = parseInt(eight.padEnd(8, '0'), 2);
    if (byte <= 3 && escaped.at(-1) === 0 && escaped.at(-2) === 0) escaped.push(3);
    escaped.push(byte);
  }
  return escaped;
}

/** Tags the sequence sets among the `count` units from `start`, each of which follows its length. */
function tagUnits(bytes: Uint8Array, start: number, lengthSize: number, count: number): Uint8Array {
  if (count === 0 || start + lengthSize >= bytes.length) return bytes;
  const body = start + lengthSize;
  const end = body + bytes.subarray(start, body).reduce((length, byte) => length * 256 + byte, 0);
  if ((bytes[body]! & 31) !== SEQUENCE_SET) return tagUnits(bytes, end, lengthSize, count - 1);
  const set = tagSequenceSet(bytes.subarray(body, end));
  const unit = [0, 0, set.length >> 8, set.length & 255].slice(-lengthSize).concat(set);
  const tagged = new Uint8Array(start + unit.length + bytes.length - end);
  tagged.set(bytes.subarray(0, start));
  tagged.set(unit, start);
  tagged.set(bytes.subarray(end), start + unit.length);
  return tagUnits(tagged, start + unit.length, lengthSize, count - 1);
}

/** The decoder's configuration record, which the container holds. */
export function tagAvcRecord(record: Uint8Array): Uint8Array {
  return tagUnits(record, 6, 2, record[5]! & 31);
}

/** Some encoders repeat the sequence set in every key frame. */
export function tagAvcFrame(frame: Uint8Array): Uint8Array {
  return tagUnits(frame, 0, 4, Infinity);
}
