import * as v from 'valibot';
import { Remembered } from './remembered.svelte.ts';

const ROOM_FOR_PALETTE = 1400;
const size = v.pipe(v.number(), v.minValue(0));

export const preferences = {
  theme: new Remembered('theme', v.picklist(['dark', 'light', 'system']), 'dark'),
  /** What scrolling does on the canvas. `auto` zooms for a mouse wheel and pans for a trackpad. */
  scroll: new Remembered('scroll', v.picklist(['auto', 'zoom', 'pan']), 'auto'),
  palette: new Remembered('palette', v.boolean(), innerWidth >= ROOM_FOR_PALETTE),
  /** The headings of the palette that are unfolded. */
  paletteGroups: new Remembered('palette-groups', v.array(v.string()), [
    'Subgraphs',
    'My library',
    'Input',
  ]),
  minimap: new Remembered('minimap', v.boolean(), true),
  paletteWidth: new Remembered('palette-width', size, 208),
  sideWidth: new Remembered('side-width', size, Math.round(innerWidth * 0.33)),
  viewportHeight: new Remembered('viewport-height', size, Math.round(innerWidth * 0.231) + 36),
};
