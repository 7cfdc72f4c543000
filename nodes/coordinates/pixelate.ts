import { defineNode, field, float } from '../../src/definition/index.ts';
import { blockDetail } from '../media/_shrinking.ts';
import { evenSide } from '../print/_cells.ts';

export default defineNode({
  id: 'pixelate',
  title: 'Pixelate',
  help: 'Square blocks, each showing the source at its centre. They start at the bottom left.',
  keywords: ['mosaic', 'blocks', 'low resolution', 'retro'],
  inputs: {
    source: field('T', { node: 'value-noise' }),
    size: float(8, 1, 64, { step: 1, help: 'In pixels.' }),
  },
  outputs: { out: { type: 'T' } },
  glsl: ({ source, size }, g) => {
    g.code(`vec2 $block = ${evenSide(g, `max(${size}, 1e-3)`)} / ${g.size};`);
    return source.at({ uv: `(floor(${g.uv} / $block) + 0.5) * $block`, detail: blockDetail(g) });
  },
});
