/**
 * A picture picks its mipmap level from what the nodes that move it tell it, through `detail`. Its
 * own derivatives would jump at the edge of every tile and cell, and draw a blurred line there.
 */
import type { Emitter, Upstream, UpstreamSearch } from '../../src/definition/index.ts';

/** See shrunkDetail.glsl. */
const IN_BLOCKS = '256';

const PLAIN_MATHS = ['input', 'math', 'vector', 'utility'];
const PLACES = /^\(?(uv|point|position|direction)\)?$/;
const STEPPING_NODES =
  /^(floor|ceiling|round|sign|step|compare|logic|select|switch|normal-from-height)$/;
const STEPPING_CODE = /\b(floor|ceil|round|trunc|sign|step)\b|[<>?]/;
/** What coordinate nodes give that runs evenly, apart from their seams. */
const MOVED_COORDINATES = ['point', 'uv', 'local'];

function isMaths({ definition: { id, category } }: Upstream): boolean {
  return category === undefined || PLAIN_MATHS.includes(category) || id === 'expression';
}

function runsEvenly(source: Upstream): boolean {
  const { definition, settings, output } = source;
  if (definition.category === 'coordinates') return MOVED_COORDINATES.includes(output);
  const code = String(settings.expression ?? '');
  return isMaths(source) && !STEPPING_NODES.test(definition.id) && !STEPPING_CODE.test(code);
}

const UNEVEN: UpstreamSearch = { through: ['value'], matches: (source) => !runsEvenly(source) };
const VARYING: UpstreamSearch = {
  through: ['value', 'field'],
  matches: (source) => !isMaths(source) || PLACES.test(source.definition.id),
};
const PICTURE: UpstreamSearch = {
  through: ['value', 'field'],
  matches: ({ definition }) => definition.hasMipmaps === true,
};

/** Whether an input is the same all over the picture. */
export function isSameEverywhere(g: Emitter, input: string): boolean {
  return !g.finds(VARYING, input);
}

/** Whether there is a picture in this field that can be told its size. If not, nothing is measured. */
export function hasPicture(g: Emitter, input: string): boolean {
  return g.hasDerivatives && g.domain !== 'space' && g.finds(PICTURE, input);
}

/** The detail for a `source` that is read once for each block of pixels, and so cannot measure. */
export function blockDetail(g: Emitter): string | undefined {
  return g.domain === 'picture' && hasPicture(g, 'source') ? IN_BLOCKS : undefined;
}

/** The detail for a picture that is read at `place`, the node's own `uv` or `point` input. */
export function detailAt(g: Emitter, input: 'uv' | 'point', place: string): string {
  if (place === g[input] || g.domain !== 'picture' || !g.hasDerivatives) return g.detail;
  // Across a step, no derivative tells blocks from a picture that is shrunk.
  if (g.finds(UNEVEN, input)) return IN_BLOCKS;
  const shape = input === 'uv' ? 'uResolution' : 'vec2(1.0)';
  return `shrunkDetail(${g.detail}, wrappedShrinkage(${place}, ${g[input]}, ${shape}))`;
}

export interface Move {
  from: string;
  to: string;
  /** If `to` has seams: a vec3 that changes as fast, and has none. */
  seamless?: string;
}

/** Adds a move to `detail`. On a mesh the GPU measures, and only seams need making up for. */
export function detailAfter(g: Emitter, detail: string, { from, to, seamless }: Move): string {
  if (g.domain === 'picture')
    return `shrunkDetail(${detail}, shrinkage(${seamless ?? `vec3(${to}, 0.0)`}, ${from}))`;
  return seamless ? `shrunkDetail(${detail}, seamShrinkage(${seamless}, ${to}))` : detail;
}
