/** The numbers of a 16-bit PNG. A browser would round them to eight bits. */
import { decode } from 'fast-png';

export interface DeepPixels {
  width: number;
  height: number;
  /** RGBA, top row first. */
  data: Uint16Array;
}

export function decodeDeepPng(name: string, bytes: Uint8Array): DeepPixels {
  let png: ReturnType<typeof decode>;
  try {
    png = decode(bytes, { checkCrc: true });
  } catch (cause) {
    throw new Error(
      `${JSON.stringify(name)} could not be decoded: its PNG data is damaged, cut short or too large.`,
      { cause },
    );
  }
  const { width, height, channels, data: samples, transparency } = png;
  const colors = channels < 3 ? 1 : 3;
  const data = new Uint16Array(width * height * 4);
  for (let from = 0, to = 0; to < data.length; from += channels, to += 4) {
    for (let i = 0; i < 3; i++) data[to + i] = samples[from + (i % colors)] as number;
    const isKeyed = transparency?.every((value, i) => value === samples[from + i]);
    data[to + 3] = channels > colors ? (samples[from + colors] as number) : isKeyed ? 0 : 0xffff;
  }
  return { width, height, data };
}
