import { choice, defineNode } from '../../src/definition/index.ts';
import { operand } from '../math/_generic.ts';
import { VECTOR_OUTPUTS, vectorsOf } from './_vectors.ts';

const PICKS = ['x', 'y', 'z', 'w', 'zero', 'one'] as const;

export default defineNode({
  id: 'swizzle',
  title: 'Swizzle',
  help: 'Reorders the components of a vector or colour. One that the value lacks is 0.',
  keywords: ['shuffle', 'swap', 'channels', 'component mask', 'xz', 'bgr', 'convert'],
  inputs: {
    value: operand([0.25, 0.5, 0.75, 1]),
    x: choice(PICKS, 'x'),
    y: choice(PICKS, 'y'),
    z: choice(PICKS, 'z'),
    w: choice(PICKS, 'one'),
  },
  outputs: VECTOR_OUTPUTS,
  cost: 0,
  glsl: ({ value, x, y, z, w }, g) => {
    const component = (pick: (typeof PICKS)[number]): string => {
      if (pick === 'zero' || pick === 'one') return pick === 'one' ? '1.0' : '0.0';
      if (g.T === 'float') return value;
      return PICKS.indexOf(pick) < Number(g.T.at(-1)) ? `${value}.${pick}` : '0.0';
    };
    return vectorsOf([x, y, z, w].map(component));
  },
});
