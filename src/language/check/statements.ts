/** Reads the statements of a function, and the structs and variables that they declare. */
import { BUILT_IN_TYPE } from '../declarations.ts';
import type { FunctionDeclaration } from '../declarations.ts';
import type { Token } from '../tokens.ts';
import { typeOf } from './context.ts';
import type { Context, Value } from './context.ts';
import { readArraySize, readAssignment, readExpression, requireType } from './expressions.ts';
import { typeNamed, withArticle } from './types.ts';

/** A global with such a name is renamed, and a local is not. */
const RESERVED =
  /^(asm|attribute|break|cast|class|const|continue|do|double|else|enum|extern|external|false|fixed|for|goto|half|if|in|inline|inout|input|interface|long|namespace|noinline|out|output|public|return|short|sizeof|static|struct|template|this|true|typedef|uniform|union|unsigned|using|varying|volatile|while)$/;

function define(code: Context, name: Token, value: Value): void {
  const scope = code.scopes.at(-1) as Context['scopes'][number];
  if (RESERVED.test(name.text) || BUILT_IN_TYPE.test(name.text))
    code.fail(`"${name.text}" is a word of GLSL, and cannot be a name.`, name);
  if (scope.has(name.text)) code.fail(`"${name.text}" is declared twice.`, name);
  scope.set(name.text, value);
}

/** After `struct`. Gives its name. */
export function readStruct(code: Context): string {
  const name = code.peek() === '{' ? undefined : code.name();
  const members = new Map<string, string>();
  code.expect('{');
  do {
    const base = readType(code);
    do members.set(code.name().text, typeNamed(base, readArraySize(code)));
    while (code.accept(','));
    code.expect(';');
  } while (!code.accept('}'));
  if (!name) return '';
  code.checked.structs.set(name.text, members);
  code.scopes.at(-1)?.set(name.text, undefined);
  return name.text;
}

function readType(code: Context): string {
  if (code.accept('struct')) return code.nested(() => readStruct(code));
  const name = code.name();
  if (!code.isType(name) && code.checked.outside(name.text)?.type !== '')
    code.fail(`"${name.text}" is not a type.`);
  return typeNamed(name.text, readArraySize(code));
}

function isDeclaration(code: Context): boolean {
  if (code.peek() === 'const' || code.peek() === 'struct') return true;
  if (!code.isType(code.token()))
    return code.token(1)?.kind === 'name' && code.checked.outside(code.peek())?.type === '';
  let ahead = 1;
  if (code.peek(ahead) === '[') while (!/^\]?$/.test(code.peek(ahead++)));
  return code.peek(ahead) !== '(';
}

function readVariables(code: Context): void {
  const isConstant = code.accept('const');
  const base = readType(code);
  if (code.peek() === ';') return;
  do {
    // `float, a` is allowed.
    if (code.peek() === ',') continue;
    const name = code.name();
    const type = typeNamed(base, readArraySize(code));
    if (base === 'void') code.fail(`"${name.text}" cannot be void.`);
    const value = code.accept('=') ? readAssignment(code) : undefined;
    if (value) requireType(code, value, type, `The value of "${name.text}"`);
    if (isConstant && (!value || value.varies))
      code.fail(`"${name.text}" is const, so it needs a value that is constant.`, name);
    define(code, name, { type, isWritable: !isConstant, varies: !isConstant });
  } while (code.accept(','));
}

class Body {
  private returns = false;
  /** The loops and switches around this place. */
  private readonly around: string[] = [];

  constructor(
    private readonly code: Context,
    private readonly declared: FunctionDeclaration,
  ) {}

  read(): void {
    const { code, declared } = this;
    for (const parameter of declared.parameters.filter(({ name }) => name.text)) {
      const isWritable = !parameter.qualifiers.includes('const');
      define(code, parameter.name, { type: typeOf(parameter), isWritable, varies: true });
    }
    this.block();
    if (!this.returns && typeOf(declared) !== 'void')
      code.fail(`"${declared.name.text}" must return ${withArticle(typeOf(declared))}.`);
  }

  private block(): void {
    this.code.expect('{');
    while (!this.code.accept('}')) this.statement();
  }

  private statement(): void {
    const { code } = this;
    const word = code.peek();
    if (word === '{') return code.inScope(() => this.block());
    if (word === 'if') return this.branches();
    if (/^(for|while|do|switch)$/.test(word)) {
      this.around.push(code.take().text);
      code.inScope(() => this.loop(word));
      return void this.around.pop();
    }
    if (word === 'case' || word === 'default') {
      this.jump(code.take(), (outer) => outer === 'switch');
      if (word === 'case') readExpression(code);
      return code.expect(':');
    }
    if (word === 'break') this.jump(code.take(), () => true);
    else if (word === 'continue') this.jump(code.take(), (outer) => outer !== 'switch');
    else if (code.accept('return')) this.result();
    else if (!code.accept('discard')) this.simple();
    code.expect(';');
  }

  private simple(): void {
    if (isDeclaration(this.code)) readVariables(this.code);
    else if (this.code.peek() !== ';') readExpression(this.code);
  }

  private jump(word: Token, allows: (outer: string) => boolean): void {
    if (!this.around.some(allows)) this.code.fail(`"${word.text}" cannot stand here.`);
  }

  private result(): void {
    const { code } = this;
    const value = code.peek() === ';' ? { type: 'void' } : readExpression(code);
    requireType(code, value, typeOf(this.declared), `What "${this.declared.name.text}" returns`);
    this.returns = true;
  }

  private condition(): void {
    if (isDeclaration(this.code)) readVariables(this.code);
    else requireType(this.code, readExpression(this.code), 'bool', 'A condition');
  }

  private inBrackets(read: () => void): void {
    this.code.expect('(');
    read();
    this.code.expect(')');
  }

  private branches(): void {
    const { code } = this;
    while (code.accept('if')) {
      this.inBrackets(() => this.condition());
      code.inScope(() => this.statement());
      if (!code.accept('else')) return;
    }
    code.inScope(() => this.statement());
  }

  private loop(word: string): void {
    const { code } = this;
    if (word === 'do') {
      this.statement();
      code.expect('while');
    }
    this.inBrackets(() => {
      if (word === 'switch') return void readExpression(code);
      if (word !== 'for') return this.condition();
      this.simple();
      code.expect(';');
      if (code.peek() !== ';') this.condition();
      code.expect(';');
      if (code.peek() !== ')') readExpression(code);
    });
    if (word === 'do') code.expect(';');
    else this.statement();
  }
}

/** `code` is at the function's opening brace. */
export function readBody(code: Context, declared: FunctionDeclaration): void {
  new Body(code, declared).read();
}
