/** Writes a function of the graph that has one caller into it, where other rules can see both. */
import { declare, local, read } from '../tree/build.ts';
import type { Block, Expression, Module, Routine, Statement, Variable } from '../tree/tree.ts';
import {
  eachExpression,
  eachStatement,
  freshCopy,
  routinesInOrder,
  withBody,
  withValue,
} from '../tree/walk.ts';

/** A longer one reads better under its own name. */
const MOST_STATEMENTS = 40;

function returnsOnlyAtEnd({ body }: Routine): boolean {
  let returns = 0;
  eachStatement(body, ({ kind }) => void (kind === 'return' && returns++));
  return returns === 1 && body.at(-1)?.kind === 'return';
}

/** The callee's statements, and then the caller's with the result in place of the call. */
function writtenOut(statement: Statement, { parameters, body }: Routine): Block {
  const own = parameters.map(({ name, type }) => local(name, type));
  const given = new Map<Variable, Expression>(
    parameters.map((old, at) => [old, read(own[at] as Variable)]),
  );
  const copy = freshCopy(body, given);
  const ending = copy.at(-1) as Statement;
  const opening = own.map((variable, at) =>
    declare(variable, statement.value?.args[at], statement),
  );
  // The result goes by its caller's name, in the paragraph of the node that makes it.
  const merged = [...(ending.merged ?? []), ...(statement.origin ? [statement.origin] : [])];
  return [
    ...opening,
    ...copy.slice(0, -1),
    { ...withValue(statement, ending.value), origin: ending.origin, merged },
  ];
}

export function inlineSingleCalls(module: Module, isPinned: (key: string) => boolean): Module {
  const order = routinesInOrder(module);
  const calls = new Map<string, number>();
  for (const { body, isLibrary } of order) {
    eachExpression(isLibrary ? [] : body, ({ kind, name }) => {
      if (kind === 'call') calls.set(name, (calls.get(name) ?? 0) + 1);
    });
  }
  const routines = new Map(module.routines);
  const expand = (statement: Statement): Block => {
    const { kind, value } = statement;
    const isWhole =
      (kind === 'declare' || kind === 'return') && value?.kind === 'call' && value.isPure;
    const callee = isWhole && calls.get(value.name) === 1 ? routines.get(value.name) : undefined;
    const isOpen = callee && !callee.isLibrary && !isPinned(callee.key) && returnsOnlyAtEnd(callee);
    return isOpen && callee.body.length <= MOST_STATEMENTS
      ? writtenOut(statement, callee)
      : [statement];
  };
  for (const routine of order) {
    const body = routine.isLibrary ? routine.body : routine.body.flatMap(expand);
    if (body.some((statement, at) => statement !== routine.body[at]))
      routines.set(routine.key, withBody(routine, body));
  }
  return { ...module, routines };
}
