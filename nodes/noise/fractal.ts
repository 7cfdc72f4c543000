import { defineNode, field, float, integer, reads } from '../../src/definition/index.ts';
import type { NodeSpec } from '../../src/definition/index.ts';
import type { Words } from '../coordinates/_warp.ts';

interface Fractal extends Words {
  /** The noise that stands in until one is wired. */
  basis: string;
  /** What an octave adds, from its noise. */
  shape(noise: string): string;
  /** About the mean of that. */
  mean: string;
}

const FRACTALS: Fractal[] = [
  {
    id: 'fbm',
    title: 'fBm',
    help: 'Octaves of a noise, each finer and fainter. The result keeps the range of the noise.',
    keywords: [
      'fractal',
      'brownian',
      'clouds',
      'octaves',
      'waves',
      'terrain',
      'noise texture',
      'musgrave',
    ],
    basis: 'value-noise',
    shape: (noise) => noise,
    mean: '0.5',
  },
  {
    id: 'ridged-noise',
    title: 'Ridged Noise',
    help: 'Octaves of a noise, folded into sharp crests.',
    keywords: ['fractal', 'ridged multifractal', 'mountains', 'veins', 'lightning', 'musgrave'],
    basis: 'simplex-noise',
    shape: (noise) => `ridgeOctave(${noise})`,
    mean: '0.45',
  },
  {
    id: 'turbulence',
    title: 'Turbulence',
    help: 'Octaves of a noise, folded into billows with sharp creases.',
    keywords: ['fractal', 'billow', 'smoke', 'fire', 'puffy', 'marble'],
    basis: 'simplex-noise',
    shape: (noise) => `abs(2.0 * ${noise} - 1.0)`,
    mean: '0.4',
  },
];

function fractalNode({ basis, shape, mean, ...words }: Fractal, isSolid: boolean): NodeSpec {
  const suffix = isSolid ? '-3d' : '';
  const coordinate = isSolid ? 'position' : 'point';
  return defineNode({
    ...words,
    id: words.id + suffix,
    title: isSolid ? `${words.title} 3D` : words.title,
    startsWith: { lacunarity: 2, ...(!isSolid && { drift: 0 }) },
    inputs: {
      noise: field(
        'float',
        { node: basis + suffix, inputs: { scale: 1 } },
        {
          taps: 6,
          offScreen: true,
          help: `Any ${isSolid ? 3 : 2}D noise. Its own scale multiplies this one.`,
        },
      ),
      ...({ [coordinate]: reads(coordinate, { advanced: true }) } as object),
      scale: float(4, 0.01, 20),
      octaves: integer(6, 1, 9),
      lacunarity: float(1.75, 1, 4, { help: 'How much finer each octave is.' }),
      gain: float(0.5, 0, 1, { help: 'How much fainter each octave is.' }),
      drift: float(isSolid ? 0 : 0.06, 0, 0.5, {
        help: 'Octave i moves by drift × (10 − i) a second.',
      }),
      turn: float(37, 0, 180, {
        advanced: true,
        help: isSolid
          ? 'Degrees between octaves.'
          : 'Degrees between octaves. Multiples of 90 line up their lattices.',
      }),
      time: reads('time', { advanced: true }),
    },
    outputs: { out: { type: 'float' } },
    usesDetail: true,
    glsl: (inputs, g) => {
      const { noise, scale, octaves, lacunarity, gain, drift, turn, time } = inputs;
      const start = (inputs as Record<string, unknown>)[coordinate] as string;
      const [size, rotation] = isSolid
        ? [3, `rotation3d(radians(vec3(${turn})))`]
        : [2, `rotation2d(radians(${turn}))`];
      g.code(`
        mat${size} $finer = ${lacunarity} * ${rotation};
        float $total = geometricSum(abs(${gain}), ${octaves});
        vec${size} $place = ${start} * ${scale};
        float $sum = 0.0;
        float $weight = 1.0;
        // Octaves beyond the detail asked for count as their mean, so that the level stays put.
        for (int $octave = 0; $octave < min(${octaves}, ${g.detail}); $octave++) {
          $place += ${drift} * float(10 - $octave) * ${time};
          $sum += $weight * (${shape(noise.at({ [coordinate]: '$place' }))} - ${mean});
          $weight *= abs(${gain});
          $place = $finer * $place;
        }`);
      return `${mean} + $sum / $total`;
    },
  });
}

export default FRACTALS.flatMap((fractal) => [
  fractalNode(fractal, false),
  fractalNode(fractal, true),
]);
