/** Gives the uniforms and varyings that a shader declares the values that its host would. */
import { isQualified, isVarying } from '../declarations.ts';
import type { Variable } from '../declarations.ts';
import { hasDefault } from '../hints.ts';
import type { Outline } from '../outline.ts';
import type { Source } from './host.ts';
import { isAttribute, isKnownAttribute, matrixFor } from './square.ts';
import { alwaysSupplied, defined, isNumber, OFFERED, valueIn } from './supplied.ts';
import type { Supply } from './supplied.ts';
import { GEEK_SUPPLIES } from './twigl.ts';

interface Setup {
  /** The size of the pass, and where a pixel is in it, as GLSL. */
  size?: string;
  uv?: string;
  offered?: readonly Supply[];
}

const COORDINATE = /uv|coord|^(v_?)?st$|^surfacePosition$/i;

/** Whether a value on the node makes a difference to how a uniform of this name is read. */
export const isOffered = (name: string): boolean =>
  valueIn([...OFFERED, ...GEEK_SUPPLIES], name) !== undefined;

/** The fragment shader's varyings that no vertex shader sets. */
export function looseVaryings({ variables }: Outline): Variable[] {
  const inVertex = ({ name }: Variable): boolean => name.part.isVertex === true;
  const set = new Set(
    variables.filter((item) => inVertex(item) && isVarying(item)).map(({ name }) => name.text),
  );
  return variables.filter(
    (item) => !inVertex(item) && isQualified(item, 'varying', 'in') && !set.has(item.name.text),
  );
}

function varyingValue(name: string, uv: string): string {
  if (name === 'surfacePosition') return 'vec4(uvToPoint($uv, uResolution), 0.0, 1.0)';
  return /colou?r/i.test(name) ? 'vec4(1.0)' : `vec4(${uv}, 0.0, 1.0)`;
}

/** A declaration that takes the place of the shader's own, or nothing. */
export function supplyOf(
  variable: Variable,
  { variables, comments }: Outline,
  { held }: Source,
  { size = 'uResolution', uv = '$uv', offered = OFFERED }: Setup = {},
): string {
  const name = variable.name.text;
  if (isQualified(variable, 'varying', 'in'))
    return isNumber(variable) && !variable.name.part.isVertex
      ? defined(variable, varyingValue(name, uv))
      : '';
  if (!isQualified(variable, 'uniform')) return '';
  const matrix = matrixFor(variable);
  if (matrix) return defined(variable, matrix);
  if (!isNumber(variable)) return '';

  const sampler = /^(\w+)Resolution$/.exec(name)?.[1];
  if (sampler && variables.some((it) => it.name.text === sampler && it.type.text === 'sampler2D'))
    return `uniform sampler2D ${sampler};\n${defined(variable, `vec4(textureSize(${sampler}, 0), 1, 1)`)}`;
  const offer = held.includes(name) ? undefined : valueIn(offered, name);
  const value =
    valueIn(alwaysSupplied(size), name) ?? (offer && !hasDefault(variable, comments) && offer);
  return value ? defined(variable, value) : '';
}

/** By name, what to say of the inputs that only a mesh or its vertex shader could give. */
export function varyingGuesses(outline: Outline): Map<string, string> {
  const varyings = looseVaryings(outline)
    .filter((item) => !(item.type.text === 'vec2' && COORDINATE.test(item.name.text)))
    .map((item): [string, string] => {
      const name = item.name.text;
      const value = !isNumber(item) ? 'zero' : /colou?r/i.test(name) ? 'white' : 'the uv';
      return [name, `No vertex shader sets the varying "${name}", so it is ${value}.`];
    });
  const attributes = outline.variables
    .filter((item) => isAttribute(item) && !isKnownAttribute(item))
    .map(({ name }): [string, string] => [
      name.text,
      `There is no mesh to give the attribute "${name.text}", so it is zero.`,
    ]);
  return new Map([...varyings, ...attributes]);
}
