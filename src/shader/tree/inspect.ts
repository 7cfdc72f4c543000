/** Small questions about expressions and statements. */
import type { Block, Expression, Statement, Variable } from './tree.ts';
import { eachPart, eachStatement } from './walk.ts';

/** The components of a constant, whether it is written out or has a name. */
export function valuesOf({ values, variable }: Expression): readonly number[] | undefined {
  return values ?? variable?.value?.values;
}

/** Whether it is a constant with this number in every component. */
export function isAll(expression: Expression, value: number): boolean {
  return valuesOf(expression)?.every((component) => component === value) ?? false;
}

/** The variable that a chain of members and indices starts from. */
export function rootOf(expression: Expression): Variable | undefined {
  let part = expression;
  while (part.kind === 'member' || part.kind === 'index') part = part.args[0] as Expression;
  return part.variable;
}

/** A constant, a variable, or a member of one: it costs nothing to repeat. */
export function isAtom({ kind, args }: Expression): boolean {
  return kind === 'member' ? isAtom(args[0] as Expression) : args.length === 0 && isLeaf(kind);
}

const isLeaf = (kind: Expression['kind']): boolean => kind === 'constant' || kind === 'variable';

export function isSame(a: Expression, b: Expression): boolean {
  if (a === b) return true;
  if (a.kind !== b.kind || a.type !== b.type || a.variable !== b.variable) return false;
  if (a.values) return a.values.every((value, index) => value === b.values?.[index]);
  return (
    a.name === b.name &&
    a.args.length === b.args.length &&
    a.args.every((arg, index) => isSame(arg, b.args[index] as Expression))
  );
}

export const isInFunction = ({ storage }: Variable): boolean =>
  storage === 'local' || storage === 'global';

function addSideWrites(expression: Expression, written: Set<Variable>): void {
  if (expression.isPure) return;
  eachPart(expression, ({ kind, args }) => {
    if (kind !== 'opaque' && kind !== 'update') return;
    for (const variable of args.map(rootOf))
      if (variable && isInFunction(variable)) written.add(variable);
  });
}

const NOTHING: ReadonlySet<Variable> = new Set();
const writes = new WeakMap<Statement, ReadonlySet<Variable>>();

/** The variables that a statement may change. Declaring one does not count. */
export function writtenBy(statement: Statement): ReadonlySet<Variable> {
  if (statement.kind === 'declare' && statement.value?.isPure !== false) return NOTHING;
  const known = writes.get(statement);
  if (known) return known;
  const written = new Set<Variable>();
  eachStatement([statement], (inner) => {
    if (inner.value) addSideWrites(inner.value, written);
    if (inner.kind !== 'assign') return;
    addSideWrites(inner.target, written);
    written.add(rootOf(inner.target) as Variable);
  });
  writes.set(statement, written);
  return written;
}

export function writtenIn(block: Block): Set<Variable> {
  const written = new Set<Variable>();
  for (const statement of block) for (const variable of writtenBy(statement)) written.add(variable);
  return written;
}

/** Whether a block can break or continue the loop that it is the body of. */
export function leavesLoop(block: Block): boolean {
  return block.some(
    (statement) =>
      statement.kind === 'break' ||
      statement.kind === 'continue' ||
      (statement.kind === 'if' && (leavesLoop(statement.body) || leavesLoop(statement.otherwise))),
  );
}

/** Follows which variables have taken their last value, during a walk in the order of the code. */
export class Settled {
  private readonly unsettled: Set<Variable>;

  /** `changing` has the variables that other functions write. */
  constructor(
    body: Block,
    private readonly changing: ReadonlySet<Variable> = NOTHING,
  ) {
    this.unsettled = writtenIn(body);
  }

  has(variable: Variable): boolean {
    return !this.unsettled.has(variable) && !this.changing.has(variable);
  }

  /** `own` has variables whose life is this block, besides those that it declares. */
  walk(block: Block, visit: (statement: Statement) => void, own: readonly Variable[] = []): void {
    if (this.unsettled.size === 0) return block.forEach(visit);
    const declared = new Set(own);
    const lastWrite = new Map<Variable, number>();
    block.forEach((statement, index) => {
      if (statement.kind === 'declare') declared.add(statement.variable);
      for (const variable of writtenBy(statement))
        if (declared.has(variable)) lastWrite.set(variable, index);
    });
    block.forEach((statement, index) => {
      visit(statement);
      for (const variable of writtenBy(statement))
        if (lastWrite.get(variable) === index) this.unsettled.delete(variable);
    });
  }
}
