import { defineNode, toggle } from '../../src/definition/index.ts';
import { MIPMAPPED, PLACEMENT, samplingOf, showTexture } from './_picture.ts';
import { detailAt } from './_shrinking.ts';

export default defineNode({
  id: 'webcam',
  title: 'Webcam',
  help: "The camera's live picture. It shows a placeholder until you start the camera from the viewport.",
  keywords: ['camera', 'live', 'capture', 'selfie', 'video'],
  inputs: {
    mirror: toggle(true, { help: 'Swaps left and right, as a mirror does.' }),
    ...PLACEMENT,
  },
  outputs: { out: { type: 'color' } },
  cost: 4,
  ...MIPMAPPED,
  glsl: (inputs, g) => {
    const mirrored = {
      uv: `vec2(1.0 - ${inputs.uv}.x, ${inputs.uv}.y)`,
      offset: `${inputs.offset} * vec2(-1.0, 1.0)`,
      detail: detailAt(g, 'uv', inputs.uv),
    };
    const placement = inputs.mirror ? { ...inputs, ...mirrored } : inputs;
    return showTexture(g, placement, { kind: 'webcam', ...samplingOf(inputs) });
  },
});
