import { defineNode, field, float, integer, reads } from '../../src/definition/index.ts';
import type { Emitter } from '../../src/definition/index.ts';
import { detailAfter, detailAt, hasPicture } from '../media/_shrinking.ts';
import { source } from './_warp.ts';

const outputs = { out: { type: 'T' } } as const;

/** Colours are summed with their alpha as a weight, so that clear ones leave no fringe. */
const weighted = (g: Emitter, code: string): string => (g.isColor ? `premultiply(${code})` : code);
const resolved = (g: Emitter, code: string): string =>
  g.isColor ? `unpremultiply(${code})` : code;

export default [
  defineNode({
    id: 'sample',
    title: 'Sample',
    help: 'Reads its source at a uv that you work out yourself.',
    keywords: [
      'sample texture',
      'lookup',
      'remap uv',
      'st map',
      'evaluate at',
      'custom warp',
      'pick',
    ],
    inputs: { source, uv: reads('uv') },
    outputs,
    glsl: ({ source, uv }, g) =>
      source.at({ uv, detail: hasPicture(g, 'source') ? detailAt(g, 'uv', uv) : undefined }),
  }),
  defineNode({
    id: 'sample-3d',
    title: 'Sample 3D',
    help: 'Reads its source at a position that you work out yourself.',
    keywords: ['lookup', 'evaluate at', 'custom warp', 'slice', 'solid texture', 'bend'],
    inputs: {
      source: { ...source, default: { node: 'perlin-noise-3d' } },
      position: reads('position'),
    },
    outputs,
    glsl: ({ source, position }) => source.at({ position }),
  }),
  defineNode({
    id: 'triplanar',
    title: 'Triplanar',
    help: 'Projects a flat pattern onto a solid from three sides, so that it needs no uv.',
    keywords: ['box mapping', 'box projection', 'world aligned', 'terrain texture'],
    inputs: {
      source: { ...source, taps: 3 },
      position: reads('position'),
      normal: reads('normal'),
      scale: float(1, 0.05, 8),
      sharpness: float(6, 1, 32, { help: 'How abruptly one side gives way to the next.' }),
    },
    outputs,
    cost: 6,
    glsl: ({ source, position, normal, scale, sharpness }, g) => {
      const side = (axis: string, plane: string): string =>
        `$weights.${axis} * ${weighted(g, source.at({ point: `${position}.${plane} * ${scale}` }))}`;
      g.code(`
        vec3 $facing = abs(${normal}) + 1e-6;
        vec3 $weights = pow($facing / metricLength($facing, 2), vec3(max(${sharpness}, 0.0)));
        ${g.T} $sum = ${side('x', 'zy')};
        $sum += ${side('y', 'xz')};
        $sum += ${side('z', 'xy')};`);
      return resolved(g, '$sum / dot($weights, vec3(1.0))');
    },
  }),
  defineNode({
    id: 'seamless',
    title: 'Make Seamless',
    help: 'Repeats any source every unit without a seam, by fading each edge into the opposite one.',
    keywords: ['tileable', 'tiling', 'make it tile', 'wrap', 'repeat', 'texture'],
    inputs: {
      source: field('T', { node: 'fbm' }, { taps: 4, offScreen: true }),
      overlap: float(0.3, 0.01, 1, {
        help: 'The width of the fade. The source is read this far beyond its left and bottom.',
      }),
      point: reads('point', { advanced: true }),
    },
    outputs,
    cost: 6,
    glsl: ({ source, overlap, point }, g) => {
      const move = { from: point, to: '$within', seamless: `vec3(${point}, 0.0)` };
      const detail = hasPicture(g, 'source')
        ? detailAfter(g, detailAt(g, 'point', point), move)
        : undefined;
      const copy = (shift: string): string =>
        weighted(g, source.at({ point: `$within${shift}`, detail }));
      g.code(`
        vec2 $within = fract(${point} + 0.5) - 0.5;
        vec2 $fade = smoothstep(0.5 - clamp(${overlap}, 1e-3, 1.0), 0.5, $within);
        ${g.T} $here = mix(${copy('')}, ${copy(' - vec2(1.0, 0.0)')}, $fade.x);
        ${g.T} $below = mix(${copy(' - vec2(0.0, 1.0)')}, ${copy(' - 1.0')}, $fade.x);`);
      return resolved(g, 'mix($here, $below, $fade.y)');
    },
  }),
  defineNode({
    id: 'supersample',
    title: 'Supersample',
    help: 'Averages its source over each pixel, which smooths jagged edges. The source is computed once for each sample.',
    keywords: ['antialias', 'anti-aliasing', 'ssaa', 'smooth edges', 'quality'],
    inputs: {
      source: field('T', { node: 'voronoi', output: 'random' }, { taps: 4, offScreen: true }),
      samples: integer(4, 1, 16),
    },
    outputs,
    glsl: ({ source, samples }, g) => {
      g.code(`
        ${g.T} $sum = ${g.T}(0.0);
        for (int $index = 0; $index < ${samples}; $index++) {
          // Evenly across the pixel, and up it by steps of the golden ratio.
          float $fromMiddle = float($index) - 0.5 * float(${samples} - 1);
          vec2 $shift = vec2($fromMiddle / ${samples}.0, fract(0.5 + 0.618034 * $fromMiddle) - 0.5) / uResolution;
          $sum += ${weighted(g, source.at({ uv: `${g.uv} + $shift` }))};
        }`);
      return resolved(g, `$sum / ${samples}.0`);
    },
  }),
];
