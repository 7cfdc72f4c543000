import { defineNode, field, float, integer, reads } from '../../src/definition/index.ts';

export default defineNode({
  id: 'fbm',
  title: 'fBm',
  help: 'Octaves of a noise, each finer and fainter. The result keeps the range of the noise.',
  keywords: ['fractal', 'brownian', 'clouds', 'octaves', 'waves', 'terrain'],
  inputs: {
    noise: field(
      'float',
      { node: 'value-noise', inputs: { scale: 1 } },
      { taps: 6, offScreen: true, help: 'Any 2D noise. Its own scale multiplies this one.' },
    ),
    point: reads('point', { advanced: true }),
    scale: float(4, 0.01, 20),
    octaves: integer(6, 1, 9),
    lacunarity: float(1.75, 1, 4, { help: 'How much finer each octave is.' }),
    gain: float(0.5, 0, 1, { help: 'How much fainter each octave is.' }),
    drift: float(0.06, 0, 0.5, { help: 'Octave i moves by drift × (10 − i) a second.' }),
    turn: float(37, 0, 180, {
      advanced: true,
      help: 'Degrees between octaves. Multiples of 90 line up their lattices.',
    }),
    time: reads('time', { advanced: true }),
  },
  outputs: { out: { type: 'float' } },
  usesDetail: true,
  glsl: ({ noise, point, scale, octaves, lacunarity, gain, drift, turn, time }, g) => {
    g.code(`
      vec2 $place = ${point} * ${scale};
      mat2 $finer = ${lacunarity} * rotation2d(radians(${turn}));
      float $sum = 0.0;
      float $weight = 1.0;
      float $total = 0.0;
      for (int $octave = 0; $octave < ${octaves}; $octave++) {
        $place += ${drift} * float(10 - $octave) * ${time};
        // Octaves beyond the detail asked for count as their mean, so that the level stays put.
        $sum += $weight * ($octave < ${g.detail} ? ${noise.at({ point: '$place' })} : 0.5);
        $total += $weight;
        $weight *= abs(${gain});
        $place = $finer * $place;
      }`);
    return '$sum / $total';
  },
});
