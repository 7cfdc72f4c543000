/** A shader for another host keeps its text. GLSL of ours around it plays the host's part. */
import { sideText } from '../../plan/size-formula.ts';
import type { SizeFormula } from '../../plan/size-formula.ts';
import type { Hint } from '../hints.ts';
import type { Part } from '../tokens.ts';

export type HostId = 'shadertoy' | 'isf' | 'transition' | 'fragment' | 'effect';

/** A GLSL node's settings. */
export interface Source {
  code: string;
  common: string;
  vertex: string;
  pass: number;
  lookups: '2d' | 'cube' | 'volume';
  /** Uniforms that a host could supply, but which the node has a value or a wire for. */
  held: readonly string[];
}

/** A setting of the node. No GLSL name has a hyphen, so it takes no uniform's port. */
export const IGNORE_ALPHA = 'ignore-alpha';

export interface UniformFacts extends Hint {
  label?: string;
  help?: string;
  /** What a sampler reads while nothing is wired to it, if not zero. */
  blank?: 1;
}

export interface Host {
  /** They end with `vec4 $run()`, which gives the pixel at the uniform `$uv`. */
  parts: Part[];
  /** The settings that mean something in this host, besides `code`. */
  settings: Exclude<keyof Source, 'held'>[];
  /** By name, what the host knows about uniforms that their declarations do not say. */
  facts?: ReadonlyMap<string, UniformFacts>;
  /** The host ignores alpha, and reads a missing texture as opaque black. */
  isOpaque?: boolean;
  /** The text could be from a host that ignores alpha or from one that does not. */
  mayIgnoreAlpha?: boolean;
  /** It takes colours as linear light, or gives them so. Most hosts have sRGB on both sides. */
  readsLinear?: boolean;
  writesLinear?: boolean;
  /** By name, a warning for each variable whose value is only a guess. */
  guesses?: ReadonlyMap<string, string>;
  size?: SizeFormula;
  credits?: string[];
}

/** A discarded pixel is transparent. A real `discard` would also lose what other nodes draw there. */
export function fragmentBasics(size = 'uResolution', uv = '$uv'): string {
  return `
vec4 $fragCoord = vec4(snapToPixelCenter(${uv} * ${size}), 0.5, 1.0);
vec4 $fragColor;
bool $isDiscarded;
vec3 $encode(vec3 light) { return linearToSrgb(light); }
#define gl_FragCoord $fragCoord
#define gl_FragColor $fragColor
#define discard $isDiscarded = true
`;
}

export const UV = 'uniform vec2 $uv;\n';

/** No frame may depend on the wall clock, so the date is 1 January 2025, from midnight. */
export const dateOf = (january: 0 | 1): string => `vec4(2025.0, ${january}.0, 1.0, uTime)`;

export function userParts({ common, code }: Source): Part[] {
  return [
    { text: common, port: 'common' },
    { text: code, port: 'code' },
  ];
}

export function vertexParts({ vertex }: Source): Part[] {
  return vertex.trim() ? [{ text: vertex, port: 'vertex', isVertex: true }] : [];
}

/** The size of a pass in pixels, as GLSL. */
export function passSizeText(size: SizeFormula | undefined): string {
  const names = {
    width: 'uResolution.x',
    height: 'uResolution.y',
    parameter: (name: string) => `float(${name})`,
  };
  return size ? `vec2(${size.map((side) => sideText(side, names)).join(', ')})` : 'uResolution';
}

export function runner(statements: string, result: string, { common, code }: Source): Part {
  const discards = /\bdiscard\b/.test(common + code);
  const value = discards ? `$isDiscarded ? vec4(0.0) : ${result}` : result;
  return { text: `vec4 $run() {\n${statements}\n  return ${value};\n}` };
}
