/** GLSL ES 3.00 without a preprocessor, as a tree. It throws a ReadFault at what it cannot read. */
import { tokenize } from '../../language/tokens.ts';
import type { Token } from '../../language/tokens.ts';
import type { Shader } from '../../plan/plan.ts';
import { verbatimRoutine } from '../tree/build.ts';
import { writtenIn } from '../tree/inspect.ts';
import type { Block, Declaration, Module, Routine, Variable } from '../tree/tree.ts';
import type { Member, Type } from '../tree/types.ts';
import { eachStatement } from '../tree/walk.ts';
import { Cursor } from './cursor.ts';
import type { Surroundings } from './cursor.ts';
import { readBlock, readDeclarator, readType } from './statements.ts';

const STORAGES = ['const', 'uniform', 'in', 'out'] as const;

function readStruct(cursor: Cursor, comments: Type['comments']): Type {
  const name = cursor.name();
  const members: Member[] = [];
  let size = 0;
  cursor.expect('{');
  do {
    const base = readType(cursor);
    do {
      const { name, type } = readDeclarator(cursor, base).variable;
      members.push({ name, type, offset: size });
      size += type.size;
    } while (cursor.accept(','));
    cursor.expect(';');
    (members.at(-1) as Member).note = cursor.note();
  } while (!cursor.accept('}'));
  cursor.expect(';');
  return { is: 'type', name, size, members, comments };
}

function readParameters(cursor: Cursor): Variable[] {
  const parameters: Variable[] = [];
  cursor.expect('(');
  if (cursor.afterNext === ')') cursor.accept('void');
  while (!cursor.accept(')')) {
    if (parameters.length > 0) cursor.expect(',');
    cursor.accept('const');
    const direction = ['in', 'out', 'inout'].find((word) => cursor.accept(word));
    const { variable } = readDeclarator(cursor, readType(cursor));
    if (direction !== 'in') variable.qualifier = direction;
    cursor.define(variable);
    parameters.push(variable);
  }
  return parameters;
}

function hasEffect(body: Block): boolean {
  let found = [...writtenIn(body)].some(({ storage }) => storage !== 'local');
  eachStatement(body, ({ kind, value }) => (found ||= kind === 'discard' || !(value?.isPure ?? 1)));
  return found;
}

function readRoutine(cursor: Cursor, type: Type, comments: Routine['comments']): Routine {
  const name = cursor.name();
  return cursor.inScope(() => {
    const [parameters, body] = [readParameters(cursor), readBlock(cursor)];
    const isEffect = hasEffect(body);
    return { is: 'routine', key: name, name, type, parameters, body, comments, isEffect };
  });
}

function readDeclaration(cursor: Cursor, rank: number, isUnderHeading: boolean): Declaration {
  const comments = isUnderHeading ? undefined : cursor.comments()?.filter(Boolean);
  if (cursor.accept('struct')) return readStruct(cursor, comments);
  const qualifier = cursor.accept('flat') ? 'flat' : undefined;
  const storage = STORAGES.find((word) => cursor.accept(word));
  const type = readType(cursor);
  if (!storage && cursor.afterNext === '(') return readRoutine(cursor, type, comments);
  const { variable, value } = readDeclarator(cursor, type);
  if ((storage === 'const') !== (value !== undefined))
    throw cursor.fault('Outside functions, constants have a value and other variables have none.');
  cursor.expect(';');
  const note = cursor.note();
  return { ...variable, storage: storage ?? 'global', qualifier, value, rank, comments, note };
}

function skipLine(cursor: Cursor): void {
  const line = cursor.token?.line;
  while (cursor.token?.line === line) cursor.take();
}

export function readDeclarations(
  tokens: readonly Token[],
  surroundings: Surroundings = {},
): Declaration[] {
  const cursor = new Cursor(tokens, surroundings);
  const declarations = new Map<string, Declaration>();
  for (let isUnderHeading = false; cursor.next;) {
    const isDirective = cursor.next === '#' && /^(version|include)$/.test(cursor.afterNext);
    if (isDirective || cursor.next === 'precision') {
      isUnderHeading = cursor.afterNext === 'version';
      skipLine(cursor);
      continue;
    }
    const { token } = cursor;
    const declaration = readDeclaration(cursor, declarations.size, isUnderHeading);
    isUnderHeading = false;
    if (declarations.has(declaration.name))
      throw cursor.fault(`"${declaration.name}" is declared twice.`, token);
    cursor.define(declaration);
    declarations.set(declaration.name, declaration);
  }
  return [...declarations.values()];
}

/** A whole shader, as the readable printer writes one. */
export function readModule({ source, verbatim = [] }: Pick<Shader, 'source' | 'verbatim'>): Module {
  const [tokens, lines] = [tokenize({ text: source }), source.split('\n')];
  const known = new Map<string, Declaration>();
  let next = 1;
  const between = (from: number, to: number): Token[] =>
    tokens.filter(({ line }) => line >= from && line <= to);
  const readUpTo = (end: number): void => {
    const declarations = readDeclarations(between(next, end), {
      lookUp: (name) => known.get(name),
    });
    for (const declaration of declarations) known.set(declaration.name, declaration);
  };
  for (const { from, to, entry } of verbatim) {
    readUpTo(from - 1);
    const needs = new Set(between(from, to).flatMap(({ text }) => known.get(text) ?? []));
    const own = lines.slice(from - 1, to).map((text) => ({ text }));
    known.set(entry, verbatimRoutine(entry, { lines: own, needs: [...needs] }));
    next = to + 1;
  }
  readUpTo(Infinity);
  const [, top = ''] = /^#version.*\n((?:\/\/ .*\n)*)/.exec(source) ?? [];
  const routines = [...known.values()].filter((item) => item.is === 'routine');
  return {
    heading: top.match(/(?<=^\/\/ ).*/gm) ?? [],
    routines: new Map(routines.map((routine, rank) => [routine.key, { ...routine, rank }])),
    isAsRead: true,
  };
}
