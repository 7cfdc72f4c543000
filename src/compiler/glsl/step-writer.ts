import { NodeFault } from '../../definition/node.ts';
import type { Expressions } from '../../definition/node.ts';
import type { WireType } from '../../graph/document.ts';
import { inputType, outputType, wiredPort } from '../analysis/flat-node.ts';
import { isInternal } from '../analysis/internal-nodes.ts';
import { atNode } from '../fault.ts';
import { scaleOf } from '../passes/cuts.ts';
import type { Operand, Step, Value } from '../passes/steps.ts';
import { camelCase, commentText } from './names.ts';
import { NodeEmitter } from './node-emitter.ts';
import { plainSampler } from './sampler-reader.ts';
import { move } from './spaces.ts';
import { convert, glslType } from './text.ts';
import type { FieldReader } from '../../definition/emitter.ts';
import type { BodyScope } from './writers.ts';

const DERIVATIVE = /^(?!\s*\/\/).*\b(dFdx|dFdy|fwidth)\(/m;

/** Maths on colours works on red, green and blue alone. */
function splitsAlpha({ node }: Step): boolean {
  return node.definition.alpha !== undefined && node.generic === 'color';
}

function argumentFor(body: BodyScope, step: Step, name: string, operand: Operand): unknown {
  const port = wiredPort(step.node, name);
  const type: WireType =
    port.type === 'T' && splitsAlpha(step) ? 'vec3' : inputType(step.node, name);
  // A scene input is read through `g.scene`, which asks only for the targets that are needed.
  if (type === 'scene') return '';
  if (body.readsHere(step, name)) return body.expression(operand, type);
  switch (port.read) {
    case 'field':
      return {
        at: (where) =>
          body.sample(operand, type, move(body.frame.space, where, port.offScreen), where.detail),
      } satisfies FieldReader;
    case 'texture':
      if (port.sampler) return plainSampler(body.shader.program, operand as Value, port.sampler);
      return body.reader(operand as Value, type, {
        scale: scaleOf(step, name),
        reason: `${step.node.label} reads it at another size`,
      });
    case 'delayed':
      return body.reader(operand as Value, type, { previous: true });
    default:
      return convert(body.shader.stage.mesh?.interpolate(operand) ?? '', operand.type, type);
  }
}

function alphaOf(body: BodyScope, step: Step): string {
  const colors = [...step.inputs].filter(
    ([name, { type }]) =>
      wiredPort(step.node, name).type === 'T' && (type === 'color' || type === 'scene'),
  );
  const alphas = [
    ...new Set(colors.map(([, operand]) => `${body.expression(operand, 'color')}.a`)),
  ];
  return step.node.definition.alpha === 'product'
    ? alphas.join(' * ')
    : alphas.reduce((a, b) => `max(${a}, ${b})`);
}

function expressionFor(expressions: Expressions, output: string): string {
  const expression = typeof expressions === 'string' ? expressions : expressions[output];
  if (expression === undefined)
    throw new Error(`A node's code gives nothing for its output "${output}".`);
  return typeof expression === 'string' ? expression : expression();
}

function summaryOf({ node }: Step): string {
  const sentence = /^.*?[.!?](?=\s|$)/.exec(node.definition.help)?.[0] ?? node.definition.help;
  return `${commentText(node.label)}: ${commentText(sentence)}`;
}

function refuseDerivatives(code: string): void {
  if (!DERIVATIVE.test(code)) return;
  const message =
    'This node compares neighbouring pixels, so it cannot work in a vertex stage or under a raymarcher.';
  throw new NodeFault(message, undefined, 'wrong-stage');
}

/** Runs a node's code and adds the result to `body`. Returns the variable of each wanted output. */
export function writeStep(
  body: BodyScope,
  step: Step,
  wanted: ReadonlySet<string>,
): Map<string, string> {
  const { node } = step;
  const { definition, path } = node;
  const emitter = new NodeEmitter(
    body,
    step,
    wanted,
    glslType(splitsAlpha(step) ? 'vec3' : node.generic),
  );
  const results = atNode(node, () => {
    const inputs: Record<string, unknown> = { ...node.settings };
    for (const [name, operand] of step.inputs)
      inputs[name] = argumentFor(body, step, name, operand);
    const expressions = definition.glsl?.(inputs as never, emitter) ?? {};
    const outputs = Object.keys(definition.outputs).filter((output) => wanted.has(output));
    const list = outputs.map((output) => [output, expressionFor(expressions, output)] as const);
    if (!emitter.hasDerivatives)
      refuseDerivatives([...emitter.statements, ...list.flat()].join('\n'));
    return list;
  });

  const [first] = results;
  if (first && isInternal(definition) && /^\w+$/.test(first[1])) return new Map([first]);

  const { locals } = emitter;
  const hasAlpha = (output: string): boolean =>
    splitsAlpha(step) && definition.outputs[output]?.type === 'T';
  const outputVariable = (output: string): string =>
    body.variableName(output === 'out' ? node.name : `${node.name} ${output}`);
  const withLocals = (code: string): string =>
    code.replace(/\$(\w+)/g, (_, local: string) => {
      const isOutput = Object.hasOwn(definition.outputs, local) && !hasAlpha(local);
      const name =
        locals.get(local) ??
        (isOutput
          ? outputVariable(local)
          : local === camelCase(node.name)
            ? body.names.claim(camelCase(`raw ${local}`))
            : body.names.claim(local, camelCase(`${node.name} ${local}`)));
      locals.set(local, name);
      return name;
    });

  body.comment(summaryOf(step), path, camelCase(node.name));
  for (const statement of emitter.statements) body.add(withLocals(statement), path);
  return new Map(
    results.map(([output, expression]) => {
      if (expression === `$${output}` && !hasAlpha(output)) return [output, withLocals(expression)];
      const whole = hasAlpha(output) ? `vec4(${expression}, ${alphaOf(body, step)})` : expression;
      const code = withLocals(whole);
      const variable = outputVariable(output);
      body.add(`${glslType(outputType(node, output))} ${variable} = ${code};`, path);
      return [output, variable];
    }),
  );
}
