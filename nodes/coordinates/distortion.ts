import { choice, field, float, integer, reads, value } from '../../src/definition/index.ts';
import { angle, center, defineWarp } from './_warp.ts';

const radius = float(0.5, 0.01, 2);

/** From 0 at the centre to 1 at the rim, for code that has declared `$offset`. */
const outwards = (rim: string): string => `min(length($offset) / max(${rim}, 1e-6), 1.0)`;

export default [
  defineWarp({
    id: 'polar',
    title: 'Polar',
    help: 'Bends its source around a centre. Its x runs clockwise from the top, and its y outwards.',
    keywords: [
      'polar coordinates',
      'radial',
      'circular',
      'tunnel',
      'log polar',
      'unwrap',
      'tiny planet',
    ],
    inputs: {
      mode: choice(['wrap', 'logarithmic', 'tunnel', 'unwrap'], 'wrap', {
        help: 'Logarithmic keeps squares square, tunnel adds perspective, and unwrap undoes wrap.',
      }),
      repeats: float(1, 1, 12, { step: 1, help: 'Units of x in one turn.' }),
      center,
    },
    seamless: (_, { mode, repeats }) =>
      mode === 'unwrap' ? undefined : `vec3($offset / $reach * ${repeats} / TAU, $point.y)`,
    lookUp: (point, { mode, repeats, center }, g) => {
      if (mode === 'unwrap')
        return `${center} + (0.5 * ${point}.y + 0.25) * heading(TAU * safeDivide(${point}.x, ${repeats})).yx`;
      g.code(`
        vec2 $offset = ${point} - ${center};
        float $reach = max(length($offset), 1e-6);`);
      const y = {
        wrap: '2.0 * $reach - 0.5',
        logarithmic: `log(2.0 * $reach) * ${repeats} / TAU`,
        tunnel: `-0.5 * ${repeats} / (TAU * $reach)`,
      }[mode];
      return `vec2(angleOf($offset.yx) * ${repeats} / TAU, ${y})`;
    },
  }),
  defineWarp({
    id: 'twirl',
    title: 'Twirl',
    help: 'Winds its source around a centre, less and less out to the radius.',
    keywords: ['swirl', 'vortex', 'spiral', 'whirlpool', 'twist', 'radial shear'],
    inputs: { angle: { ...angle(180), min: -720, max: 720 }, radius, center },
    lookUp: (point, { angle, radius, center }, g) => {
      g.code(`
        vec2 $offset = ${point} - ${center};
        float $depth = 1.0 - ${outwards(radius)};`);
      return `${center} + rotated($offset, -radians(${angle}) * $depth * $depth)`;
    },
  }),
  defineWarp({
    id: 'lens',
    title: 'Lens Distortion',
    help: 'Bows straight lines, as a wide lens does. The middles of the top and bottom edges stay put.',
    keywords: ['barrel', 'pincushion', 'fisheye', 'curvature', 'wide angle'],
    inputs: {
      amount: float(0.6, -1, 2, { help: 'Barrel above 0, and pincushion below.' }),
      zoom: float(1, 0.5, 2),
      center,
    },
    lookUp: (point, { amount, zoom, center }, g) => {
      g.code(`vec2 $offset = (${point} - ${center}) / max(${zoom}, 1e-3);`);
      // Far out, as at a zoom of zero, the exponential would overflow.
      return `${center} + $offset * exp(min(${amount} * (dot($offset, $offset) - 0.25), 30.0))`;
    },
  }),
  defineWarp({
    id: 'bulge',
    title: 'Bulge',
    help: 'Swells or pinches its source within a circle.',
    keywords: ['spherize', 'magnify', 'pinch', 'loupe', 'inflate'],
    inputs: {
      amount: float(0.6, -1, 1, { help: 'Swells above 0, and pinches below.' }),
      radius,
      center,
    },
    lookUp: (point, { amount, radius, center }, g) => {
      g.code(`
        vec2 $offset = ${point} - ${center};
        float $reach = ${outwards(radius)};
        float $dome = 1.0 - $reach * $reach;`);
      return `${center} + $offset * (1.0 - ${amount} * $dome * $dome)`;
    },
  }),
  defineWarp({
    id: 'ripple',
    title: 'Ripple',
    help: 'Sends waves through its source.',
    keywords: ['wave warp', 'wobble', 'wavy', 'flag', 'shockwave', 'sine distortion'],
    inputs: {
      shape: choice(['rings', 'horizontal', 'vertical'], 'rings', {
        help: 'The way that the waves travel.',
      }),
      amount: float(0.012, 0, 0.1),
      wavelength: float(0.15, 0.01, 1),
      speed: float(0.5, -4, 4, { help: 'Waves a second.' }),
      center,
      time: reads('time', { advanced: true }),
    },
    lookUp: (point, { shape, amount, wavelength, speed, center, time }, g) => {
      const [travel, sway] = {
        // The sway dies away at the centre, where it has no direction.
        rings: ['length($offset)', '$offset / max(length($offset), 0.5 * $period)'],
        horizontal: ['$offset.x', 'vec2(0.0, 1.0)'],
        vertical: ['$offset.y', 'vec2(1.0, 0.0)'],
      }[shape];
      g.code(`
        vec2 $offset = ${point} - ${center};
        float $period = max(${wavelength}, 1e-4);`);
      return `${point} - ${amount} * sin(TAU * fract(${travel} / $period - ${speed} * ${time})) * ${sway}`;
    },
  }),
  defineWarp({
    id: 'displace',
    title: 'Displace',
    help: 'Pushes each part of its source along a vector.',
    keywords: ['distort', 'displacement map', 'offset', 'warp', 'flow map', 'advect', 'refract'],
    inputs: {
      by: value('vec2', { node: 'curl-noise' }),
      amount: float(0.03, -0.25, 0.25),
      midpoint: float(0, 0, 1, {
        help: 'The value that pushes nowhere. For a map from 0 to 1, use 0.5.',
      }),
    },
    lookUp: (point, { by, amount, midpoint }) => `${point} - ${amount} * (${by} - ${midpoint})`,
  }),
  defineWarp({
    id: 'domain-warp',
    title: 'Domain Warp',
    help: 'Stirs its source with a noise. Further rounds stir the stirring, which looks like marble.',
    keywords: ['marble', 'distort', 'turbulent displace', 'liquid', 'smoke', 'noise warp'],
    inputs: {
      noise: field(
        'float',
        { node: 'perlin-noise', inputs: { scale: 3 } },
        { taps: 4, offScreen: true, help: 'Any 2D noise from 0 to 1.' },
      ),
      amount: float(0.15, 0, 1),
      rounds: integer(2, 1, 4),
      drift: float(0.02, 0, 0.5, { help: 'How fast the noise slides, in units a second.' }),
      time: reads('time', { advanced: true }),
    },
    lookUp: (point, { noise, amount, rounds, drift, time }, g) => {
      g.code(`
        vec2 $stirred = ${point};
        for (int $round = 0; $round < ${rounds}; $round++) {
          // Far-apart patches of one noise are unrelated, so each axis and round has its own.
          vec2 $far = float($round + 1) * vec2(3.7, 5.3) + ${drift} * ${time};
          vec2 $push = vec2(${noise.at({ point: '$stirred + $far' })}, ${noise.at({ point: '$stirred - $far.yx' })});
          $stirred = ${point} + ${amount} * (2.0 * $push - 1.0);
        }`);
      return '$stirred';
    },
  }),
];
