import { hexToLinear } from './color.ts';
import type { PlanParameter, UniformValue } from './plan.ts';

const COMPONENTS = { float: 1, vec2: 2, vec3: 3, vec4: 4, color: 4 };

/** Such a colour's alpha is held within 0..1, so its shaders can count on that. */
export function hasUnitAlpha({ type, value }: { type: string; value: UniformValue }): boolean {
  const alpha = type === 'color' ? [value].flat()[3] : undefined;
  return alpha !== undefined && alpha >= 0 && alpha <= 1;
}

/** Throws unless the value suits the parameter. A colour is `#rrggbb[aa]`, or linear RGBA. */
export function parameterValue(
  parameter: PlanParameter,
  value: UniformValue | string,
): UniformValue {
  const { name, type } = parameter;
  const components = [(typeof value === 'string' ? hexToLinear(value) : value) ?? []].flat();
  if (components.length !== COMPONENTS[type] || !components.every(Number.isFinite)) {
    throw new Error(
      `The parameter ${JSON.stringify(name)} is a ${type}, and ${JSON.stringify(value)} is not.`,
    );
  }
  if (hasUnitAlpha(parameter)) components[3] = Math.min(Math.max(components[3] as number, 0), 1);
  return type === 'float' ? (components[0] as number) : components;
}
