import { CodeFault } from '../tokens.ts';
import type { Part, Token } from '../tokens.ts';
import { dateOf, fragmentBasics, passSizeText, runner, UV, vertexParts } from './host.ts';
import type { Host, Source, UniformFacts } from './host.ts';
import { readIsfHeader } from './isf-header.ts';
import type { IsfHeader, IsfInput } from './isf-header.ts';
import { passSize } from './isf-size.ts';
import { interpolation, VERTEX_PRELUDE } from './isf-vertex.ts';
import { solidLookups } from './solid-lookups.ts';

export const TYPES: ReadonlyMap<string, string> = new Map(
  Object.entries({
    event: 'bool',
    bool: 'bool',
    long: 'int',
    float: 'float',
    point2d: 'vec2',
    color: 'vec4',
    image: 'sampler2D',
    cube: 'sampler2D',
    audio: 'sampler2D',
    audiofft: 'sampler2D',
  }),
);

const BUILT_INS = `
vec2 isf_FragNormCoord = $uv;
float TIME = uTime;
float TIMEDELTA = uFrame > 0.0 ? uDeltaTime : 0.0;
int FRAMEINDEX = int(uFrame);
vec4 DATE = ${dateOf(1)};
vec4 $pixel(sampler2D image, vec2 at) { return textureLod(image, at / vec2(textureSize(image, 0)), 0.0); }
vec4 $toBytes(vec4 color) { return round(clamp(finite(color), 0.0, 1.0) * 255.0) / 255.0; }
#define vv_FragNormCoord isf_FragNormCoord
#define IMG_SIZE(image) vec2(textureSize(image, 0))
#define IMG_PIXEL $pixel
#define texture2DRect $pixel
#define sampler2DRect sampler2D
#define isf_FragColor $fragColor
#define IMG_NORM_PIXEL texture2D
#define IMG_THIS_PIXEL(image) textureLod(image, isf_FragNormCoord, 0.0)
#define IMG_THIS_NORM_PIXEL IMG_THIS_PIXEL
`;

function uniform(type: string, name: string): string {
  if (type !== 'sampler2D') return `uniform ${type} ${name};`;
  return `uniform sampler2D ${name};
vec2 _${name}_imgSize = vec2(textureSize(${name}, 0));
vec4 _${name}_imgRect = vec4(0.0, 0.0, _${name}_imgSize);
const bool _${name}_flip = false;`;
}

function uniformsOf({ inputs, imported, passes }: IsfHeader): string[] {
  const types = new Map<string, string>();
  for (const { name, type } of inputs) {
    const glslType = TYPES.get(type);
    if (glslType) types.set(name, glslType);
  }
  for (const { name } of imported) types.set(name, 'sampler2D');
  for (const { target } of passes) if (target) types.set(target, 'sampler2D');
  return [...types].map(([name, type]) => uniform(type, name));
}

function factsOf({ type, label, value, min, max, choices }: IsfInput): UniformFacts {
  if (type === 'color')
    return { label, isColor: true, value: [...(value ?? [0, 0, 0]), 1].slice(0, 4) };
  const values = choices.map((choice) => choice.value);
  const [lows, highs] = values.length > 0 ? [values, values] : [min, max];
  const isUnit =
    type === 'float' && !min && !max && (value?.[0] ?? 0) >= 0 && (value?.[0] ?? 0) <= 1;
  return {
    label,
    help: choices.map((choice) => `${choice.value}: ${choice.label}`).join(', ') || undefined,
    value: value ?? (type === 'float' || type === 'long' ? lows?.slice(0, 1) : undefined),
    ...(isUnit && { min: 0, max: 1 }),
    ...(lows && { min: Math.min(...lows) }),
    ...(highs && { max: Math.max(...highs) }),
  };
}

/** The header is read already. Blanking it keeps the lines, and keeps it out of exports. */
function withoutHeader({ part, offset, text }: Token): Part {
  const code = part.text.replace(/\r\n?/g, '\n');
  return {
    ...part,
    text: code.slice(0, offset) + text.replace(/[^\n]/g, '') + code.slice(offset + text.length),
  };
}

export function isf(source: Source, comment: Token): Host {
  const header = readIsfHeader(comment);
  const pass = header.passes[source.pass];
  if (!pass)
    throw new CodeFault(
      `There is no pass ${source.pass}: the header has ${header.passes.length}, counted from 0.`,
      comment,
    );
  const size = pass.target ? passSize(pass, header) : undefined;
  const vertex = vertexParts(source);
  const prelude = [
    UV,
    ...uniformsOf(header),
    `#define PASSINDEX ${source.pass}`,
    `vec2 RENDERSIZE = ${passSizeText(size)};`,
    fragmentBasics('RENDERSIZE'),
    BUILT_INS,
    VERTEX_PRELUDE,
    header.cubeMaps.length > 0 ? solidLookups('cube') : '',
  ];
  // The inputs that a buffer's size depends on need ports, even if the code never reads them.
  const opening = size ? '  vec2 $size = RENDERSIZE;\n' : '';
  const isBytes = pass.target !== undefined && !pass.isFloat;
  const result = isBytes ? '$toBytes($fragColor)' : '$fragColor';
  return {
    parts: [
      { text: prelude.join('\n') },
      ...vertex,
      withoutHeader(comment),
      runner(`${opening}${vertex.map(interpolation).join('')}  main();`, result, source),
    ],
    settings: header.passes.length > 1 ? ['vertex', 'pass'] : ['vertex'],
    facts: new Map(header.inputs.map((input) => [input.name, factsOf(input)])),
    size,
    credits: header.credits,
  };
}
