import { defineNode } from '../../src/definition/index.ts';
import type { NodeSpec } from '../../src/definition/index.ts';
import type { Words } from '../coordinates/_warp.ts';
import { FLAT, flatPlace, SOLID, solidPlace } from './_lattice.ts';

const outputs = { out: { type: 'float' } } as const;

/** A noise of the plane, and its twin that fills space. */
function flatAndSolid(
  { id, title, help, keywords = [] }: Words,
  [flat, solid]: [string, string],
): NodeSpec[] {
  return [
    defineNode({
      id,
      title,
      help,
      keywords,
      inputs: FLAT,
      outputs,
      cost: 10,
      glsl: (inputs) => `${flat}(${flatPlace(inputs)})`,
    }),
    defineNode({
      id: `${id}-3d`,
      title: `${title} 3D`,
      help: `${help} It fills space, so it covers a solid without seams, or changes in place over time.`,
      keywords: [...keywords, 'solid', 'volume', 'animated'],
      inputs: SOLID,
      outputs,
      cost: 20,
      glsl: (inputs) => `${solid}(${solidPlace(inputs)})`,
    }),
  ];
}

export default [
  ...flatAndSolid(
    {
      id: 'value-noise',
      title: 'Value Noise',
      help: 'Smooth random hills from 0 to 1.',
      keywords: ['random', 'clouds', 'simple noise'],
    },
    ['valueNoise', 'valueNoise3d'],
  ),
  ...flatAndSolid(
    {
      id: 'perlin-noise',
      title: 'Perlin Noise',
      help: 'Rolling random slopes from 0 to 1, mostly near 0.5.',
      keywords: ['gradient noise', 'noise texture', 'random', 'clouds'],
    },
    ['perlinNoise', 'perlinNoise3d'],
  ),
  ...flatAndSolid(
    {
      id: 'simplex-noise',
      title: 'Simplex Noise',
      help: 'Round random blobs from 0 to 1, with no square grain.',
      keywords: ['gradient noise', 'snoise', 'random', 'organic'],
    },
    ['simplexNoise', 'simplexNoise3d'],
  ),
];
