import { defineNode, float, matrix, toBase64, value } from '../../src/definition/index.ts';
import type { TextureSource } from '../../src/definition/index.ts';
import { TEST_CARD } from '../color/_shared.ts';
import { evenSide } from './_cells.ts';

/** A texture, so that editing or resizing the table changes no code. Red and green hold 16 bits. */
function tableOf(rows: readonly (readonly number[])[]): TextureSource {
  const texels = rows
    .toReversed()
    .flat()
    .flatMap((entry) => {
      const bits = Math.round(Math.min(Math.max(entry, 0), 1) * 0xffff);
      return [bits >> 8, bits & 0xff, 0, 0xff];
    });
  return {
    kind: 'data',
    width: rows[0]?.length ?? 1,
    height: rows.length,
    texels: toBase64(Uint8Array.from(texels)),
    filter: 'nearest',
    wrap: 'repeat',
  };
}

export default defineNode({
  id: 'threshold-matrix',
  title: 'Threshold Matrix',
  help: 'Compares a value with a tiled table of thresholds. Draw in the table to invent a dither, hatch or stitch.',
  keywords: ['ordered dither', 'pattern', 'custom', 'table', 'hatching', 'weave', 'halftone'],
  inputs: {
    value: value('float', TEST_CARD, { min: 0, max: 1 }),
    matrix: matrix(
      [
        [0.8, 0.6, 0.4, 0.1],
        [0.6, 0.4, 0.1, 0.8],
        [0.4, 0.1, 0.8, 0.6],
        [0.1, 0.8, 0.6, 0.4],
      ],
      { help: 'Thresholds from 0 to 1.' },
    ),
    size: float(2, 1, 16, { step: 1, help: 'Of one entry, in pixels, while UV is not wired.' }),
    uv: {
      read: 'value',
      type: 'vec2',
      optional: true,
      help: 'The place in the table, such as the uv within a cell of a Cell Grid.',
    },
  },
  outputs: {
    mask: { type: 'float', help: '0 where the entry exceeds the value, and otherwise 1.' },
    threshold: { type: 'float', help: 'The entry itself.' },
  },
  cost: 5,
  glsl: ({ value, matrix, size, uv }, g) => {
    const table = g.texture('thresholds', tableOf(matrix));
    const place = uv ?? `${g.pixel} / (${evenSide(g, `max(${size}, 1e-3)`)} * ${table.size})`;
    g.code(`
      vec2 $bytes = round(255.0 * texelAt(${table.sampler}, fract(${place})).rg);
      float $threshold = (256.0 * $bytes.x + $bytes.y) / 65535.0;`);
    // Half a step of the table, so that a value equal to its entry passes.
    return { mask: `step($threshold - 1e-5, ${value})`, threshold: '$threshold' };
  },
});
