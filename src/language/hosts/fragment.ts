/** A whole fragment shader, as in The Book of Shaders, glslCanvas or GLSL Sandbox. */
import { declarationsOf, isQualified } from '../declarations.ts';
import type { Variable } from '../declarations.ts';
import { preprocess } from '../preprocess.ts';
import { dateOf, fragmentBasics, runner, userParts, UV } from './host.ts';
import type { Hosted, Source } from './host.ts';

/** Each value has four components, of which a uniform takes as many as it has. */
const SUPPLIED: [name: RegExp, value: string][] = [
  [/^(u_?|i|iGlobal|f)?time$/i, 'vec4(uTime)'],
  [/^(u_?|i)?resolution$/i, 'vec4(uResolution, 1.0, 1.0)'],
  [/^(mouse|uPointer)$/, 'vec4(uPointer, 0.0, 0.0)'],
  [/^iMouse$/, 'uPointerDrag * uResolution.xyxy'],
  [/^u_?mouse$/i, 'vec4(uPointer * uResolution, 0.0, 0.0)'],
  [/^(u_delta|iTimeDelta|uDeltaTime)$/, 'vec4(uDeltaTime)'],
  [/^(u_?|i)frame$/i, 'vec4(uFrame)'],
  [/^u_?pixelRatio$/i, 'vec4(uPixelRatio)'],
  [/^(u_|i)date$/i, dateOf(0)],
];

const defined = ({ type, name }: Variable, value: string): string =>
  `${type.text} ${name.text} = ${type.text}(${value});`;

function supply(variable: Variable, samplers: readonly string[]): string {
  const name = variable.name.text;
  if (variable.array.length > 0 || !/^(float|int|i?vec[234])$/.test(variable.type.text)) return '';
  if (isQualified(variable, 'varying', 'in')) {
    if (name === 'surfacePosition')
      return defined(variable, 'vec4(uvToPoint($uv, uResolution), 0.0, 1.0)');
    return defined(variable, /colou?r/i.test(name) ? 'vec4(1.0)' : 'vec4($uv, 0.0, 1.0)');
  }
  if (!isQualified(variable, 'uniform')) return '';
  const sampler = samplers.find((candidate) => name === `${candidate}Resolution`);
  if (sampler)
    return `uniform sampler2D ${sampler};\n${defined(variable, `vec4(textureSize(${sampler}, 0), 1, 1)`)}`;
  const value = SUPPLIED.find(([pattern]) => pattern.test(name))?.[1];
  return value ? defined(variable, value) : '';
}

export function fragment(source: Source): Hosted {
  // glslCanvas draws buffer N by compiling the same text with BUFFER_N defined.
  const variant = { text: source.pass > 0 ? `#define BUFFER_${source.pass - 1}` : '' };
  const variables = declarationsOf(preprocess([variant, ...userParts(source)]).tokens).filter(
    (declaration) => declaration.kind === 'variable',
  );
  const samplers = variables
    .filter(({ type }) => type.text === 'sampler2D')
    .map(({ name }) => name.text);
  const output = variables.find((variable) => isQualified(variable, 'out'))?.name.text;
  const supplied = variables.map((variable) => supply(variable, samplers));
  const prelude = { text: [UV, fragmentBasics(), ...supplied].join('\n') };
  return {
    parts: [
      variant,
      prelude,
      ...userParts(source),
      runner('  main();', output ?? '$fragColor', source),
    ],
    settings: /\bBUFFER_\d/.test(source.code) ? ['pass'] : [],
  };
}
