import { from } from './driver.ts';

export const BLANK = { output: { type: 'output', at: [0, 0] } };

/** Shows 0.5 × 0.4 = 0.2 in linear light, which is 124 in sRGB. */
export const PRODUCT = {
  half: { type: 'number', at: [0, 0] },
  times: { type: 'multiply', at: [260, 0], inputs: { a: from('half'), b: 0.4 } },
  output: { type: 'output', at: [560, 0], inputs: { color: from('times') } },
};

export const NOISY = {
  noise: { type: 'value-noise', at: [0, 0] },
  times: { type: 'multiply', at: [230, 0], inputs: { a: from('noise'), b: 0.8 } },
  plus: { type: 'add', at: [460, 0], inputs: { a: from('times'), b: 0.1 } },
  output: { type: 'output', at: [460, 200], inputs: { color: from('plus') } },
};
