/** A whole fragment shader: of The Book of Shaders, glslViewer, GLSL Sandbox, twigl, p5.js or Three.js. */
import { COLOR_SPACE_NAMES } from '../chunks.ts';
import { isQualified } from '../declarations.ts';
import { outlineOf } from '../outline.ts';
import type { Outline } from '../outline.ts';
import { codeOf } from '../tokens.ts';
import type { Part } from '../tokens.ts';
import { supplyOf, varyingGuesses } from './fragment-inputs.ts';
import { bufferSize, viewerPass } from './glsl-viewer.ts';
import { fragmentBasics, passSizeText, runner, userParts, UV, vertexParts } from './host.ts';
import type { Host, Source } from './host.ts';
import { isP5, isTopDown, p5Lookups } from './p5.ts';
import { solidLookups } from './solid-lookups.ts';
import { cameraFor, cameraNamesIn, vertexPrelude } from './square.ts';
import { OFFERED } from './supplied.ts';
import { GEEK_SUPPLIES, geekerPrelude, insideMain, isBareBody, twiglMode } from './twigl.ts';
import type { TwiglMode } from './twigl.ts';

export interface FragmentShader {
  /** The user's text with what it needs to be read, but nothing that its host declares. */
  parts: Part[];
  outline: Outline;
  dialect?: TwiglMode | 'p5';
}

const ENCODES = ['colorspace_fragment', 'encodings_fragment'];
const TOP_DOWN = 'vec2($uv.x, 1.0 - $uv.y)';

/** Throws a CodeFault. */
export function readFragment(source: Source): FragmentShader {
  const [common, code] = userParts(source) as [Part, Part];
  const isBare = !/\bmain\s*\(/.test(common.text) && isBareBody(codeOf(code));
  const macro = viewerPass(source.pass)?.macro;
  const parts = [
    { text: macro ? `#define ${macro}` : '' },
    ...vertexParts(source),
    common,
    ...(isBare ? insideMain(code) : [code]),
  ];
  const outline = outlineOf(parts);
  // Code whose host's uniforms have been set by hand is fitted to the node as it is.
  const isFitted = source.held.length > 0;
  const dialect = isP5(outline) && !isFitted ? 'p5' : twiglMode(outline);
  return { parts, outline, dialect };
}

/** The names that its host would declare for it. */
function undeclared(outline: Outline, uv: string): string[] {
  const { free, includes, variables } = outline;
  const uses = (...names: string[]): boolean => names.some((name) => free.has(name));
  const solid = variables.find(({ type }) => /^sampler(Cube|3D)$/.test(type.text))?.type.text;
  const mapsTones = [...free].some((name) => /^\w+ToneMapping$|^toneMappingExposure$/.test(name));
  return [
    cameraFor(outline),
    uses(...COLOR_SPACE_NAMES) ? '#include <colorspace_pars_fragment>' : '',
    mapsTones ? '#include <tonemapping_pars_fragment>' : '',
    uses('vUv') && includes.size > 0 ? `vec2 vUv = ${uv};` : '',
    uses('pc_fragColor') ? '#define pc_fragColor $fragColor' : '',
    uses('gl_FragData') ? 'vec4 gl_FragData[1];' : '',
    uses('gl_FragDepth') ? 'float gl_FragDepth;' : '',
    uses('gl_PointCoord') ? `vec2 gl_PointCoord = ${TOP_DOWN};` : '',
    solid ? solidLookups(solid === 'samplerCube' ? 'cube' : 'volume') : '',
  ];
}

/** The variables that it writes its pixel to. Only twigl's MRT modes have more than one. */
export function outputsOf({ outline, dialect }: FragmentShader): string[] {
  const declared = outline.variables
    .filter((variable) => isQualified(variable, 'out') && !variable.name.part.isVertex)
    .map(({ name }) => name.text);
  if (declared.length > 0) return declared;
  if (outline.free.has('gl_FragData')) return ['gl_FragData[0]'];
  return dialect === 'geeker' ? geekerPrelude(outline).outputs : [];
}

function guessesOf(outline: Outline): Map<string, string> {
  const guesses = varyingGuesses(outline);
  if (cameraNamesIn(outline).includes('cameraPosition'))
    guesses.set('cameraPosition', 'There is no camera, so "cameraPosition" is (0, 0, 1).');
  return guesses;
}

export function fragment(source: Source): Host {
  const shader = readFragment(source);
  const { outline, dialect } = shader;
  const [variant, ...parts] = shader.parts;
  const hasVertex = vertexParts(source).length > 0;
  const pass = viewerPass(source.pass);
  const size = pass?.sampler ? bufferSize(source.code, pass) : undefined;
  const uv = dialect === 'p5' && isTopDown(outline, hasVertex) ? TOP_DOWN : '$uv';
  const setup = {
    uv,
    size: passSizeText(size),
    offered: dialect === 'geek' ? [...GEEK_SUPPLIES, ...OFFERED] : OFFERED,
  };
  const prelude = [
    UV,
    fragmentBasics(setup.size, uv),
    ...undeclared(outline, uv),
    dialect === 'geeker' ? geekerPrelude(outline).text : '',
    dialect === 'p5' ? p5Lookups(outline) : '',
    ...outline.variables.map((variable) => supplyOf(variable, outline, source, setup)),
  ];

  const outputs = outputsOf(shader);
  const hasBuffers = /\b((DOUBLE_)?BUFFER_\d|POSTPROCESSING\b)/.test(source.code);
  const output = outputs[hasBuffers ? 0 : source.pass] ?? outputs[0] ?? '$fragColor';
  const calls = `${hasVertex ? '  $vertexMain();\n' : ''}  main();`;
  return {
    parts: [
      variant as Part,
      { text: prelude.join('\n') },
      ...(hasVertex ? [vertexPrelude(outline, uv, dialect === 'p5')] : []),
      ...parts,
      runner(calls, dialect === 'p5' ? `$straight(${output})` : output, source),
    ],
    settings: hasBuffers || outputs.length > 1 ? ['vertex', 'pass'] : ['vertex'],
    guesses: guessesOf(outline),
    size,
    isOpaque: dialect === 'geeker' || (dialect === 'geek' && source.held.length === 0),
    mayIgnoreAlpha: dialect === 'classic',
    readsLinear:
      ENCODES.some((name) => outline.includes.has(name)) || outline.free.has('linearToOutputTexel'),
  };
}
