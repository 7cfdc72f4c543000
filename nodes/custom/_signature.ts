/** The ports that a GLSL node's text gives it. */
import { field } from '../../src/definition/index.ts';
import type { DataType, FieldInput, SamplePoint, ValueInput } from '../../src/definition/index.ts';
import type { FunctionDeclaration, Typed, Variable } from '../../src/language/declarations.ts';
import { gapsOf } from '../../src/language/gaps.ts';
import type { Gap } from '../../src/language/gaps.ts';
import { constantIn, hintAfter } from '../../src/language/hints.ts';
import { hostOf } from '../../src/language/hosts/detect.ts';
import { userParts } from '../../src/language/hosts/host.ts';
import type { Host, Source, UniformFacts } from '../../src/language/hosts/host.ts';
import { readModule } from '../../src/language/module.ts';
import type { CodeModule } from '../../src/language/module.ts';
import { tokensOf } from '../../src/language/declarations.ts';
import { CodeFault } from '../../src/language/tokens.ts';
import { carrierOf, isNumeric, isSampler, portTypeOf, valuePort } from './_ports.ts';
import { remembering } from './_reading.ts';

export interface CodeInput {
  name: string;
  declared: Typed;
  /** Missing for a sampler, whose port depends on the node's other settings. */
  port?: ValueInput;
  label?: string;
}

export interface CodeField {
  name: string;
  declared: FunctionDeclaration;
  port: FieldInput;
  coordinate: keyof SamplePoint;
}

export interface CodeOutput {
  name: string;
  /** The function itself, for what it returns. */
  declared: Typed;
  type: DataType;
}

export interface Signature {
  module: CodeModule;
  host?: Host;
  inputs: CodeInput[];
  fields: CodeField[];
  outputs: CodeOutput[];
  gaps: Gap[];
  cost: number;
}

const SETTINGS = ['code', 'common', 'vertex', 'pass', 'lookups', 'credit'];

/** No GLSL name has a hyphen, so this keeps a user's `pass` apart from the setting. */
export function portName(name: string): string {
  return SETTINGS.includes(name) || name === '__proto__'
    ? `${name}-input`
    : name.replace(/^\$/, '');
}

export const isOutput = ({ qualifiers }: Typed): boolean =>
  qualifiers.some((word) => word.endsWith('out'));

function fieldOf(declared: FunctionDeclaration): CodeField {
  const [at, ...others] = declared.parameters;
  const { name } = declared;
  if (
    !at ||
    others.length > 0 ||
    !/^vec[23]$/.test(at.type.text) ||
    !/^(float|vec\d)$/.test(declared.type.text)
  )
    throw new CodeFault(
      `"${name.text}" has no body. To be a field input, it must take one vec2 or vec3 and return a float or a vector.`,
      name,
    );
  const [usual, other] =
    at.type.text === 'vec2' ? (['point', 'uv'] as const) : (['position', 'direction'] as const);
  const coordinate = at.name.text === other ? other : usual;
  const standIn = { node: declared.type.text === 'float' ? 'value-noise' : 'test-card' };
  const fallback = declared.type.text === 'vec2' ? 0 : standIn;
  const port = field(carrierOf(declared), fallback, { taps: 4, offScreen: coordinate !== 'uv' });
  return { name: portName(name.text), declared, port, coordinate };
}

function factsReader(
  { entry, uniforms, comments }: CodeModule,
  host?: Host,
): (typed: Typed) => UniformFacts {
  const names = [...entry.parameters, ...uniforms].map(({ name }) => name);
  return (typed) => {
    if (typed === entry) return hintAfter(entry.type, [entry.name], comments);
    // `uniform float a, b; // = 1.0` gives both the same value.
    const others = 'initializer' in typed ? [] : names;
    const hint = hintAfter(typed.name, others, comments);
    const value = hint.value ?? constantIn((typed as Variable).initializer ?? []);
    return { ...hint, value, ...host?.facts?.get(typed.name.text) };
  };
}

/** The cost is a guess from its length and loops, enough to tell whether a result is worth storing. */
function costOf({ declarations }: CodeModule): number {
  const words = declarations.flatMap(tokensOf).map(({ text }) => text);
  const loops = words.filter((word) => word === 'for' || word === 'while').length;
  return Math.ceil(words.length / 10) + 40 * loops;
}

function read(source: Source): Signature {
  const host = hostOf(source);
  const module = readModule(host?.parts ?? userParts(source));
  const { entry, uniforms } = module;
  const factsOf = factsReader(module, host);
  const inputOf = (declared: Typed): CodeInput => {
    const facts = factsOf(declared);
    const port = isSampler(declared) ? undefined : valuePort(declared, facts, host);
    return { name: portName(declared.name.text), declared, port, label: facts.label };
  };
  // Another host may have uniforms that no wire can carry. They stay zero, as they would there.
  const wired = uniforms.filter(
    (uniform) => uniform.name.text !== '$uv' && (!host || isNumeric(uniform) || isSampler(uniform)),
  );
  const parameters = entry.parameters.filter(({ qualifiers }) => !qualifiers.includes('out'));
  const inputs = [...parameters, ...wired].map(inputOf);
  const fields = module.fields.map(fieldOf);
  const outputs = [
    ...(entry.type.text === 'void' ? [] : [entry]),
    ...entry.parameters.filter(isOutput),
  ].map((declared): CodeOutput => ({
    name: declared === entry ? 'out' : portName(declared.name.text),
    declared,
    type: portTypeOf(declared, factsOf(declared)),
  }));

  if (outputs.length === 0)
    throw new CodeFault(
      `"${entry.name.text}" gives nothing. Return a value, or add an out parameter.`,
      entry.name,
    );
  const names = new Set<string>();
  for (const { name, declared } of [...inputs, ...fields]) {
    if (!name)
      throw new CodeFault('Each parameter needs a name, which its port takes.', declared.name);
    if (names.has(name)) throw new CodeFault(`Two inputs have the name "${name}".`, declared.name);
    names.add(name);
  }
  return {
    module,
    host,
    inputs,
    fields,
    outputs,
    gaps: gapsOf(module, host),
    cost: costOf(module),
  };
}

/** Throws a NodeFault. */
export const signatureOf: (source: Source) => Signature = remembering(read);
