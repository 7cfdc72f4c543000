/** Looking through trees, and copying them with changes. What does not change is not copied. */
import { postOrder } from '../post-order.ts';
import { read, withArgs } from './build.ts';
import type { Block, Expression, Module, Routine, Statement, Variable } from './tree.ts';

export type Change = (expression: Expression) => Expression;

export function eachPart(expression: Expression, visit: (part: Expression) => void): void {
  visit(expression);
  for (const arg of expression.args) eachPart(arg, visit);
}

export function somePart(expression: Expression, test: (part: Expression) => boolean): boolean {
  if (test(expression)) return true;
  for (const arg of expression.args) if (somePart(arg, test)) return true;
  return false;
}

/** Nested ones too, each before those inside it. */
export function eachStatement(block: Block, visit: (statement: Statement) => void): void {
  for (const statement of block) {
    visit(statement);
    if (statement.kind === 'if') {
      eachStatement(statement.body, visit);
      eachStatement(statement.otherwise, visit);
    } else if (statement.kind === 'loop') {
      eachStatement(statement.start, visit);
      eachStatement(statement.body, visit);
      eachStatement(statement.step, visit);
    }
  }
}

/** Every part of every expression, the targets of assignments included. */
export function eachExpression(block: Block, visit: (part: Expression) => void): void {
  eachStatement(block, (statement) => {
    if (statement.kind === 'assign') eachPart(statement.target, visit);
    if (statement.value) eachPart(statement.value, visit);
  });
}

export function mapList<Item>(
  items: readonly Item[],
  change: (item: Item) => Item,
): readonly Item[] {
  let copy: Item[] | undefined;
  for (let index = 0; index < items.length; index++) {
    const changed = change(items[index] as Item);
    if (changed !== items[index]) (copy ??= [...items])[index] = changed;
  }
  return copy ?? items;
}

export function mapArgs(expression: Expression, change: Change): Expression {
  const args = mapList(expression.args, change);
  return args === expression.args ? expression : withArgs(expression, args);
}

/** From the top down. What `replace` gives is not looked into. */
export function replaceParts(
  expression: Expression,
  replace: (part: Expression) => Expression | undefined,
): Expression {
  const change: Change = (part) => replace(part) ?? mapArgs(part, change);
  return change(expression);
}

/** Changes the blocks directly inside a statement. */
export function mapBlocks(statement: Statement, change: (block: Block) => Block): Statement {
  if (statement.kind === 'if') {
    const [body, otherwise] = [change(statement.body), change(statement.otherwise)];
    const isSame = body === statement.body && otherwise === statement.otherwise;
    return isSame ? statement : { ...statement, body, otherwise };
  }
  if (statement.kind !== 'loop') return statement;
  const body = change(statement.body);
  return body === statement.body ? statement : { ...statement, body };
}

export function withValue(statement: Statement, value: Expression | undefined): Statement {
  return value === statement.value ? statement : ({ ...statement, value } as Statement);
}

/** Replaces parts of all expressions in a block, as `replaceParts` does. */
export function replaceInBlock(
  block: Block,
  replace: (part: Expression) => Expression | undefined,
): Block {
  const inBlock = (inner: Block): Block => mapList(inner, inStatement);
  const inStatement = (old: Statement): Statement => {
    let statement = old;
    if (statement.kind === 'loop')
      statement = { ...statement, start: inBlock(statement.start), step: inBlock(statement.step) };
    if (statement.kind === 'assign') {
      const target = replaceParts(statement.target, replace);
      if (target !== statement.target) statement = { ...statement, target };
    }
    statement = withValue(statement, statement.value && replaceParts(statement.value, replace));
    return mapBlocks(statement, inBlock);
  };
  return inBlock(block);
}

/** A copy that declares local variables of its own, and reads `given` in place of others. */
export function freshCopy(block: Block, given?: ReadonlyMap<Variable, Expression>): Block {
  const values = new Map(given);
  const redeclare = (inner: Block): Block =>
    inner.map((old) => {
      if (old.kind === 'loop')
        return { ...old, start: redeclare(old.start), body: redeclare(old.body) };
      if (old.kind !== 'declare' || old.variable.storage !== 'local')
        return mapBlocks(old, redeclare);
      const variable = { ...old.variable };
      values.set(old.variable, read(variable));
      return { ...old, variable };
    });
  return replaceInBlock(redeclare(block), ({ variable }) => variable && values.get(variable));
}

const callees = new WeakMap<Routine, readonly string[]>();

export function calleesOf(routine: Routine): readonly string[] {
  const known = callees.get(routine);
  if (known) return known;
  const keys = new Set<string>();
  for (const needed of routine.verbatim?.needs ?? [])
    if (needed.is === 'routine') keys.add(needed.key);
  eachExpression(routine.body, ({ kind, name }) => {
    if (kind === 'call' || kind === 'opaque') keys.add(name);
  });
  callees.set(routine, [...keys]);
  return [...keys];
}

/** What `main` reaches, each after all that it calls. */
export function routinesInOrder({ routines }: Pick<Module, 'routines'>): Routine[] {
  const existing = (keys: readonly string[]): Routine[] =>
    keys.flatMap((key) => routines.get(key) ?? []);
  return postOrder(existing(['main']), (routine) => existing(calleesOf(routine)));
}

export const mainOf = ({ routines }: Module): Routine => routines.get('main') as Routine;

export function withBody(routine: Routine, body: Block): Routine {
  return body === routine.body ? routine : { ...routine, body };
}

export function withRoutines(module: Module, changed: Iterable<Routine>): Module {
  const routines = new Map(module.routines);
  for (const routine of changed) routines.set(routine.key, routine);
  return { ...module, routines };
}

/** Changes each routine's body, and leaves out the routines that nothing called. */
export function mapBodies(module: Module, change: (routine: Routine) => Block): Module {
  const changed = routinesInOrder(module).map((routine) =>
    routine.verbatim ? routine : withBody(routine, change(routine)),
  );
  return { ...module, routines: new Map(changed.map((routine) => [routine.key, routine])) };
}
