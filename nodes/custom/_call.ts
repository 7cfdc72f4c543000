/** Puts a GLSL node's code into a shader, and calls it. */
import { NodeFault, toBase64 } from '../../src/definition/index.ts';
import type { DataType, Emitter, Expressions, FieldReader } from '../../src/definition/index.ts';
import type { Typed, Variable } from '../../src/language/declarations.ts';
import { IGNORE_ALPHA } from '../../src/language/hosts/host.ts';
import type { Host } from '../../src/language/hosts/host.ts';
import { creditText } from '../../src/language/module.ts';
import { printModule } from '../../src/language/print.ts';
import type { Supplies } from '../../src/language/print.ts';
import { fromPort, isNumeric, isSampler, takesSrgb, toPort } from './_ports.ts';
import { isOutput } from './_signature.ts';
import type { Signature } from './_signature.ts';

type Given = Record<string, unknown>;

/** What a field's call can read besides its argument. */
const COORDINATES = {
  uv: 'vec2',
  point: 'vec2',
  position: 'vec3',
  direction: 'vec3',
  detail: 'int',
};

function blankSampler(g: Emitter, { name }: Typed, host?: Host): string {
  const grey = 255 * Number(host?.facts?.get(name.text)?.blank ?? 0);
  const texels = toBase64(Uint8Array.of(grey, grey, grey, host?.isOpaque ? 255 : grey));
  return g.texture('blank', {
    kind: 'data',
    width: 1,
    height: 1,
    texels,
    filter: 'nearest',
    wrap: 'clamp',
  }).sampler;
}

function argumentFor(
  declared: Typed,
  { inputs, host }: Signature,
  given: Given,
  g: Emitter,
): string {
  const input = inputs.find((candidate) => candidate.declared === declared);
  if (!input) return g.uv;
  const value = Object.hasOwn(given, input.name) ? (given[input.name] as string) : undefined;
  if (!input.port) return value ?? blankSampler(g, declared, host);
  return fromPort(declared, input.port.type as DataType, value as string, takesSrgb(host));
}

function suppliesFor(signature: Signature, given: Given, g: Emitter): Supplies {
  const { module, fields } = signature;
  const calls = new Map(
    fields.map(({ name, declared, coordinate }) => [
      declared,
      (given[name] as FieldReader).at({ [coordinate]: 'at' }),
    ]),
  );
  const words = new Set([...calls.values()].join(' ').match(/(?<![.\w])\w+/g));
  const sampler = (uniform: Variable) =>
    [uniform, argumentFor(uniform, signature, given, g)] as const;
  return {
    samplers: new Map(module.uniforms.filter(isSampler).map(sampler)),
    fields: calls,
    values: module.uniforms.filter(isNumeric),
    captures: Object.entries(COORDINATES).flatMap(([name, type]) =>
      words.has(name) ? { type, name } : [],
    ),
  };
}

function refuseDerivatives(uses: readonly string[]): void {
  const name = uses.find((used) => /^(dFdx|dFdy|fwidth)$/.test(used));
  if (!name) return;
  const message = `The code uses ${name}, which cannot work in a vertex stage or under a raymarcher.`;
  throw new NodeFault(message, undefined, 'wrong-stage');
}

function callOwnFunction(
  signature: Signature,
  entry: string,
  given: Given,
  g: Emitter,
): Expressions {
  const { module, outputs } = signature;
  // `$name` is the output's own variable, which will do where no conversion is needed.
  const variables = new Map(
    outputs.map(({ name, declared, type }, index) => {
      const isDirect = toPort(declared, type, '') === '' && /^\w+$/.test(name);
      return [declared, isDirect ? `$${name}` : `$result_${index}`];
    }),
  );
  const values = module.entry.parameters.map((parameter) => {
    const value = parameter.qualifiers.includes('out')
      ? ''
      : argumentFor(parameter, signature, given, g);
    if (!isOutput(parameter)) return value;
    const { text: type } = parameter.type;
    g.code(`${type} ${variables.get(parameter)} = ${value || `${type}(0)`};`);
    return variables.get(parameter);
  });
  const result = variables.get(module.entry);
  g.code(
    `${result ? `${module.entry.type.text} ${result} = ` : ''}${entry}(${values.join(', ')});`,
  );
  return Object.fromEntries(
    outputs.map(({ name, declared, type }) => [
      name,
      toPort(declared, type, variables.get(declared) as string),
    ]),
  );
}

export function callCode(signature: Signature, given: Given, g: Emitter): Expressions {
  const { module, host } = signature;
  const supplies = suppliesFor(signature, given, g);
  const own = [String(given.credit ?? ''), ...(host?.credits ?? [])].map((text) =>
    creditText([text]),
  );
  const credits = [...new Set([own.filter(Boolean).join('\n'), ...module.credits])].filter(Boolean);
  const { entry, start, uses } = g.declare((names) => ({
    ...printModule({ ...module, credits }, names, supplies),
    credits,
  }));
  if (!g.hasDerivatives) refuseDerivatives(uses);
  if (start) {
    const values = supplies.values.map((uniform) => argumentFor(uniform, signature, given, g));
    g.code(`${start}(${[...values, ...supplies.captures.map(({ name }) => name)].join(', ')});`);
  }
  if (!host) return callOwnFunction(signature, entry, given, g);
  g.code(`vec4 $data = ${entry}();`);
  const shown =
    host.isOpaque || given[IGNORE_ALPHA]
      ? 'vec4($data.rgb, 1.0)'
      : 'vec4($data.rgb, clamp($data.a, 0.0, 1.0))';
  return { out: host.writesLinear ? shown : `decodeColor(${shown})`, data: '$data' };
}
