/** Shaders for machines: short names, no comments, and what several have in common written once. */
import { tokenize } from '../../language/tokens.ts';
import { isReserved } from '../tree/reserved-words.ts';
import type { Module, Routine, Variable } from '../tree/tree.ts';
import { contentsOf, mentionsOf } from './contents.ts';
import type { Names } from './expression.ts';
import { isInterface } from './naming.ts';
import { PRECISIONS, structLines, variableLines } from './readable.ts';
import { routineLines } from './statements.ts';

export interface CompactShaders {
  /** Declarations, each once. */
  pieces: string[];
  /** For each module, the pieces that make its source when they are joined with nothing between. */
  shaders: number[][];
}

const HEADING = `#version 300 es\n${PRECISIONS.join('')}`;
const LETTERS = 'abcdefghijklmnopqrstuvwxyz';
/** Stands for a declaration's own name until it is known to be new. */
const UNNAMED = '$name';

/** Without comments, and without a blank or a zero that is not needed. */
function squeezed(lines: readonly string[]): string {
  let result = '';
  for (const { kind, text: whole } of tokenize({ text: lines.join('\n') })) {
    if (kind === 'comment') continue;
    const text = kind === 'number' ? whole.replace(/^0(?=\.\d*[1-9])|(?<=\.)0$/, '') : whole;
    const ends = (result.at(-1) ?? '') + text.charAt(0);
    const wouldJoin = /^[\w.][\w$]$/.test(ends)
      ? kind !== 'name' || ends[0] !== '.'
      : /^(\+\+|--|\/[*/])$/.test(ends);
    result += (wouldJoin || (kind === 'number' && /^\w\.$/.test(ends)) ? ' ' : '') + text;
  }
  return result;
}

/** a, b, … z, aa, ab, …, leaving out what is taken. */
function* shortNames(letters: string, taken: ReadonlySet<string>): Generator<string, never> {
  for (let count = 0; ; count++) {
    let name = '';
    for (let rest = count; rest >= 0; rest = Math.floor(rest / letters.length) - 1)
      name = letters.charAt(rest % letters.length) + name;
    if (!taken.has(name) && !isReserved(name)) yield name;
  }
}

/** Hosts know uniforms and varyings by name, and users' code keeps all of its words. */
function keptNames(modules: readonly Module[]): Set<string> {
  return new Set(
    modules
      .map(contentsOf)
      .flatMap(({ structs, variables, routines }) => [
        ...[...structs, ...variables.filter(isInterface)].map(({ name }) => name),
        ...routines.flatMap(
          ({ verbatim }) => verbatim?.lines.flatMap(({ text }) => text.match(/\w+/g) ?? []) ?? [],
        ),
      ]),
  );
}

export function printCompact(modules: readonly Module[]): CompactShaders {
  const kept = keptNames(modules);
  // Names outside functions are capitals and those inside are not, so none can hide another.
  const outerNames = shortNames(LETTERS.toUpperCase(), kept);
  const pieces: string[] = [];
  const known = new Map<string, { index: number; name: string }>();

  const shaders = modules.map((module) => {
    const { structs, variables, routines } = contentsOf(module);
    const given = new Map<Variable | string, string>();
    const names: Names = {
      variable: (variable) => given.get(variable) ?? variable.name,
      routine: (key) => given.get(key) ?? key,
    };
    const used = new Set<number>();
    const add = (text: string, tag = ''): string => {
      let piece = known.get(tag + text);
      if (!piece) {
        const name = text.includes(UNNAMED) ? outerNames.next().value : '';
        piece = { name, index: pieces.push(text.replace(UNNAMED, name)) - 1 };
        known.set(tag + text, piece);
      }
      used.add(piece.index);
      return piece.name;
    };
    const addNamed = (
      owner: Variable | string,
      name: string,
      lines: () => string[],
      tag?: string,
    ): void => {
      const isKept = name === 'main' || kept.has(name);
      given.set(owner, isKept ? name : UNNAMED);
      given.set(owner, add(squeezed(lines()), tag) || name);
    };
    const linesOf = (routine: Routine): string[] => {
      const innerNames = shortNames(LETTERS, kept);
      for (const local of mentionsOf(routine).locals) given.set(local, innerNames.next().value);
      return (routine.verbatim?.lines ?? routineLines(routine, names)).map(({ text }) => text);
    };

    add(HEADING);
    for (const type of structs) add(squeezed(structLines(type)));
    for (const variable of variables) {
      // Two globals of one type read alike, but are not the same.
      const tag = variable.storage === 'global' ? variable.name : '';
      addNamed(variable, variable.name, () => variableLines(variable, names), tag);
    }
    for (const routine of routines) addNamed(routine.key, routine.name, () => linesOf(routine));
    return [...used];
  });
  return { pieces, shaders };
}
