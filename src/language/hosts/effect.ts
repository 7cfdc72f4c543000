/** An effect of pmndrs/postprocessing. It works on linear light, as wires do. */
import { isQualified } from '../declarations.ts';
import { outlineOf } from '../outline.ts';
import { codeOf } from '../tokens.ts';
import type { Part, Token } from '../tokens.ts';
import { supplyOf, varyingGuesses } from './fragment-inputs.ts';
import { fragmentBasics, runner, userParts, UV, vertexParts } from './host.ts';
import type { Host, Source, UniformFacts } from './host.ts';
import { cameraFor, vertexPrelude } from './square.ts';

const PRELUDE = `${UV}${fragmentBasics()}
#define PERSPECTIVE_CAMERA 1
#define FRAMEBUFFER_PRECISION_HIGH 1
#define packFloatToRGBA packDepthToRGBA
#define unpackRGBAToFloat unpackRGBAToDepth
#include <common>
#include <packing>
#include <colorspace_pars_fragment>
uniform sampler2D inputBuffer;
uniform sampler2D depthBuffer;
uniform float cameraNear;
uniform float cameraFar;
vec2 resolution = uResolution;
vec2 texelSize = 1.0 / uResolution;
float aspect = uResolution.x / uResolution.y;
float time = uTime;
vec2 vUv = $uv;
vec4 $input(vec2 at) { return textureLod(inputBuffer, at, 0.0); }
float $depth(vec2 at) { return textureLod(depthBuffer, at, 0.0).r; }
float readDepth(vec2 at) { return $depth(at); }
float getViewZ(float depth) { return perspectiveDepthToViewZ(depth, cameraNear, cameraFar); }
vec3 RGBToHCV(vec3 color) {
  float high = max(color.r, max(color.g, color.b));
  float chroma = high - min(color.r, min(color.g, color.b));
  vec3 sixths = (color.gbr - color.brg) / (chroma + EPSILON / 6.0) + vec3(0.0, 2.0, 4.0);
  float hue = high == color.r ? sixths.r : high == color.g ? sixths.g : sixths.b;
  return vec3(fract(hue / 6.0), chroma, high);
}
vec3 RGBToHSL(vec3 color) {
  vec3 parts = RGBToHCV(color);
  float lightness = parts.z - 0.5 * parts.y;
  return vec3(parts.x, parts.y / (2.0 * min(lightness, 1.0 - lightness) + EPSILON), lightness);
}
vec3 HueToRGB(float hue) {
  vec3 away = abs(6.0 * hue - vec3(3.0, 2.0, 4.0));
  return clamp(vec3(away.r - 1.0, 2.0 - away.gb), 0.0, 1.0);
}
vec3 HSLToRGB(vec3 color) {
  return color.z + (HueToRGB(color.x) - 0.5) * color.y * 2.0 * min(color.z, 1.0 - color.z);
}
`;

/** The number of parameters of each `void name(…)` among the tokens. */
export function aritiesOf(tokens: readonly Token[], name: string): number[] {
  return tokens.flatMap(({ text }, index) => {
    if (text !== name || tokens[index - 1]?.text !== 'void' || tokens[index + 1]?.text !== '(')
      return [];
    let count = /^(void|\))$/.test(tokens[index + 2]?.text ?? '') ? 0 : 1;
    // It does not throw, as the text may be half typed.
    for (let at = index + 2; !/^[(){;]$/.test(tokens[at]?.text ?? ')'); at++)
      count += Number(tokens[at]?.text === ',');
    return count;
  });
}

/** Shadertoy's `mainImage` takes two arguments. This one takes a colour, a uv, perhaps a depth, and its result. */
export function isEffect(tokens: readonly Token[]): boolean {
  const arities = aritiesOf(tokens, 'mainImage');
  return arities.length > 0 && arities.every((count) => count === 3 || count === 4);
}

function vertexStage(source: Source): Part[] {
  return vertexParts(source).flatMap((part) => {
    const [count] = aritiesOf(codeOf(part), 'mainSupport');
    const call = count === undefined ? '' : `mainSupport(${count > 0 ? '$uv' : ''});`;
    return [part, { text: `void main() { ${call} }`, isVertex: true }];
  });
}

export function effect(source: Source, tokens: readonly Token[]): Host {
  const vertex = vertexStage(source);
  const outline = outlineOf([{ text: PRELUDE }, ...vertex, ...userParts(source)]);
  const supplied = outline.variables
    .filter((variable) => !isQualified(variable, 'out'))
    .map((variable) => supplyOf(variable, outline, source));
  const depth = aritiesOf(tokens, 'mainImage').includes(4) ? '$depth($at), ' : '';
  const statements = [
    ...(vertex.length > 0 ? ['$vertexMain();'] : []),
    'vec2 $at = $uv;',
    ...(aritiesOf(tokens, 'mainUv').length > 0 ? ['mainUv($at);'] : []),
    'vec4 $color = vec4(0.0);',
    `mainImage($input($at), $at, ${depth}$color);`,
  ];
  return {
    parts: [
      { text: [PRELUDE, cameraFor(outline), ...supplied].join('\n') },
      ...(vertex.length > 0 ? [vertexPrelude(outline, '$uv'), ...vertex] : []),
      ...userParts(source),
      runner(statements.map((line) => `  ${line}`).join('\n'), '$color', source),
    ],
    settings: ['vertex'],
    facts: new Map<string, UniformFacts>([
      ['cameraNear', { value: [0.3] }],
      ['cameraFar', { value: [1000] }],
      ['depthBuffer', { blank: 1 }],
    ]),
    guesses: varyingGuesses(outline),
    readsLinear: true,
    writesLinear: true,
  };
}
