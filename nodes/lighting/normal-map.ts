import {
  choice,
  defineNode,
  field,
  float,
  reads,
  toggle,
  value,
} from '../../src/definition/index.ts';
import type { Emitter } from '../../src/definition/index.ts';

const FLAT = [0, 0, 1];
const strength = float(1, 0, 3, { help: 'Scales x and y only.' });

const toWorld = (g: Emitter, normal: string): string => `${g.surface.tangentFrame} * ${normal}`;

const BLENDS = {
  reoriented: (base: string, detail: string) => `reorientNormal(${base}, ${detail})`,
  whiteout: (base: string, detail: string) =>
    `vec3(${base}.xy + ${detail}.xy, ${base}.z * ${detail}.z)`,
  udn: (base: string, detail: string) => `vec3(${base}.xy + ${detail}.xy, ${base}.z)`,
  linear: (base: string, detail: string) => `${base} + ${detail}`,
};

export default [
  defineNode({
    id: 'normal-map',
    title: 'Normal Map',
    help: 'Unpacks a normal map, and can tile and scroll it. An Image must hold it as data, and repeat.',
    keywords: ['bump', 'ripples', 'tangent space', 'unpack', 'scroll', 'water'],
    inputs: {
      source: field('vec3', { node: 'ripple-map' }, { offScreen: true }),
      uv: reads('uv'),
      scale: float(1, 0.05, 10),
      scroll: value('vec2', [0, 0], { min: -0.2, max: 0.2, help: 'Tiles a second.' }),
      strength,
      flipGreen: toggle(false, {
        advanced: true,
        help: 'For maps made for DirectX, in which green points down.',
      }),
      time: reads('time', { advanced: true }),
    },
    outputs: {
      tangent: { type: 'vec3', label: 'Tangent space', help: 'For blending and refraction.' },
      world: { type: 'vec3', label: 'World space', help: 'For lighting.' },
    },
    needsMesh: true,
    glsl: ({ source, uv, scale, scroll, strength, flipGreen, time }, g) => {
      g.code(`
        vec2 $tiled = ${uv} * ${scale} - ${scroll} * ${time};
        vec3 $unpacked = 2.0 * ${source.at({ uv: '$tiled' })} - 1.0;
        vec3 $tangent = steepenNormal($unpacked${flipGreen ? ' * vec3(1.0, -1.0, 1.0)' : ''}, ${strength});`);
      return { tangent: '$tangent', world: () => toWorld(g, '$tangent') };
    },
  }),
  defineNode({
    id: 'blend-normals',
    title: 'Blend Normals',
    help: 'Lays one tangent-space normal over another.',
    keywords: ['combine', 'layer', 'rnm', 'reoriented', 'udn', 'whiteout', 'detail'],
    inputs: {
      base: value('vec3', FLAT, { min: -1, max: 1 }),
      detail: value('vec3', FLAT, { min: -1, max: 1 }),
      method: choice(['reoriented', 'whiteout', 'udn', 'linear'], 'reoriented', {
        help: 'Reoriented turns the detail to follow the base, and flattens neither. Linear averages them.',
      }),
    },
    outputs: { out: { type: 'vec3' } },
    glsl: ({ base, detail, method }) => `safeNormalize(${BLENDS[method](base, detail)})`,
  }),
  defineNode({
    id: 'tangent-to-world',
    title: 'Tangent to World',
    help: "Takes a normal from the mesh's tangent space to the world, for lighting.",
    keywords: ['tbn', 'tangent frame', 'normal', 'transform', 'strength'],
    inputs: { normal: value('vec3', FLAT, { min: -1, max: 1 }), strength },
    outputs: { out: { type: 'vec3' } },
    needsMesh: true,
    glsl: ({ normal, strength }, g) => toWorld(g, `steepenNormal(${normal}, ${strength})`),
  }),
];
