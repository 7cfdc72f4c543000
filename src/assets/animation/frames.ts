/** An animated picture, taken apart into still pictures that any browser can decode. */

export interface Frame {
  /** The frame's own rectangle as a whole file of the animation's format. */
  file(): Uint8Array<ArrayBuffer>;
  /** Left, top, width and height. */
  box: readonly [number, number, number, number];
  milliseconds: number;
  /** Whether it is laid over what is in its rectangle, or replaces that. */
  blends: boolean;
  /** What becomes of its rectangle before the next frame. */
  afterwards: 'keep' | 'clear' | 'restore';
}

export interface Animation {
  size: readonly [number, number];
  /** The whole ones. */
  frames: Frame[];
  isCutShort: boolean;
}
