import { defineNode, float, value } from '../../src/definition/index.ts';

export default defineNode({
  id: 'trail',
  title: 'Trail',
  help: 'The brighter of its source and its own fading past. It fades at the same pace at any frame rate.',
  keywords: ['feedback', 'afterglow', 'echo', 'ghost', 'persistence', 'decay'],
  inputs: {
    source: value('T', { node: 'value-noise' }),
    keep: float(0.82, 0, 1, { help: 'The share that is left after 1/60 s.' }),
  },
  outputs: { out: { type: 'T' } },
  feedback: 'out',
  glsl: ({ source, keep }, g) => {
    g.code(`vec4 $faded = fadeOut(${g.previous.tap(g.uv)}, ${keep}, uDeltaTime);`);
    return g.isColor
      ? `unpremultiply(max(premultiply(${source}), $faded))`
      : `max(${source}, ${g.previous.resolve('$faded')})`;
  },
});
