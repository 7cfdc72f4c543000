/** What code costs, and what it reads besides its arguments. */
import { builtInCost, DERIVATIVES } from '../tree/built-ins.ts';
import { leavesLoop, valuesOf, writtenIn } from '../tree/inspect.ts';
import type { Block, Expression, Module, Routine, StatementOf, Variable } from '../tree/tree.ts';
import { INT } from '../tree/types.ts';
import { eachExpression, routinesInOrder } from '../tree/walk.ts';

export interface Summary {
  /** Where an addition is 1. */
  cost: number;
  hasDerivatives: boolean;
  /** Uniforms, varyings and globals, also those of the routines that it calls. */
  reads: ReadonlySet<Variable>;
}

const USUAL_TRIPS = 8;
const MOST_COUNTED = 256;
const OPAQUE_COST = 100;

const GOES_ON: Record<string, (counter: number, end: number) => boolean> = {
  '<': (counter, end) => counter < end,
  '<=': (counter, end) => counter <= end,
  '>': (counter, end) => counter > end,
  '>=': (counter, end) => counter >= end,
};

/** The values of a loop's counter, if it plainly counts from one constant to another. */
export function roundsOf(
  loop: StatementOf<'loop'>,
): { counter: Variable; values: number[] } | undefined {
  const [[start], [step]] = [loop.start, loop.step];
  if (start?.kind !== 'declare' || step?.kind !== 'assign') return undefined;
  const counter = start.variable;
  const limitOf = ({ args }: Expression): number | undefined =>
    args[0]?.variable === counter ? args[1] && valuesOf(args[1])?.[0] : undefined;
  const [end, stride, goesOn] = [
    limitOf(loop.value),
    limitOf(step.value),
    GOES_ON[loop.value.name],
  ];
  const sign = { '+': 1, '-': -1 }[step.value.name];
  let value = start.value?.values?.[0];
  if (value === undefined || end === undefined || !stride || !sign || !goesOn) return undefined;
  const isPlain = counter.type === INT && loop.start.length === 1 && loop.step.length === 1;
  if (!isPlain || step.target.variable !== counter || leavesLoop(loop.body)) return undefined;
  if (writtenIn(loop.body).has(counter)) return undefined;
  const values: number[] = [];
  for (; goesOn(value, end); value += sign * stride)
    if (values.push(value) > MOST_COUNTED) return undefined;
  return { counter, values };
}

export const tripsOf = (loop: StatementOf<'loop'>): number =>
  roundsOf(loop)?.values.length ?? USUAL_TRIPS;

/** The library reads nothing from outside, so its summaries hold in every module. */
const ofLibrary = new WeakMap<Routine, Summary>();

export class Summaries {
  private readonly known = new Map<string, Summary>();

  /** Without a module, `add` each routine after those that it calls. */
  constructor(module?: Module) {
    if (module) for (const routine of routinesInOrder(module)) this.add(routine);
  }

  add(routine: Routine): void {
    const summary = ofLibrary.get(routine) ?? this.summarise(routine);
    if (routine.isLibrary) ofLibrary.set(routine, summary);
    this.known.set(routine.key, summary);
  }

  of(key: string): Summary | undefined {
    return this.known.get(key);
  }

  /** Without its arguments. */
  ownCost(expression: Expression): number {
    const { kind, type, name, args } = expression;
    if (kind === 'call' || kind === 'opaque') return this.of(name)?.cost ?? OPAQUE_COST;
    if (kind === 'built-in') return builtInCost(expression);
    if (kind === 'select' || kind === 'unary') return type.size;
    if (kind !== 'binary') return 0;
    const [a, b] = args as [Expression, Expression];
    const isProduct = name === '*' && (a.type.columns ?? b.type.columns) !== undefined;
    const each = isProduct ? 2 * (a.type.columns ?? 2) - 1 : name === '/' || name === '%' ? 2 : 1;
    return each * Math.max(type.size, isProduct ? 0 : a.type.size);
  }

  costOf(expression: Expression): number {
    let cost = this.ownCost(expression);
    for (const arg of expression.args) cost += this.costOf(arg);
    return cost;
  }

  costOfBlock(block: Block): number {
    let cost = 0;
    for (const statement of block) {
      const own = statement.value ? this.costOf(statement.value) : 0;
      if (statement.kind === 'loop')
        cost += tripsOf(statement) * (own + 2 + this.costOfBlock(statement.body));
      else if (statement.kind === 'if')
        cost += own + this.costOfBlock(statement.body) + this.costOfBlock(statement.otherwise);
      else cost += own;
    }
    return cost;
  }

  /** Whether this one node compares neighbouring pixels. */
  isDerivative({ kind, name }: Expression): boolean {
    if (kind === 'built-in') return DERIVATIVES.has(name);
    return (kind === 'call' || kind === 'opaque') && (this.of(name)?.hasDerivatives ?? true);
  }

  private summarise({ body, verbatim }: Routine): Summary {
    const reads = new Set<Variable>();
    const addReadsOf = (key: string): void => this.of(key)?.reads.forEach((v) => reads.add(v));
    let hasDerivatives = verbatim !== undefined;
    for (const needed of verbatim?.needs ?? []) {
      if (needed.is === 'variable') reads.add(needed);
      else if (needed.is === 'routine') addReadsOf(needed.key);
    }
    eachExpression(body, (part) => {
      const { variable, kind, name } = part;
      if (variable && variable.storage !== 'local' && !variable.value) reads.add(variable);
      if (kind === 'call' || kind === 'opaque') addReadsOf(name);
      hasDerivatives ||= this.isDerivative(part);
    });
    return { cost: verbatim ? OPAQUE_COST : this.costOfBlock(body), hasDerivatives, reads };
  }
}
