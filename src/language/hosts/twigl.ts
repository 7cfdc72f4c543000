/**
 * twigl's modes. Classic declares long names and geek short ones. Geeker declares nothing, and
 * geekest has helpers and may leave out `main`.
 */
import { isQualified } from '../declarations.ts';
import type { Variable } from '../declarations.ts';
import { hasDefault } from '../hints.ts';
import type { Outline } from '../outline.ts';
import type { Part, Token } from '../tokens.ts';
import { valueIn } from './supplied.ts';
import type { Supply } from './supplied.ts';
import { TWIGL_HELPER_NAMES, TWIGL_HELPERS } from './twigl-helpers.ts';

export type TwiglMode = 'classic' | 'geek' | 'geeker';

const CLASSIC = /^(vec2 (resolution|mouse)|float (time|frame|sound)|sampler2D backbuffer[01]?)$/;
const GEEK = /^(vec2 [rm]|float [tfs]|sampler2D b[01]?)$/;
const UNDECLARED = /^([rmtfs]|[bo][01]?)$/;

export const GEEK_SUPPLIES: readonly Supply[] = [
  [/^r$/, 'vec4(uResolution, 1.0, 1.0)'],
  [/^m$/, 'vec4(uPointer, 0.0, 0.0)'],
  [/^t$/, 'vec4(uTime)'],
  [/^f$/, 'vec4(uFrame + 1.0)'],
];

const GEEKER = `vec2 r = uResolution;
vec2 m = uPointer;
float t = uTime;
float f = uFrame + 1.0;
uniform float s;
uniform sampler2D b, b0, b1;
vec4 o, o0, o1;
#define FC gl_FragCoord
`;

/** Whether these are statements that set the pixel, with no function around them. */
export function isBareBody(tokens: readonly Token[]): boolean {
  let [setsPixel, isGlsl] = [false, false];
  for (const [index, { text }] of tokens.entries()) {
    const [name, open] = [tokens[index + 1], tokens[index + 2]];
    if (/^(void|float|u?int|bool|[biu]?vec\d|mat\d)$/.test(text) && name?.kind === 'name')
      if (open?.text === '(') return false;
    const after = tokens[index + (name?.text === '.' ? 3 : 1)]?.text ?? '';
    setsPixel ||= /^(o0?|gl_FragColor)$/.test(text) && /^([-+*/]?=|\+\+|--|\[)$/.test(after);
    isGlsl ||= /^(FC|gl_Frag(Coord|Color)|vec[234]|[rt])$/.test(text);
  }
  return setsPixel && isGlsl && tokens.some(({ text }) => text === ';');
}

export const insideMain = (body: Part): Part[] => [{ text: 'void main() {' }, body, { text: '}' }];

export function twiglMode({ variables, free, includes, comments }: Outline): TwiglMode | undefined {
  const has = (...qualifiers: string[]): Variable[] =>
    variables.filter((variable) => isQualified(variable, ...qualifiers));
  if (includes.size > 0 || has('varying', 'in').length > 0) return undefined;
  const uniforms = has('uniform').map(({ type, name }) => `${type.text} ${name.text}`);
  if (uniforms.length === 0) {
    const expects = [...free].some(
      (name) => UNDECLARED.test(name) || TWIGL_HELPER_NAMES.test(name),
    );
    return expects ? 'geeker' : undefined;
  }
  const isShort = uniforms.includes('vec2 r') || uniforms.every((text) => GEEK.test(text));
  const awaits = (uniform: Variable): boolean =>
    valueIn(GEEK_SUPPLIES, uniform.name.text) !== undefined && !hasDefault(uniform, comments);
  if (isShort && has('uniform').some(awaits)) return 'geek';
  return uniforms.every((text) => CLASSIC.test(text)) ? 'classic' : undefined;
}

/** What the geeker and geekest modes declare, and the names of their outputs. */
export function geekerPrelude({ free }: Outline): { text: string; outputs: string[] } {
  const needsHelpers = [...free].some((name) => name !== 'FC' && TWIGL_HELPER_NAMES.test(name));
  return {
    text: GEEKER + (needsHelpers ? TWIGL_HELPERS : ''),
    outputs: free.has('o0') ? ['o0', 'o1'] : free.has('o') ? ['o'] : [],
  };
}
