import {
  choice,
  defineNode,
  encodeSrgb,
  glslFloat,
  gradient,
  hexToLinear,
  value,
} from '../../src/definition/index.ts';
import type { Emitter, GradientStop, Tunable } from '../../src/definition/index.ts';

/** The functions that take linear light to each space, and back. sRGB stops need none. */
const SPACES = {
  srgb: [],
  linear: [],
  oklab: ['linearToOklab', 'oklabToLinear'],
};

interface Ramp {
  stops: readonly GradientStop[];
  space: keyof typeof SPACES;
}

/** The GLSL for how far the value has come from one stop's position to the next's. */
type Progress = (from: string, to: string) => string;

function srgbOf(hex: string): number[] {
  const [r, g, b, alpha] = hexToLinear(hex) ?? [0, 0, 0, 1];
  return [...[r, g, b].map(encodeSrgb), alpha].map((channel) => Number(channel.toFixed(4)));
}

const positionsOf = ({ stops }: Ramp): Tunable[] =>
  stops.map(([at], index) => [`position ${index + 1}`, 'float', at]);

const colorsOf = ({ stops, space }: Ramp): Tunable[] =>
  stops.map(([, hex], index) =>
    space === 'srgb'
      ? [`color ${index + 1}`, 'vec4', srgbOf(hex)]
      : [`color ${index + 1}`, 'color', hex],
  );

const through = (conversion: string | undefined, color: string): string =>
  conversion ? `vec4(${conversion}(${color}.rgb), ${color}.a)` : color;

function mixStops(g: Emitter, ramp: Ramp, progress: Progress): string {
  const [encode, decode] = SPACES[ramp.space];
  const places = positionsOf(ramp).map((part) => g.tunable(...part));
  const colors = colorsOf(ramp).map((part) => through(encode, g.tunable(...part)));
  g.code(`vec4 $mixed = ${colors[0]};`);
  for (const [index, to] of places.slice(1).entries())
    g.code(`$mixed = mixColors($mixed, ${colors[index + 1]}, ${progress(places[index]!, to)});`);
  return ramp.space === 'srgb' ? 'decodeColor($mixed)' : through(decode, '$mixed');
}

/** The usual ramp in an export, opaque and in sRGB: a line for each stop that changes the colour. */
function opaqueTable(g: Emitter, stops: Ramp['stops'], progress: Progress): string {
  for (const [index, [at, hex]] of stops.entries()) {
    const before = stops[index - 1];
    if (before?.[1] === hex) continue;
    const color = `vec3(${srgbOf(hex).slice(0, 3).map(glslFloat).join(', ')})`;
    const statement = before
      ? `$ramp = mix($ramp, ${color}, ${progress(glslFloat(before[0]), glslFloat(at))});`
      : `vec3 $ramp = ${color};`;
    g.code(`${statement} // ${hex.trim().toLowerCase()}`);
  }
  g.code('vec4 $srgb = vec4($ramp, 1.0);');
  return 'decodeColor($srgb)';
}

export default defineNode({
  id: 'color-ramp',
  title: 'Colour Ramp',
  help: 'Turns a number into a colour along a gradient.',
  keywords: ['color ramp', 'gradient map', 'sample gradient', 'colorize', 'stops', 'lookup', 'lut'],
  inputs: {
    value: value('float', { node: 'linear-gradient' }),
    stops: gradient([
      [0, '#10243e'],
      [0.4, '#427b8a'],
      [0.75, '#f2b880'],
      [1, '#fff8df'],
    ]),
    interpolation: choice(['linear', 'smooth', 'constant'], 'linear'),
    space: choice(Object.keys(SPACES) as (keyof typeof SPACES)[], 'srgb', {
      advanced: true,
      help: 'Where the colours are mixed. sRGB matches CSS and paint programs, and OKLab gives the most even steps.',
    }),
  },
  outputs: { out: { type: 'color' } },
  cost: 8,
  tunables: (ramp) => [...positionsOf(ramp), ...colorsOf(ramp)],
  glsl: ({ value, stops, interpolation, space }, g) => {
    const progress: Progress = (from, to) =>
      interpolation === 'constant'
        ? `step(${to}, ${value})`
        : `${interpolation === 'smooth' ? 'smoothRamp' : 'linearRamp'}(${from}, ${to}, ${value})`;
    return !g.isLive && space === 'srgb' && stops.every(([, hex]) => srgbOf(hex)[3] === 1)
      ? opaqueTable(g, stops, progress)
      : mixStops(g, { stops, space }, progress);
  },
});
