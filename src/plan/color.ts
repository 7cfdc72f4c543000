export type Rgba = [r: number, g: number, b: number, a: number];

export function decodeSrgb(value: number): number {
  return value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4;
}

export function encodeSrgb(value: number): number {
  return value <= 0.0031308 ? value * 12.92 : 1.055 * value ** (1 / 2.4) - 0.055;
}

/** Reads `#rgb`, `#rgba`, `#rrggbb` or `#rrggbbaa` as linear light with straight alpha. */
export function hexToLinear(text: string): Rgba | undefined {
  const digits = /^#([0-9a-f]{3,4}|[0-9a-f]{6}|[0-9a-f]{8})$/i.exec(text.trim())?.[1];
  if (!digits) return undefined;
  const full = (digits.length <= 4 ? digits.replace(/./g, '$&$&') : digits).padEnd(8, 'f');
  const channel = (index: number): number =>
    parseInt(full.slice(index * 2, index * 2 + 2), 16) / 255;
  return [decodeSrgb(channel(0)), decodeSrgb(channel(1)), decodeSrgb(channel(2)), channel(3)];
}

/** The nearest `#rrggbb`, or `#rrggbbaa` when it is not opaque. */
export function linearToHex([r = 0, g = 0, b = 0, a = 1]: readonly number[]): string {
  const byte = (value: number): string =>
    Math.round(Math.min(Math.max(value, 0), 1) * 255)
      .toString(16)
      .padStart(2, '0');
  return `#${[r, g, b].map((value) => byte(encodeSrgb(value))).join('')}${a < 1 ? byte(a) : ''}`;
}
