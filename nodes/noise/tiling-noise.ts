import { choice, defineNode, float, integer, reads } from '../../src/definition/index.ts';
import { seed } from './_lattice.ts';

const PATCHES = { perlin: 'perlinPatch', value: 'valuePatch' };

export default defineNode({
  id: 'tiling-noise',
  title: 'Tiling Noise',
  help: 'Fractal noise that repeats every unit without a seam. Wire UV to its point to make the whole picture one tile.',
  keywords: [
    'seamless',
    'tileable',
    'periodic',
    'wrap',
    'loop',
    'perlin',
    'value noise',
    'fbm',
    'texture',
  ],
  inputs: {
    point: reads('point'),
    basis: choice(['perlin', 'value'], 'perlin'),
    scale: float(4, 1, 32, { step: 1, help: 'Features across a tile. It is rounded.' }),
    octaves: integer(4, 1, 9),
    gain: float(0.5, 0, 1, { help: 'How much fainter each octave is.' }),
    seed,
  },
  outputs: { out: { type: 'float' } },
  cost: 40,
  glsl: ({ point, basis, scale, octaves, gain, seed }, g) => {
    g.code(`
      float $period = max(floor(${scale} + 0.5), 1.0);
      float $sum = 0.0;
      float $weight = 1.0;
      float $total = 0.0;
      for (int $octave = 0; $octave < ${octaves}; $octave++) {
        // The shift keeps the octaves' lattices from lining up.
        vec2 $place = fract(${point} + float($octave) * vec2(0.377, 0.613)) * $period;
        vec2 $low = floor($place);
        vec2 $high = ($low + 1.0) * step($low + 1.5, vec2($period));
        $sum += $weight * ${PATCHES[basis]}(squareBits($low, $high, 16.0 * ${seed} + float($octave)), $place - $low);
        $total += $weight;
        $weight *= abs(${gain});
        $period *= 2.0;
      }`);
    return '$sum / $total';
  },
});
