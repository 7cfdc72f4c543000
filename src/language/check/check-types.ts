/** Finds most of what a driver would refuse in users' code: its grammar, its types and recursion. */
import { BUILT_IN_TYPE, QUALIFIERS } from '../declarations.ts';
import type { Declaration, Typed } from '../declarations.ts';
import type { CodeModule } from '../module.ts';
import { CodeFault } from '../tokens.ts';
import type { Token } from '../tokens.ts';
import { Context, overloadOf, signatureOf, typeOf } from './context.ts';
import type { Checked, Outside } from './context.ts';
import { readArraySize, readAssignment, requireType } from './expressions.ts';
import { readBody, readStruct } from './statements.ts';

/** A sampler can only be a parameter, or a uniform that a wire can carry. */
function checkHead(
  typed: Typed,
  role: 'function' | 'global' | 'parameter',
  checked: Checked,
): void {
  const { type, name, array, qualifiers } = typed;
  const code = new Context([type, ...array], checked);
  if (!code.isType(code.take()) && checked.outside(type.text)?.type !== '')
    code.fail(`"${type.text}" is not a type.`);
  readArraySize(code);
  if (QUALIFIERS.has(name.text) && !/^(flat|smooth|centroid)$/.test(name.text))
    code.fail(`"${name.text}" is a word of GLSL, and cannot be a name.`);
  if (type.text === 'void' && role !== 'function') code.fail(`"${name.text}" cannot be void.`);
  const isWired = qualifiers.includes('uniform') && typeOf(typed) === 'sampler2D';
  if (
    type.text.includes('sampler') &&
    BUILT_IN_TYPE.test(type.text) &&
    role !== 'parameter' &&
    !isWired
  )
    code.fail(`"${name.text}" is a sampler, so it must be a uniform sampler2D, and not an array.`);
}

function checkDeclaration(declaration: Declaration, checked: Checked): void {
  const { name } = declaration;
  if (declaration.kind === 'variable') checkHead(declaration, 'global', checked);
  else if (declaration.kind !== 'struct') {
    checkHead(declaration, 'function', checked);
    for (const parameter of declaration.parameters) checkHead(parameter, 'parameter', checked);
  }
  if (declaration.kind === 'struct')
    return void readStruct(new Context(declaration.tokens.slice(1), checked));
  if (declaration.kind === 'variable') {
    if (declaration.initializer.length === 0) return;
    const code = new Context(declaration.initializer, checked);
    requireType(code, readAssignment(code), typeOf(declaration), `The value of "${name.text}"`);
    if (code.peek()) code.refuse('";"');
  } else if (declaration.kind === 'function') {
    const { tokens } = declaration;
    const code = new Context(tokens.slice(tokens.findIndex(({ text }) => text === '{')), checked);
    readBody(code, declaration);
    checked.calls.set(signatureOf(name.text, overloadOf(declaration)), code.called);
  }
}

/** Takes away the functions that call none that is left. Those that stay lead into a circle. */
function inCircle(calls: Checked['calls']): string | undefined {
  const callers = new Map([...calls.keys()].map((name) => [name, [] as string[]]));
  const waiting = new Map<string, Set<string>>();
  for (const [name, called] of calls) {
    const others = [...called].filter((other) => callers.get(other)?.push(name));
    waiting.set(name, new Set(others));
  }
  const free = [...calls.keys()].filter((name) => waiting.get(name)?.size === 0);
  for (const name of free) {
    waiting.delete(name);
    for (const caller of callers.get(name) ?? []) {
      const left = waiting.get(caller);
      if (left?.delete(name) && left.size === 0) free.push(caller);
    }
  }
  const seen = new Set<string>();
  let [name] = waiting.keys();
  while (name !== undefined && !seen.has(name)) {
    seen.add(name);
    [name] = waiting.get(name) ?? [];
  }
  return name;
}

/** Throws a CodeFault. Every name must be known. */
export function checkTypes(module: CodeModule, outside: Outside): void {
  const checked: Checked = { module, outside, structs: new Map(), calls: new Map() };
  const places = new Map<string, Token>();
  for (const declaration of module.declarations) {
    checkDeclaration(declaration, checked);
    const { name } = declaration;
    if (declaration.kind !== 'function' || name.part.port === undefined) continue;
    const signature = signatureOf(name.text, overloadOf(declaration));
    const twin = places.get(signature);
    // The two stages each have their own functions, and arrays of two sizes are two types.
    if (twin && module.meanings.get(twin) === module.meanings.get(name) && !/\[/.test(signature))
      throw new CodeFault(`"${signature}" is defined twice.`, name);
    places.set(signature, name);
  }
  const recursive = inCircle(checked.calls);
  if (recursive && places.has(recursive) && !/\[/.test(recursive))
    throw new CodeFault(`"${recursive}" calls itself, which GLSL forbids.`, places.get(recursive));
}
