import { expect, test } from 'vitest';
import { catalogFor } from '../../../src/editor/model/catalog.ts';
import { EVERYDAY_WORDS } from '../../../src/editor/model/everyday-words.ts';
import { search } from '../../../src/editor/ui/search.ts';
import { library } from '../../../src/library/library.ts';

const entries = catalogFor({ doc: { tidewire: 1, nodes: {} }, library, path: [] }, new Map());
const found = (word) => search(entries, word).map(({ title }) => title);

test.each(
  Object.entries({
    gradient: 'Colour Ramp',
    grad: 'Colour Ramp',
    blur: 'Gaussian Blur',
    blurry: 'Gaussian Blur',
    glow: 'Bloom',
    glowing: 'Bloom',
    noise: 'Perlin Noise',
    clouds: 'fBm',
    photo: 'Image',
    rotate: 'Transform',
    moving: 'Transform',
    outline: 'Edges',
    grayscale: 'Saturation',
    water: 'Clear Water',
    sparkle: 'Sparkles',
    square: 'Rectangle',
    threshold: 'Step',
    distort: 'Displace',
    pixels: 'Pixelate',
    animated: 'Time',
    cube: 'Box',
    // These have no list of meanings: titles and keywords alone must do.
    color: 'Colour',
    mouse: 'Pointer',
    opacity: 'Set Alpha',
    contrast: 'Brightness and Contrast',
    hue: 'Hue Shift',
    posterize: 'Quantise',
    fisheye: 'Lens Distortion',
    glitch: 'Dispersion',
    scanlines: 'CRT',
    bokeh: 'Lens Blur',
    'motion blur': 'Directional Blur',
    'green screen': 'Colour Key',
    'black and white': 'Saturation',
    'anti-aliasing': 'Supersample',
    negative: 'Invert',
    sepia: 'Channel Mixer',
    layers: 'Blend',
    circles: 'Circle',
    out: 'Output',
    tex: 'Text',
    edge: 'Edges',
    ball: 'Sphere',
    font: 'Text',
    movie: 'Video',
    crop: 'Fit',
    warm: 'White Balance',
    fire: 'Turbulence',
    sharp: 'Sharpen',
    tiles: 'Tile',
    fog: 'Scene',
  }),
)('%s finds %s among the first three', (word, title) => {
  expect(found(word).slice(0, 3)).toContain(title);
});

test('a listed word finds its nodes first, in order', () => {
  for (const [word, ids] of Object.entries(EVERYDAY_WORDS)) {
    const first = search(entries, word).slice(0, ids.length);
    expect(
      first.map(({ key }) => key),
      word,
    ).toEqual(ids);
  }
});
