/** An ISF vertex shader runs on the four corners of a quad. Each pixel does that work for itself. */
import { declarationsOf, isVarying } from '../declarations.ts';
import { preprocess } from '../preprocess.ts';
import { textOf } from '../tokens.ts';
import type { Part } from '../tokens.ts';

const CORNERS = ['-1.0, -1.0', '1.0, -1.0', '-1.0, 1.0', '1.0, 1.0'];
const WEIGHTS = ['x', 'y', 'z', 'w'];

export const VERTEX_PRELUDE = `
vec2 $corner;
vec4 $position;
void $placeCorner() {
  $position = vec4($corner, 0.0, 1.0);
  isf_FragNormCoord = $corner * 0.5 + 0.5;
}
vec4 $weigh(vec4 a, vec4 b, vec4 c, vec4 d) { return quadWeights(a, b, c, d, $uv * 2.0 - 1.0); }
#define gl_Position $position
#define isf_vertShaderInit $placeCorner
#define vv_vertShaderInit $placeCorner
#define ftransform() vec4($corner, 0.0, 1.0)
`;

/** Statements that give each varying its value at this pixel, or return where the quad is not. */
export function interpolation(vertex: Part): string {
  const varyings = [
    { type: 'vec2', name: 'isf_FragNormCoord', array: '' },
    ...declarationsOf(preprocess([vertex]).tokens)
      .filter(isVarying)
      .filter(({ name }) => !name.text.endsWith('_FragNormCoord'))
      .map(({ type, name, array }) => ({ type: type.text, name: name.text, array: textOf(array) })),
  ];
  const corners = CORNERS.flatMap((corner, index) => [
    `$corner = vec2(${corner});`,
    '$placeCorner();',
    '$vertexMain();',
    `vec4 $position${index} = $position;`,
    ...varyings.map(({ type, name, array }) => `${type} $at${index}_${name}${array} = ${name};`),
  ]);
  const blends = varyings.map(({ type, name, array }) => {
    if (!/^(float|vec|mat)/.test(type)) return '';
    const item = array && '[$i]';
    const sum = WEIGHTS.map(
      (weight, index) => `$weights.${weight} * $at${index}_${name}${item}`,
    ).join(' + ');
    const loop = array && `for (int $i = 0; $i < ${name}.length(); $i++) `;
    return `${loop}${name}${item} = ${sum};`;
  });
  return [
    ...corners,
    'vec4 $weights = $weigh($position0, $position1, $position2, $position3);',
    'if ($weights == vec4(0.0)) return vec4(0.0);',
    ...blends,
  ]
    .map((line) => `  ${line}\n`)
    .join('');
}
