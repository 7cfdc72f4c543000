/** Inputs that users' code reads as a plain `sampler2D`: nothing premultiplied, nothing resampled. */
import { NodeFault } from '../../definition/node.ts';
import type { SamplerOptions, TextureInput } from '../../definition/ports.ts';
import { literalDefault } from '../../definition/ports.ts';
import type { Sampling, Target } from '../../plan/plan.ts';
import { mapParameters } from '../../plan/size-formula.ts';
import type { Formula } from '../../plan/size-formula.ts';
import { wiredPort } from '../analysis/flat-node.ts';
import { readValue } from '../analysis/literals.ts';
import { atNode } from '../fault.ts';
import type { Step, Value } from './steps.ts';

const USUAL: Sampling = { filter: 'linear', wrap: 'clamp' };

export function samplerOf(step: Step, input: string): SamplerOptions | undefined {
  return (wiredPort(step.node, input) as TextureInput).sampler;
}

export function isSampledAs(value: Value, { filter, wrap }: Sampling): boolean {
  const own = value.sampling ?? USUAL;
  return own.filter === filter && own.wrap === wrap;
}

export function isBuffer({ step, output }: Value): boolean {
  return step.node.definition.outputs[output]?.buffer !== undefined;
}

export function isColor({ type }: Value): boolean {
  return type === 'color' || type === 'scene';
}

/** What a Previous Frame node delays, so that its history can be read with no copy in between. */
export function delayedBy({ step }: Value): Value | undefined {
  const [source] = step.inputs.values();
  return step.node.definition.onlyDelays ? (source as Value) : undefined;
}

/** The file that a node shows, if none of the node's inputs moves or scales it. */
export function pictureOf({ step: { node, inputs } }: Value): string | undefined {
  const isAtRest = [...inputs].every(([name, operand]) => {
    const port = wiredPort(node, name);
    const fallback = literalDefault(port);
    if (fallback === undefined)
      return operand.kind === 'value' && operand.step.node.definition.id === '(uv)';
    const { components } = readValue(fallback, port.type);
    return operand.kind === 'constant' && operand.components.join() === components.join();
  });
  return (isAtRest && node.definition.picture?.(node.settings)) || undefined;
}

/** Numbers are read from their own target. A buffer is sampled as its first reader asks. */
export function cutForSampler(reader: Step, value: Value, { filter, wrap }: Sampling): void {
  if (isColor(value)) return;
  const source = delayedBy(value) ?? value;
  source.cut ??= `${reader.node.label} reads it as a texture`;
  if (isBuffer(source)) source.sampling ??= { filter, wrap };
}

function sizeInput(step: Step, name: string): Formula {
  const operand = step.inputs.get(name);
  if (operand?.kind === 'parameter') return { parameter: operand.name };
  if (operand?.kind === 'constant') return operand.components[0] ?? 0;
  throw new NodeFault(
    'The size of a buffer depends on this input, so it takes a number or a parameter, not a wire.',
    name,
    'type-mismatch',
  );
}

/** What is unusual about a value's target. */
export function bufferTraits(
  { step, output }: Value,
  { filter, wrap }: Sampling = USUAL,
): Pick<Target, 'size' | 'sampling'> {
  const size = step.node.definition.outputs[output]?.buffer?.size;
  const side = (formula: Formula): Formula =>
    atNode(step.node, () => mapParameters(formula, (name) => sizeInput(step, name)));
  return {
    ...(size && { size: [side(size[0]), side(size[1])] }),
    ...((filter !== USUAL.filter || wrap !== USUAL.wrap) && { sampling: { filter, wrap } }),
  };
}
