/**
 * Puts the frames of an animated GIF, WebP or PNG together. The browser decodes each as a still
 * picture, so they are the same with or without an ImageDecoder.
 */
import { playableAnimation } from '../../assets/animation/animation.ts';
import type { Frame } from '../../assets/animation/frames.ts';
import type { MediaType } from '../../assets/media-file.ts';
import type { Size } from '../../assets/picture-size.ts';
import { createSurface } from './surface.ts';

/** Finished frames are kept up to this many bytes: all of them, or else some at even steps. */
const MEMORY = 128 * 2 ** 20;
/** As browsers do, a frame that asks for no time to speak of gets a tenth of a second. */
const [NO_TIME, USUAL_TIME] = [10, 100];

export class Flipbook {
  readonly size: Size;
  readonly duration: number;
  /** It holds the frame that was last shown. */
  readonly canvas: HTMLCanvasElement;
  private readonly frames: readonly Frame[];
  private readonly ends: number[] = [];
  private readonly surface: CanvasRenderingContext2D;
  private readonly kept = new Map<number, { whole: ImageData; under?: ImageData }>();
  private readonly keepsEvery: number;
  private shown = -1;
  /** What the shown frame covered, if that is to be restored. */
  private under: ImageData | undefined;

  constructor(
    private readonly name: string,
    bytes: Uint8Array,
    private readonly type: MediaType,
  ) {
    ({ size: this.size, frames: this.frames } = playableAnimation(name, bytes, type));
    let end = 0;
    for (const { milliseconds } of this.frames)
      this.ends.push((end += milliseconds > NO_TIME ? milliseconds : USUAL_TIME) / 1000);
    this.duration = end / 1000;
    this.surface = createSurface(this.size);
    this.canvas = this.surface.canvas;
    this.keepsEvery = Math.ceil((4 * this.size[0] * this.size[1] * this.frames.length) / MEMORY);
  }

  frameAt(seconds: number): number {
    const index = this.ends.findIndex((end) => seconds < end);
    return index < 0 ? this.frames.length - 1 : index;
  }

  /** Shows a frame at once if it was kept, and says whether it was. Never call it during `show`. */
  showKept(index: number): boolean {
    const kept = this.kept.get(index);
    if (!kept) return false;
    this.surface.putImageData(kept.whole, 0, 0);
    [this.shown, this.under] = [index, kept.under];
    return true;
  }

  /** A frame builds on those before it, so this goes on from the nearest that is at hand. */
  async show(index: number): Promise<void> {
    let start = index;
    while (start >= 0 && start !== this.shown && !this.showKept(start)) start--;
    if (start < 0) {
      this.surface.clearRect(0, 0, ...this.size);
      this.shown = -1;
    }
    while (this.shown < index) await this.drawNext();
  }

  /** Where there is room for every frame, none then has to be waited for. */
  async keepAll(): Promise<void> {
    if (this.keepsEvery === 1) await this.show(this.frames.length - 1);
  }

  private async drawNext(): Promise<void> {
    const { surface } = this;
    const [before, frame] = [this.frames[this.shown], this.frames[this.shown + 1] as Frame];
    const file = new Blob([frame.file()], { type: this.type.mime });
    const picture = await createImageBitmap(file).catch((cause) => {
      throw new Error(
        `${JSON.stringify(this.name)} could not be played: frame ${this.shown + 2} of its ${this.type.format} data is damaged.`,
        { cause },
      );
    });
    if (before?.afterwards === 'clear') surface.clearRect(...before.box);
    if (before && this.under) surface.putImageData(this.under, before.box[0], before.box[1]);
    this.under = frame.afterwards === 'restore' ? surface.getImageData(...frame.box) : undefined;
    if (!frame.blends) surface.clearRect(...frame.box);
    surface.drawImage(picture, frame.box[0], frame.box[1]);
    picture.close();
    if (++this.shown % this.keepsEvery === 0)
      this.kept.set(this.shown, {
        whole: surface.getImageData(0, 0, ...this.size),
        under: this.under,
      });
  }
}
