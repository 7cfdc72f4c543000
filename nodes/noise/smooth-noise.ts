import { defineNode } from '../../src/definition/index.ts';
import type { NodeSpec } from '../../src/definition/index.ts';
import { FLAT, flatPlace, SOLID, solidPlace } from './_lattice.ts';

const outputs = { out: { type: 'float' } } as const;

/** A noise of the plane, and its twin that fills space. */
function flatAndSolid(name: string, title: string, help: string, keywords: string[]): NodeSpec[] {
  return [
    defineNode({
      id: `${name}-noise`,
      title,
      help,
      keywords,
      inputs: FLAT,
      outputs,
      cost: 10,
      glsl: (inputs) => `${name}Noise(${flatPlace(inputs)})`,
    }),
    defineNode({
      id: `${name}-noise-3d`,
      title: `${title} 3D`,
      help: `${help} It fills space, so it covers a solid without seams, or changes in place over time.`,
      keywords: [...keywords, 'solid', 'volume', 'animated'],
      inputs: SOLID,
      outputs,
      cost: 20,
      glsl: (inputs) => `${name}Noise3d(${solidPlace(inputs)})`,
    }),
  ];
}

export default [
  ...flatAndSolid('value', 'Value Noise', 'Smooth random hills from 0 to 1.', [
    'random',
    'clouds',
    'simple noise',
  ]),
  ...flatAndSolid('perlin', 'Perlin Noise', 'Rolling random slopes from 0 to 1, mostly near 0.5.', [
    'gradient noise',
    'noise texture',
    'random',
    'clouds',
  ]),
  ...flatAndSolid(
    'simplex',
    'Simplex Noise',
    'Round random blobs from 0 to 1, with no square grain.',
    ['gradient noise', 'snoise', 'random', 'organic'],
  ),
];
