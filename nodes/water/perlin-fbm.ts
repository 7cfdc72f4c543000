import { compound, defineNode, float, integer, reads, wire } from '../../src/definition/index.ts';

export default defineNode({
  id: 'perlin-fbm',
  title: 'Perlin fBm',
  help: 'Octaves of Perlin noise from 0 to 1, drifting as one. It roughens a swell.',
  keywords: ['fractal', 'noise', 'chop', 'waves', 'terrain'],
  inputs: {
    scale: float(0.4, 0.01, 10),
    octaves: integer(5, 1, 9),
    persistence: float(0.4, 0, 1, { help: 'How much fainter each octave is.' }),
    lacunarity: float(2.3, 1, 4, { help: 'How much finer each octave is.' }),
    drift: float(0.5, 0, 2, { help: 'Units a second, along both axes.' }),
    point: reads('point', { advanced: true }),
    time: reads('time', { advanced: true }),
  },
  outputs: { out: { type: 'float' } },
  graph: ({ octaves }) =>
    compound(
      {
        drifted: {
          type: 'multiply-add',
          inputs: { a: wire('in.time'), b: wire('in.drift'), c: wire('in.point') },
        },
        noise: { type: 'perlin-noise', inputs: { scale: 1 } },
        octaves: {
          type: 'fbm',
          inputs: {
            noise: wire('noise.out'),
            point: wire('drifted.out'),
            scale: wire('in.scale'),
            octaves,
            lacunarity: wire('in.lacunarity'),
            gain: wire('in.persistence'),
            drift: 0,
          },
        },
      },
      { out: wire('octaves.out') },
    ),
});
