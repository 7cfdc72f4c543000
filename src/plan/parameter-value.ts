import { hexToLinear } from './color.ts';
import type { PlanParameter, UniformValue } from './plan.ts';

const COMPONENTS = { float: 1, vec2: 2, vec3: 3, vec4: 4, color: 4 };

/** Throws unless the value suits the parameter. A colour is `#rrggbb[aa]`, or linear RGBA. */
export function parameterValue(
  { name, type }: PlanParameter,
  value: UniformValue | string,
): UniformValue {
  const components = [(typeof value === 'string' ? hexToLinear(value) : value) ?? []].flat();
  if (components.length !== COMPONENTS[type] || !components.every(Number.isFinite)) {
    throw new Error(
      `The parameter ${JSON.stringify(name)} is a ${type}, and ${JSON.stringify(value)} is not.`,
    );
  }
  return type === 'float' ? (components[0] as number) : components;
}
