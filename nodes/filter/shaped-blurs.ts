import { defineNode, float, integer, value } from '../../src/definition/index.ts';
import { anySource as source, sameOut } from './_shared.ts';

const shared = { outputs: sameOut, cost: 40 };

export default [
  defineNode({
    ...shared,
    id: 'directional-blur',
    title: 'Directional Blur',
    help: 'Smears a picture along a line, as if it moved.',
    keywords: ['motion blur', 'streak', 'smear', 'speed', 'linear blur'],
    inputs: {
      source,
      length: float(24, 0, 200, { help: 'In pixels, from end to end.' }),
      angle: float(0, -180, 180, { help: 'Degrees anticlockwise from the horizontal.' }),
    },
    glsl: ({ source, length, angle }, g) => {
      g.code(`vec2 $line = rotation2d(radians(${angle})) * vec2(${length}, 0.0) / ${g.size};`);
      return source.resolve(`lineBlur(${source.sampler}, ${g.uv}, $line)`);
    },
  }),
  defineNode({
    ...shared,
    id: 'radial-blur',
    title: 'Radial Blur',
    help: 'Smears a picture away from a centre, or round it.',
    keywords: ['zoom blur', 'spin blur', 'god rays', 'light shafts', 'rotation'],
    inputs: {
      source,
      zoom: float(0.15, -1, 1, { help: "A streak's length as a share of its way to the centre." }),
      spin: float(0, -90, 90, { help: 'The degrees that a streak turns through.' }),
      center: value('vec2', [0.5, 0.5], { min: 0, max: 1, label: 'Centre', help: 'In uv.' }),
    },
    glsl: ({ source, zoom, spin, center }, g) =>
      source.resolve(
        `radialBlur(${source.sampler}, ${g.uv}, ${center}, ${zoom}, radians(${spin}))`,
      ),
  }),
  defineNode({
    ...shared,
    id: 'lens-blur',
    title: 'Lens Blur',
    help: 'Spreads each point into a disc, like a lens out of focus. Wire the radius for depth of field or tilt-shift.',
    keywords: ['bokeh', 'defocus', 'depth of field', 'dof', 'disc', 'tilt shift'],
    inputs: {
      source,
      radius: float(8, 0, 40, { help: 'In pixels.' }),
      taps: integer(96, 8, 512, { advanced: true, help: 'Wide discs need more to stay smooth.' }),
    },
    glsl: ({ source, radius, taps }, g) =>
      source.resolve(`discBlur(${source.sampler}, ${g.uv}, ${radius} / ${g.size}, ${taps})`),
  }),
];
