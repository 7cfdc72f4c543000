/** Finds what each name in a shader refers to, so that globals can be renamed and dead ones dropped. */
import { BUILT_IN_TYPE, isQualified, isVarying, QUALIFIERS } from './declarations.ts';
import type { Declaration } from './declarations.ts';
import { statementEnd } from './statements.ts';
import { closerOf, CodeFault, findOutside } from './tokens.ts';
import type { Token } from './tokens.ts';

/** A name at file scope. A function has one declaration for each overload and prototype. */
export interface Global {
  name: string;
  declarations: Declaration[];
  uses: Set<Global>;
}

/** A name with no meaning here is GLSL's own, the library's or a frame uniform. */
export type Meaning = Global | 'local' | 'member';

export interface Resolved {
  /** In the order of the text, without those that others replace. */
  declarations: Declaration[];
  meanings: Map<Token, Meaning>;
}

interface Scope {
  /** The index of its last token. */
  end: number;
  names: Map<string, 'variable' | 'struct'>;
  isStruct?: boolean;
}

const isCallable = ({ declarations }: Global): boolean => declarations[0]?.kind !== 'variable';

class Resolver {
  readonly result: Resolved = { declarations: [], meanings: new Map() };
  private globals = new Map<string, Global>();
  /** The globals as they were before a vertex shader began. */
  private outside: Map<string, Global> | undefined;

  add(declaration: Declaration): void {
    this.enter(declaration.name.part.isVertex ?? false);
    const { name } = declaration;
    const known = this.globals.get(name.text);
    const isVariable = declaration.kind === 'variable';
    const wasOurs = known?.declarations[0]?.name.part.port === undefined;
    // Shaders often declare what their host supplies, and both stages declare a varying.
    if (
      known &&
      (wasOurs
        ? isQualified(declaration, 'uniform') || isVarying(declaration)
        : isVarying(declaration))
    )
      return;
    const isOverload = known && !isVariable && isCallable(known) && !wasOurs;
    if (known && !wasOurs && !isOverload)
      throw new CodeFault(`"${name.text}" is declared twice.`, name);

    const isSameOwner =
      known && !isVariable && isCallable(known) && wasOurs === (name.part.port === undefined);
    const global = isSameOwner
      ? known
      : { name: name.text, declarations: [], uses: new Set<Global>() };
    global.declarations.push(declaration);
    if (isVariable) {
      for (const tokens of [[declaration.type], declaration.array, declaration.initializer])
        this.resolve(tokens, global);
    }
    this.globals.set(name.text, global);
    this.result.meanings.set(name, global);
    if (!isVariable) this.resolve(declaration.tokens, global);
    this.result.declarations.push(declaration);
  }

  /** A vertex shader leaves behind its varyings, and its `main` as `$vertexMain`. */
  private enter(isVertex: boolean): void {
    if (isVertex) return void (this.outside ??= new Map(this.globals));
    if (!this.outside) return;
    for (const [name, global] of this.globals) {
      if (name === 'main') this.outside.set('$vertexMain', global);
      if (global.declarations.some(isVarying)) this.outside.set(name, global);
    }
    [this.globals, this.outside] = [this.outside, undefined];
  }

  private resolve(tokens: readonly Token[], owner: Global): void {
    const { meanings } = this.result;
    const scopes: Scope[] = [{ end: tokens.length, names: new Map() }];
    /** A variable's scope begins after its initializer, so `float t = t;` reads an outer `t`. */
    const pending = new Map<number, () => void>();
    /** Where the names stand that are being declared. */
    const declarators = new Set<number>();
    const localAt = (name: string): string | undefined =>
      scopes.findLast(({ names }) => names.has(name))?.names.get(name);
    const isType = (token?: Token): boolean => {
      const name = token?.text ?? '';
      const kind = localAt(name) ?? this.globals.get(name)?.declarations[0]?.kind;
      return BUILT_IN_TYPE.test(name) || kind === 'struct';
    };

    tokens.forEach((token, index) => {
      while (index > (scopes.at(-1) as Scope).end) scopes.pop();
      pending.get(index)?.();
      const [before, after] = [tokens[index - 1], tokens[index + 1]];
      const scope = scopes.at(-1) as Scope;
      if (token.text === '{') {
        const isStruct = before?.text === 'struct' || tokens[index - 2]?.text === 'struct';
        const end = closerOf(tokens, index);
        scopes.push({ end, names: new Map(), isStruct });
        if (isStruct) declarators.add(end + 1);
      }
      if (token.text === 'for') scopes.push({ end: statementEnd(tokens, index), names: new Map() });
      if (token.kind !== 'name' || meanings.has(token)) return;

      if (before?.text === '.') meanings.set(token, 'member');
      else if (before?.text === 'struct') {
        scope.names.set(token.text, 'struct');
        meanings.set(token, 'local');
      } else if (declarators.has(index) && after?.text !== '(') {
        meanings.set(token, scope.isStruct ? 'member' : 'local');
        const end = findOutside(tokens, index, ',', ';');
        if (!scope.isStruct) pending.set(end, () => scope.names.set(token.text, 'variable'));
        const next = tokens[end + 1];
        const isNewType =
          (isType(next) || QUALIFIERS.has(next?.text ?? '')) &&
          (tokens[end + 2]?.kind === 'name' ||
            BUILT_IN_TYPE.test(next?.text ?? '') ||
            (isType(next) && tokens[end + 2]?.text === '['));
        if (tokens[end]?.text === ',' && !isNewType) declarators.add(end + 1);
      } else {
        if (isType(token))
          declarators.add(after?.text === '[' ? closerOf(tokens, index + 1) + 1 : index + 1);
        const isCall = after?.text === '(';
        const local = localAt(token.text);
        const global = this.globals.get(token.text);
        if (local && (!isCall || local === 'struct')) meanings.set(token, 'local');
        else if (global && (!isCall || isCallable(global))) {
          meanings.set(token, global);
          owner.uses.add(global);
        }
      }
    });
  }
}

export function resolveNames(declarations: readonly Declaration[]): Resolved {
  const resolver = new Resolver();
  for (const declaration of declarations) resolver.add(declaration);
  return resolver.result;
}
