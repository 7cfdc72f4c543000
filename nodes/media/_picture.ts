/** What the Image, Video and Webcam nodes share: placing a texture, and reading it. */
import { choice, float, reads, value } from '../../src/definition/index.ts';
import type { Arguments, Emitter, Sampling, TextureSource } from '../../src/definition/index.ts';
import { detailAt } from './_shrinking.ts';

/** For a node that calls `lookUp`. */
export const MIPMAPPED = { hasMipmaps: true, usesDetail: true };

export const FIT = choice(['fill', 'fit', 'stretch', 'tile'], 'fill', {
  help: 'Fill crops, fit leaves transparent bars, and tile repeats it pixel for pixel. On a mesh or a sky it spans the UV square.',
});

export const PLACEMENT = {
  fit: FIT,
  uv: reads('uv', { advanced: true }),
  scale: float(1, 0.1, 4, { advanced: true }),
  offset: value('vec2', [0, 0], { min: -1, max: 1, advanced: true, help: 'In UV.' }),
  filter: choice(['smooth', 'linear', 'nearest'], 'smooth', {
    advanced: true,
    help: 'Smooth also averages when the picture is shown small. Nearest suits pixel art.',
  }),
  wrap: choice(['clamp', 'repeat', 'mirror'], 'clamp', {
    advanced: true,
    help: 'What lies beyond its edges.',
  }),
};

/** `detail` is for a node that has changed `uv` itself. */
type Placement = Arguments<typeof PLACEMENT> & { detail?: string };

export function samplingOf({ fit, filter, wrap }: Placement): Sampling {
  return {
    filter: filter === 'smooth' ? 'mipmap' : filter,
    wrap: fit === 'tile' && wrap === 'clamp' ? 'repeat' : wrap,
  };
}

/**
 * On the picture, the mipmap level follows from `texelsPerPixel`, and from how far `detail` says
 * that the picture has been shrunk since.
 */
export function lookUp(
  g: Emitter,
  sampler: string,
  uv: string,
  texelsPerPixel: string,
  detail: string,
): string {
  const isTold = !/^\d+$/.test(detail);
  if (g.domain === 'picture') {
    const texels = isTold ? `${texelsPerPixel} * shrunkTimes(${detail})` : texelsPerPixel;
    return `textureLod(${sampler}, ${uv}, mipLevel(${texels}))`;
  }
  if (g.domain !== 'mesh' || !g.hasDerivatives) return `textureLod(${sampler}, ${uv}, 0.0)`;
  return isTold
    ? `biasedTexel(${sampler}, ${uv}, mipBias(${detail}))`
    : `texture(${sampler}, ${uv})`;
}

/** Only on a mesh does `lookUp` leave the level to the GPU. */
function sampledHere(g: Emitter, source: TextureSource): TextureSource {
  return g.domain === 'mesh' || source.kind === 'data' ? source : { ...source, isotropic: true };
}

/** Declares `$span`, how much of the UV square the image covers, and `$at`, where to read it. */
function place(g: Emitter, { fit, uv, scale, offset }: Placement, size: string): void {
  const span =
    g.domain !== 'picture' || fit === 'stretch'
      ? 'vec2(1.0)'
      : fit === 'tile'
        ? `${size} / ${g.size}`
        : `${fit === 'fill' ? 'coverSpan' : 'containSpan'}(${size}, ${g.size})`;
  const anchor = fit === 'tile' ? '0.0' : '0.5';
  g.code(`
    vec2 $span = ${span} * max(${scale}, 1e-4);
    vec2 $at = (${uv} - ${offset} - ${anchor}) / $span + ${anchor};`);
}

function framed(g: Emitter, { fit, wrap }: Placement, color: string): string {
  if (fit !== 'fit' || wrap !== 'clamp') return color;
  g.code('bool $isInside = all(lessThanEqual(abs($at - 0.5), vec2(0.5)));');
  return `$isInside ? ${color} : vec4(0.0)`;
}

export function showTexture(
  g: Emitter,
  placement: Placement,
  source: TextureSource,
  name: string = source.kind,
): string {
  const { sampler, size } = g.texture(name, sampledHere(g, source));
  place(g, placement, size);
  const detail = placement.detail ?? detailAt(g, 'uv', placement.uv);
  g.code(`vec4 $texel = ${lookUp(g, sampler, '$at', `${size} / ($span * uResolution)`, detail)};`);
  const isPremultiplied =
    source.kind === 'video' || (source.kind === 'image' && source.content === 'color');
  return framed(g, placement, isPremultiplied ? 'unpremultiply($texel)' : '$texel');
}

/** Places a generated picture as if it were a file. `draw` is the name of a function of uv. */
export function showStandIn(g: Emitter, placement: Placement, draw: string): string {
  place(g, placement, 'vec2(512.0)');
  const isRepeated = samplingOf(placement).wrap !== 'clamp';
  return framed(g, placement, `${draw}(${isRepeated ? 'fract($at)' : '$at'})`);
}
