/** Finds what each name in a shader refers to, so that globals can be renamed and dead ones dropped. */
import { BUILT_IN_TYPE, isQualified, isVarying, QUALIFIERS } from './declarations.ts';
import type { Declaration } from './declarations.ts';
import { statementEnd } from './statements.ts';
import { closerOf, CodeFault, isCloser, isOpener, splitAtCommas } from './tokens.ts';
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
  /** The type of each local, with `[]` after it for an array. */
  types: Map<Token, string>;
  /** The names that declare a local or a member. */
  declarators: Set<Token>;
  /** By name, the type of each member of a struct, or nothing where structs disagree. */
  members: Map<string, string>;
}

interface Scope {
  /** The index of its last token. */
  end: number;
  /** A variable's type, or `struct`. */
  names: Map<string, string>;
  isStruct?: boolean;
}

/** Far more than any shader has. The work grows with the square of each. */
const MAX_OVERLOADS = 256;
const MAX_INPUTS = 1024;

const isCallable = ({ declarations }: Global): boolean => declarations[0]?.kind !== 'variable';

const isOurs = ({ name }: Declaration): boolean => name.part.port === undefined;

function signatureOf(declaration: Declaration): string {
  const parameters = 'parameters' in declaration ? declaration.parameters : [];
  return `${declaration.name.text}(${parameters.map(({ type }) => type.text).join()})`;
}

/** Older GLSL let a shader overload a built-in function, and still call the built-in one. */
function takesCall({ declarations }: Global, tokens: readonly Token[], open: number): boolean {
  const inside = tokens.slice(open + 1, closerOf(tokens, open));
  const count =
    inside.length === 0 || inside[0]?.text === 'void' ? 0 : splitAtCommas(inside).length;
  return declarations.some(
    (item) => item.kind === 'struct' || ('parameters' in item && item.parameters.length === count),
  );
}

/** For each token, the index of the next comma, semicolon or closer outside any brackets. */
function itemEndsOf(tokens: readonly Token[]): number[] {
  const ends = new Array<number>(tokens.length);
  const outer: number[] = [];
  for (let index = tokens.length - 1, end = tokens.length; index >= 0; index--) {
    const token = tokens[index] as Token;
    if (isCloser(token)) outer.push(end);
    if (isCloser(token) || token.text === ',' || token.text === ';') end = index;
    if (isOpener(token)) end = outer.pop() ?? end;
    ends[index] = end;
  }
  return ends;
}

class Resolver {
  readonly result: Resolved = {
    declarations: [],
    meanings: new Map(),
    types: new Map(),
    declarators: new Set(),
    members: new Map(),
  };
  private globals = new Map<string, Global>();
  /** The globals as they were before a vertex shader began. */
  private outside: Map<string, Global> | undefined;

  private inputs = 0;
  /** Both stages may declare a uniform, and it is then one. */
  private readonly vertexUniforms = new Map<string, Global>();

  /** `written` has the signature of each function in the user's text. */
  constructor(private readonly written: ReadonlySet<string>) {}

