import { choice, defineNode, value } from '../../src/definition/index.ts';
import { generic, perComponent } from './_generic.ts';

/** Each curve as it eases in. The other directions are its reflections. */
const CURVES = {
  sine: (t: string) => `1.0 - cos(0.5 * PI * ${t})`,
  quadratic: (t: string) => `${t} * ${t}`,
  cubic: (t: string) => `${t} * ${t} * ${t}`,
  quartic: (t: string) => `pow(${t}, 4.0)`,
  quintic: (t: string) => `pow(${t}, 5.0)`,
  exponential: (t: string) => `(exp2(10.0 * ${t}) - 1.0) / 1023.0`,
  circular: (t: string) => `1.0 - sqrt(1.0 - ${t} * ${t})`,
  back: (t: string) => `${t} * ${t} * (2.70158 * ${t} - 1.70158)`,
  elastic: (t: string) => `(exp2(10.0 * ${t}) - 1.0) / 1023.0 * cos(TAU * (1.0 - ${t}) / 0.3)`,
  bounce: (t: string) => `bounceIn(${t})`,
};

export default defineNode({
  ...generic,
  id: 'ease',
  title: 'Ease',
  help: 'Reshapes a run from 0 to 1 so that it starts or ends gently. Back and elastic overshoot.',
  keywords: ['easing', 'tween', 'animation', 'ease in', 'ease out', 'bounce', 'elastic', 'spring'],
  inputs: {
    value: value('T', { node: 'linear-gradient' }),
    curve: choice(Object.keys(CURVES) as (keyof typeof CURVES)[], 'cubic'),
    direction: choice(['in', 'out', 'in-out'], 'in-out'),
  },
  cost: 3,
  glsl: ({ value, curve, direction }, g) => {
    const run = { in: '$run', out: '1.0 - $run', 'in-out': '1.0 - abs(2.0 * $run - 1.0)' };
    g.code(`
      ${g.T} $run = clamp(${value}, 0.0, 1.0);
      ${g.T} $t = ${run[direction]};
      ${g.T} $eased = ${perComponent(g, (pick) => CURVES[curve](pick('$t')))};`);
    return {
      in: '$eased',
      out: '1.0 - $eased',
      'in-out': '0.5 + 0.5 * sign($run - 0.5) * (1.0 - $eased)',
    }[direction];
  },
});
