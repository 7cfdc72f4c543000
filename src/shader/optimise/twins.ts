/** Keeps one of several routines that do the same, such as two copies that came out alike. */
import { expression } from '../tree/build.ts';
import type { Expression, Module, Routine, Variable } from '../tree/tree.ts';
import {
  calleesOf,
  eachPart,
  eachStatement,
  mapArgs,
  replaceInBlock,
  routinesInOrder,
  withBody,
} from '../tree/walk.ts';

/** The keys of routines that come from the other stage start with it. */
export const IMPORTED = 'fragment ';

/** Equal for routines that differ only in their names and comments. */
function fingerprint({ parameters, body }: Routine): string {
  const numbers = new Map<Variable, number>(parameters.map((parameter, at) => [parameter, at]));
  const words: unknown[] = parameters.map(({ type }) => type.name);
  const add = ({ variable, values, name, args }: Expression): void => {
    const known = variable && (numbers.get(variable) ?? variable.value?.values ?? variable.name);
    words.push(known ?? values ?? name, args.length);
  };
  eachStatement(body, (statement) => {
    words.push(statement.kind, 'body' in statement && statement.body.length);
    words.push('otherwise' in statement && statement.otherwise.length);
    if (statement.kind === 'declare') numbers.set(statement.variable, numbers.size);
    if (statement.kind === 'assign') eachPart(statement.target, add);
  });
  eachStatement(body, ({ value }) => value && eachPart(value, add));
  return JSON.stringify(words);
}

export function mergeTwins(module: Module, isPinned: (key: string) => boolean): Module {
  const order = routinesInOrder(module);
  const kinds = new Map<string, number>();
  for (const { name } of order) kinds.set(name, (kinds.get(name) ?? 0) + 1);
  // The two stages of a pass each have their own function for a camera, under two names.
  const isImported = ({ key }: Routine): boolean => key.startsWith(IMPORTED);
  if (kinds.size === order.length && !order.some(isImported)) return module;

  const routines = new Map<string, Routine>();
  const firstByText = new Map<string, string>();
  const moved = new Map<string, string>();
  const redirect = (part: Expression): Expression => {
    const inner = mapArgs(part, redirect);
    const { kind, type, name, args, isEffect } = inner;
    const key = kind === 'call' ? moved.get(name) : undefined;
    return key ? expression(kind, type, key, args, isEffect) : inner;
  };
  for (const old of order) {
    const isRedirected = calleesOf(old).some((key) => moved.has(key));
    const routine = isRedirected ? withBody(old, replaceInBlock(old.body, redirect)) : old;
    const { name } = routine;
    const mayHaveTwin = ((kinds.get(name) ?? 0) > 1 || !routine.isLibrary) && !routine.verbatim;
    const text = mayHaveTwin && `${routine.isLibrary && name} ${fingerprint(routine)}`;
    const twin = text && !isPinned(routine.key) ? firstByText.get(text) : undefined;
    if (twin) {
      moved.set(routine.key, twin);
      continue;
    }
    if (text) firstByText.set(text, routine.key);
    routines.set(routine.key, routine);
  }
  return { ...module, routines };
}