  add(declaration: Declaration): void {
    this.enter(declaration.name.part.isVertex ?? false);
    const { name } = declaration;
    const isUniform = isQualified(declaration, 'uniform');
    const isInput = isUniform || isVarying(declaration) || isQualified(declaration, 'attribute');
    if (isInput && !isOurs(declaration) && ++this.inputs > MAX_INPUTS)
      throw new CodeFault(`The code has more than ${MAX_INPUTS} uniforms and varyings.`, name);
    const shared = isUniform && !name.part.isVertex && this.vertexUniforms.get(name.text);
    if (shared) return void this.globals.set(name.text, shared);
    const known = this.globals.get(name.text);
    const isVariable = declaration.kind === 'variable';
    const wasOurs = known?.declarations.every(isOurs) ?? true;
    // Shaders often declare what their host supplies, and both stages declare a varying.
    const isSupplied = wasOurs && (isUniform || isQualified(declaration, 'attribute'));
    if (known && (isSupplied || isVarying(declaration))) return;
    // A chunk does not take a name back from the user.
    if (known && !wasOurs && isOurs(declaration)) return;
    const isOverload = known && !isVariable && isCallable(known);
    if (known && !wasOurs && !isOverload)
      throw new CodeFault(`"${name.text}" is declared twice.`, name);

    // A user's function joins those of ours, unless one of theirs is to take the place of one.
    const replaces =
      wasOurs &&
      !isOurs(declaration) &&
      known?.declarations.some(
        (ours) => declaration.kind === 'struct' || this.written.has(signatureOf(ours)),
      );
    const global =
      isOverload && !replaces
        ? known
        : { name: name.text, declarations: [], uses: new Set<Global>() };
    if (global.declarations.length >= MAX_OVERLOADS)
      throw new CodeFault(`"${name.text}" has more than ${MAX_OVERLOADS} overloads.`, name);
    if (isUniform && name.part.isVertex) this.vertexUniforms.set(name.text, global);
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
    const { meanings, types, members } = this.result;
    const itemEnds = itemEndsOf(tokens);
    const scopes: Scope[] = [{ end: tokens.length, names: new Map() }];
    /** A variable's scope begins after its initializer, so `float t = t;` reads an outer `t`. */
    const pending = new Map<number, () => void>();
    /** Where a name that is being declared may stand, and its type. */
    const declarators = new Map<number, string>();
    const localAt = (name: string): string | undefined =>
      scopes.findLast(({ names }) => names.has(name))?.names.get(name);
    const isType = (token?: Token): boolean => {
      const name = token?.text ?? '';
      const kind = localAt(name) ?? this.globals.get(name)?.declarations[0]?.kind;
      return BUILT_IN_TYPE.test(name) || kind === 'struct';
    };

    const declare = (token: Token, index: number, base: string, scope: Scope): void => {
      const type = tokens[index + 1]?.text === '[' ? `${base}[]` : base;
      const end = itemEnds[index] as number;
      meanings.set(token, scope.isStruct ? 'member' : 'local');
      types.set(token, type);
      this.result.declarators.add(token);
      if (scope.isStruct)
        members.set(token.text, (members.get(token.text) ?? type) === type ? type : '');
      else pending.set(end, () => scope.names.set(token.text, type));
      // A comma parts two variables, or else two parameters.
      const [next, after] = [tokens[end + 1], tokens[end + 2]];
      const isParameter =
        QUALIFIERS.has(next?.text ?? '') || (isType(next) && !/^[=,;]$/.test(after?.text ?? ''));
      if (tokens[end]?.text === ',' && !isParameter) declarators.set(end + 1, base);
    };

    const refer = (token: Token, index: number): void => {
      const after = tokens[index + 1]?.text;
      if (isType(token) && after === '[')
        declarators.set(closerOf(tokens, index + 1) + 1, `${token.text}[]`);
      else if (isType(token)) declarators.set(index + 1, token.text);
      const local = localAt(token.text);
      const global = this.globals.get(token.text);
      if (local !== undefined && (after !== '(' || local === 'struct')) {
        meanings.set(token, 'local');
        types.set(token, local);
      } else if (global && (after !== '(' || takesCall(global, tokens, index + 1))) {
        meanings.set(token, global);
        owner.uses.add(global);
      }
    };

    tokens.forEach((token, index) => {
      while (index > (scopes.at(-1) as Scope).end) scopes.pop();
      pending.get(index)?.();
      const before = tokens[index - 1]?.text;
      const scope = scopes.at(-1) as Scope;
      if (token.text === '{') {
        const isStruct = before === 'struct' || tokens[index - 2]?.text === 'struct';
        const end = closerOf(tokens, index);
        scopes.push({ end, names: new Map(), isStruct });
        if (isStruct) declarators.set(end + 1, '');
      }
      if (token.text === 'for') scopes.push({ end: statementEnd(tokens, index), names: new Map() });
      if (token.kind !== 'name' || meanings.has(token)) return;

      const type = tokens[index + 1]?.text === '(' ? undefined : declarators.get(index);
      if (before === '.') meanings.set(token, 'member');
      else if (before === 'struct') {
        scope.names.set(token.text, 'struct');
        meanings.set(token, 'local');
      } else if (type === undefined) refer(token, index);
      else declare(token, index, type, scope);
    });
  }
}

export function resolveNames(declarations: readonly Declaration[]): Resolved {
  const resolver = new Resolver(
    new Set(declarations.filter((item) => !isOurs(item)).map(signatureOf)),
  );
  for (const declaration of declarations) resolver.add(declaration);
  return resolver.result;
}
