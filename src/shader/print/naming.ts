/** Gives each routine and variable the name that it wishes for, or that with a number. */
import { isReserved } from '../tree/reserved-words.ts';
import type { Block, Routine, Variable } from '../tree/tree.ts';
import { calleesOf, mapBlocks } from '../tree/walk.ts';
import { numbered } from '../tree/words.ts';
import { mentionsOf } from './contents.ts';
import type { Contents } from './contents.ts';
import type { Names } from './expression.ts';

export const isInterface = ({ storage }: Variable): boolean =>
  storage === 'uniform' || storage === 'in' || storage === 'out';

function freeName(wish: string, isTaken: (name: string) => boolean): string {
  if (!isTaken(wish) && !isReserved(wish)) return wish;
  const base = isReserved(`${wish}2`) ? `the${wish.charAt(0).toUpperCase()}${wish.slice(1)}` : wish;
  let name = wish;
  for (let number = 2; isTaken(name) || isReserved(name); number++) name = numbered(base, number);
  return name;
}

export class ReadableNames implements Names {
  /** Equal constants with one wish are one, so this has only those to declare. */
  readonly declared: Variable[] = [];
  private readonly variables = new Map<Variable, string>();
  private readonly routines = new Map<string, string>([['main', 'main']]);

  constructor({ structs, variables, routines }: Contents) {
    const taken = new Set(structs.map(({ name }) => name));
    // Users' code keeps its text, so whatever it names keeps that name.
    const needs = routines.flatMap(({ verbatim }) => verbatim?.needs ?? []);
    for (const { verbatim } of routines)
      for (const { text } of verbatim?.lines ?? [])
        for (const word of text.replace(/\/\/.*/, '').match(/\w+/g) ?? []) taken.add(word);
    const fixed = new Set<unknown>(needs.map((item) => (item.is === 'routine' ? item.key : item)));
    const isFixed = (variable: Variable): boolean => isInterface(variable) || fixed.has(variable);
    for (const variable of variables) if (isFixed(variable)) taken.add(variable.name);
    const claim = (wish: string): string => {
      const name = freeName(wish, (candidate) => taken.has(candidate));
      taken.add(name);
      return name;
    };
    const namesakes = new Map<string, number>();
    for (const { name } of routines) namesakes.set(name, (namesakes.get(name) ?? 0) + 1);
    for (const { key, name, variant = '', verbatim } of routines) {
      const wish = namesakes.get(name) === 1 ? name : name + variant;
      if (key !== 'main') this.routines.set(key, verbatim || fixed.has(key) ? name : claim(wish));
    }
    const constants = new Map<string, string>();
    for (const variable of variables) {
      const { name, type, value } = variable;
      const key =
        value?.values && !isFixed(variable) && `${name} ${type.name} ${value.values.join()}`;
      const known = key ? constants.get(key) : undefined;
      this.variables.set(variable, known ?? (isFixed(variable) ? name : claim(name)));
      if (key) constants.set(key, this.variable(variable));
      if (!known) this.declared.push(variable);
    }
  }

  variable(variable: Variable): string {
    return this.variables.get(variable) ?? variable.name;
  }

  routine(key: string): string {
    return this.routines.get(key) ?? key;
  }

  /** Names a routine's own variables. None hides another, or anything that the routine needs. */
  enter(routine: Routine): void {
    const inScope = new Set(calleesOf(routine).map((key) => this.routine(key)));
    for (const item of mentionsOf(routine).outer)
      inScope.add(item.is === 'variable' ? this.variable(item) : item.name);
    const name = (variable: Variable): string => {
      const free = freeName(variable.name, (candidate) => inScope.has(candidate));
      this.variables.set(variable, free);
      inScope.add(free);
      return free;
    };
    const inBlock = (block: Block, header: Block = []): Block => {
      const own: string[] = [];
      for (const statement of [...header, ...block]) {
        if (statement.kind === 'declare' && statement.variable.storage === 'local')
          own.push(name(statement.variable));
        if (statement.kind === 'loop') inBlock(statement.body, statement.start);
        else mapBlocks(statement, inBlock);
      }
      for (const each of own) inScope.delete(each);
      return block;
    };
    routine.parameters.forEach(name);
    inBlock(routine.body);
  }
}
