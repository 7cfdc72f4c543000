/**
 * A material's shader is drawn on a square from -1 to 1 that faces the camera and fills the picture.
 * Its vertex shader runs for each pixel, as on a very fine mesh, and where it moves to is ignored.
 */
import { isQualified } from '../declarations.ts';
import type { Variable } from '../declarations.ts';
import type { Outline } from '../outline.ts';
import type { Part } from '../tokens.ts';
import { defined, isNumber, valueIn } from './supplied.ts';
import type { Supply } from './supplied.ts';

/** The camera is one unit in front of the square, with a lens of 90 degrees. */
const VIEW =
  'mat4(1.0, 0.0, 0.0, 0.0, 0.0, 1.0, 0.0, 0.0, 0.0, 0.0, 1.0, 0.0, 0.0, 0.0, -1.0, 1.0)';
const LENS =
  'mat4(1.0, 0.0, 0.0, 0.0, 0.0, 1.0, 0.0, 0.0, 0.0, 0.0, -1.0, -1.0, 0.0, 0.0, -0.2, 0.0)';

const MATRICES: readonly Supply[] = [
  [/^(u_?)?(model)?ViewMatrix$/i, VIEW],
  [/^(u_?)?projectionMatrix$/i, LENS],
  [/^(u_?)?modelViewProjectionMatrix$/i, `${LENS} * ${VIEW}`],
  [/^((u_?)?(model|normal)Matrix|u_view2d|uvTransform)$/i, '1.0'],
];

/** What Three.js declares for a ShaderMaterial. */
const CAMERA = `mat4 modelMatrix = mat4(1.0);
mat3 normalMatrix = mat3(1.0);
mat4 viewMatrix = ${VIEW};
mat4 modelViewMatrix = ${VIEW};
mat4 projectionMatrix = ${LENS};
vec3 cameraPosition = vec3(0.0, 0.0, 1.0);
bool isOrthographic = false;
`;
const CAMERA_NAMES = [...CAMERA.matchAll(/(\w+) =/g)].map(([, name]) => name as string);

export const matrixFor = ({ type, name, array }: Variable): string | undefined =>
  /^mat[34]$/.test(type.text) && array.length === 0 ? valueIn(MATRICES, name.text) : undefined;

export const cameraNamesIn = ({ free }: Outline): string[] =>
  CAMERA_NAMES.filter((name) => free.has(name));

export const cameraFor = (outline: Outline): string =>
  cameraNamesIn(outline).length > 0 ? CAMERA : '';

export const isAttribute = (variable: Variable): boolean =>
  variable.name.part.isVertex === true && isQualified(variable, 'attribute', 'in');

/** p5.js draws a rectangle from 0 to 1. */
const attributes = (uv: string, isUnit: boolean): Supply[] => [
  [/^(a_?)?(vertex)?pos(ition)?$/i, `vec4(${isUnit ? uv : `${uv} * 2.0 - 1.0`}, 0.0, 1.0)`],
  [/^(a_?)?(uv\d?|tex(ture)?_?coords?\d?)$/i, `vec4(${uv}, 0.0, 1.0)`],
  [/^(a_?)?(vertex)?normal$/i, 'vec4(0.0, 0.0, 1.0, 0.0)'],
  [/^(a_?)?(vertex)?colou?r$/i, 'vec4(1.0)'],
];

export const isKnownAttribute = ({ name }: Variable): boolean =>
  valueIn(attributes('', false), name.text) !== undefined;

/** It goes before the vertex shader, whose `main` is then `$vertexMain`. */
export function vertexPrelude({ variables }: Outline, uv: string, isUnit = false): Part {
  const own = variables.filter((variable) => isAttribute(variable) && isNumber(variable));
  const declared = own.map((variable) =>
    defined(variable, valueIn(attributes(uv, isUnit), variable.name.text) ?? '0'),
  );
  const usual = `vec3 position = vec3(${uv} * 2.0 - 1.0, 0.0);
vec3 normal = vec3(0.0, 0.0, 1.0);
vec2 uv = ${uv};
vec4 gl_Position;
float gl_PointSize;`;
  return { text: [usual, ...declared].join('\n'), isVertex: true };
}
