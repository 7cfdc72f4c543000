import { devicePixelRatio } from 'svelte/reactivity/window';
import * as v from 'valibot';
import type { ViewerSize } from '../../runtime/viewer.ts';
import { editor } from '../state/editor.svelte.ts';
import { Remembered } from '../state/remembered.svelte.ts';
import type { MenuSections } from '../ui/menu.ts';
import { messageOf, notices } from '../ui/notices.svelte.ts';
import { playback } from './playback.svelte.ts';

type Box = { width: number; height: number };

const SHAPES: Record<string, readonly [number, number]> = {
  'Wide, 16:9': [1280, 720],
  'Full HD, 16:9': [1920, 1080],
  'Classic, 4:3': [1024, 768],
  'Square, 1:1': [1080, 1080],
  'Tall, 9:16': [720, 1280],
};
const QUALITIES = {
  screen: 'Sharp on this screen',
  exact: 'Pixel for pixel, as exported',
  half: 'Half resolution',
  quarter: 'Quarter resolution',
};
const LONGEST_SIDE = 4096;

type Quality = keyof typeof QUALITIES;

const quality = new Remembered(
  'viewport-quality',
  v.picklist(Object.keys(QUALITIES) as Quality[]),
  'screen',
);

/** The picture's size, and how it is fitted into the viewport. */
class Framing {
  /** `graph`, `pane`, or a key of SHAPES. */
  shape = $state('graph');
  /** The room for the picture, in CSS pixels. */
  room: Box = $state({ width: 1, height: 1 });
  element?: HTMLElement;
  isFullScreen = $state(false);

  /** In the graph's own pixels. */
  readonly picture: Box = $derived.by(() => {
    const size = this.shape === 'graph' ? editor.doc.size : SHAPES[this.shape];
    const [width, height] = size ?? [this.room.width, this.room.height];
    return { width: Math.max(1, width), height: Math.max(1, height) };
  });
  readonly #scale: number = $derived(
    Math.min(this.room.width / this.picture.width, this.room.height / this.picture.height),
  );
  readonly displayed: Box = $derived({
    width: Math.round(this.picture.width * this.#scale),
    height: Math.round(this.picture.height * this.#scale),
  });
  readonly viewerSize: ViewerSize = $derived.by(() => {
    const { width, height } = this.picture;
    const sharp = this.#scale * (devicePixelRatio.current ?? 1);
    const screen = sharp * (playback.playing ? playback.affordable : 1);
    const wanted = { screen, exact: 1, half: sharp / 2, quarter: sharp / 4 }[quality.value];
    const atLeastOnePixel = Math.max(wanted, 1 / Math.min(width, height));
    return {
      width,
      height,
      pixelRatio: Math.min(atLeastOnePixel, LONGEST_SIDE / Math.max(width, height)),
    };
  });

  menu(): MenuSections {
    const { size } = editor.doc;
    const shapes = [
      ...(size ? [['graph', `As designed · ${size.join(' × ')}`]] : []),
      [size ? 'pane' : 'graph', 'Fill the viewport'],
      ...Object.entries(SHAPES).map(([name, sides]) => [name, `${name} · ${sides.join(' × ')}`]),
    ] as [string, string][];
    return [
      shapes.map(([shape, title]) => ({
        title,
        checked: this.shape === shape,
        run: () => (this.shape = shape),
      })),
      Object.entries(QUALITIES).map(([value, title]) => ({
        title,
        checked: quality.value === value,
        run: () => (quality.value = value as Quality),
      })),
    ];
  }

  async toggleFullScreen(): Promise<void> {
    try {
      await (document.fullscreenElement
        ? document.exitFullscreen()
        : this.element?.requestFullscreen());
    } catch (error) {
      notices.info(`The browser did not allow full screen: ${messageOf(error)}`);
    }
  }
}

export const framing = new Framing();
