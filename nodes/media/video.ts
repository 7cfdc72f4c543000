import { asset, defineNode, fixedNumber, toggle } from '../../src/definition/index.ts';
import { MIPMAPPED, PLACEMENT, samplingOf, showStandIn, showTexture } from './_picture.ts';

const DAY = 86_400;

export default defineNode({
  id: 'video',
  title: 'Video',
  help: "A video that follows the graph's clock. It reads MP4, WebM, and animated GIF, WebP and PNG, with alpha and without sound.",
  keywords: ['movie', 'film', 'clip', 'footage', 'mp4', 'webm', 'gif', 'apng', 'animation', 'file'],
  inputs: {
    file: asset('video'),
    speed: fixedNumber(1, -16, 16),
    start: fixedNumber(0, 0, DAY, { advanced: true, help: 'Seconds into the video at time 0.' }),
    loop: toggle(true, { help: 'Otherwise it holds its last frame.' }),
    ...PLACEMENT,
  },
  outputs: { out: { type: 'color' } },
  cost: 4,
  ...MIPMAPPED,
  glsl: (inputs, g) => {
    const { speed, start, loop } = inputs;
    const file = g.asset(inputs.file);
    if (!file) return showStandIn(g, inputs, 'sunsetCard');
    return showTexture(g, inputs, {
      kind: 'video',
      ...file,
      speed,
      start,
      loop,
      ...samplingOf(inputs),
    });
  },
});
