import { NodeFault } from '../../definition/node.ts';
import type { Diagnostic } from '../../graph/diagnostic.ts';
import type { GraphDocument } from '../../graph/document.ts';
import { FRAME_UNIFORMS } from '../../plan/plan.ts';
import type { PlanParameter, UniformValue } from '../../plan/plan.ts';
import { pascalCase, shortHash } from '../glsl/names.ts';
import { readValue } from './literals.ts';

export function uniformValue(components: readonly number[]): UniformValue {
  return components.length === 1 ? (components[0] ?? 0) : components;
}

/** The sound parameters that are uniforms. A name depends on its key alone, unless two clash. */
export function readParameters(
  doc: GraphDocument,
  diagnostics: Diagnostic[],
): Map<string, PlanParameter> {
  const parameters = new Map<string, PlanParameter>();
  const taken = new Set<string>(['u', ...Object.keys(FRAME_UNIFORMS)]);
  for (const [name, { type, value, label, min, max, step }] of Object.entries(
    doc.parameters ?? {},
  )) {
    if (type === 'setting') continue;
    let uniform = `u${pascalCase(name)}`;
    while (taken.has(uniform)) uniform += `_${shortHash(name)}`;
    taken.add(uniform);
    try {
      const { components } = readValue(value, type);
      parameters.set(name, {
        name,
        label: label ?? name,
        uniform,
        type,
        value: uniformValue(components),
        min,
        max,
        step,
      });
    } catch (fault) {
      if (!(fault instanceof NodeFault)) throw fault;
      diagnostics.push({
        severity: 'error',
        code: 'bad-parameter',
        parameter: name,
        message: `Parameter ${JSON.stringify(name)}: ${fault.message}`,
      });
    }
  }
  return parameters;
}
