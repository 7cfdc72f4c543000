/** Runs code on ranges in place of numbers. On known numbers, that is running it. */
import { leavesLoop, rootOf, writtenBy } from '../tree/inspect.ts';
import type { Block, Expression, Routine, Statement, StatementOf, Variable } from '../tree/tree.ts';
import { memberIndices, SAMPLER } from '../tree/types.ts';
import { LIBRARY_FACTS } from './library-facts.ts';
import { factOfOperation } from './operations.ts';
import { ANY, either, exactly, isExact, isKnown, unknown, widened } from './range.ts';
import type { Fact } from './range.ts';

/** The facts of one call's variables. */
export class Frame {
  readonly facts = new Map<Variable, Fact>();
  returned: Fact | undefined;
  /** Told of each `break` and `continue` of the innermost loop. */
  onJump: (() => void) | undefined;

  constructor(readonly depth = 0) {}

  snapshot(variables: readonly Variable[]): Fact[] {
    return variables.map((variable) => this.facts.get(variable) ?? unknown(variable.type));
  }

  restore(variables: readonly Variable[], facts: readonly Fact[]): void {
    variables.forEach((variable, index) => this.facts.set(variable, facts[index] as Fact));
  }

  /** From here on, each variable is as it is now or as it was in `facts`. */
  admit(variables: readonly Variable[], facts: readonly Fact[]): void {
    const now = this.snapshot(variables);
    this.restore(
      variables,
      facts.map((fact, index) => either(fact, now[index] as Fact)),
    );
  }

  forget(variables: Iterable<Variable>): void {
    for (const variable of variables) this.facts.set(variable, unknown(variable.type));
  }
}

/** Expressions that one question may look at. Beyond that, calls and loops can give anything. */
const EFFORT = 6000;
const MAX_CALL_DEPTH = 12;
const MAX_TRIPS = 64;
const MAX_WIDENINGS = 4;

export class Interpreter {
  private effort = EFFORT;
  private readonly general = new WeakMap<Routine, Fact>();

  constructor(
    private readonly routines: ReadonlyMap<string, Routine>,
    /** Of uniforms, varyings and the globals that never change. */
    private readonly outside: (variable: Variable) => Fact | undefined,
    /** Whether a routine is worth following with each call's own arguments. */
    private readonly isSmall: (routine: Routine) => boolean,
  ) {}

  /** Starts a new question. */
  refresh(): this {
    this.effort = EFFORT;
    return this;
  }

  factOf(expression: Expression, frame: Frame, known?: Map<Expression, Fact>): Fact {
    const { values, variable, kind, args, type } = expression;
    if (values) return values.map(exactly);
    if (variable) {
      if (variable.value) return this.factOf(variable.value, frame);
      return frame.facts.get(variable) ?? this.outside(variable) ?? unknown(type);
    }
    let fact = known?.get(expression);
    if (fact) return fact;
    this.effort--;
    const facts: Fact[] = [];
    for (const arg of args) facts.push(this.factOf(arg, frame, known));
    fact =
      kind === 'call' ? this.call(expression, facts, frame) : factOfOperation(expression, facts);
    known?.set(expression, fact);
    return fact;
  }

  /** Gives false if the code after the block cannot be reached from it. */
  run(block: Block, frame: Frame): boolean {
    return block.every((statement) => this.step(statement, frame));
  }

  step(statement: Statement, frame: Frame, known?: Map<Expression, Fact>): boolean {
    const { value } = statement;
    const isPure =
      (value?.isPure ?? true) && (statement.kind !== 'assign' || statement.target.isPure);
    if (!isPure) frame.forget(writtenBy(statement));
    if (statement.kind === 'loop') return this.loop(statement, frame);
    const fact = value && this.factOf(value, frame, known);
    switch (statement.kind) {
      case 'declare':
        frame.facts.set(statement.variable, fact?.length ? fact : unknown(statement.variable.type));
        return true;
      case 'assign':
        this.store(statement.target, fact as Fact, frame);
        return true;
      case 'if':
        return this.branch(statement, fact as Fact, frame);
      case 'return':
        if (fact) frame.returned = frame.returned ? either(frame.returned, fact) : fact;
        return false;
      case 'evaluate':
        return true;
      default:
        frame.onJump?.();
        return false;
    }
  }

  /** Leaves in `frame` what holds at the top of every round of a loop that has been started. */
  widen(loop: StatementOf<'loop'>, frame: Frame): void {
    const variables = [...writtenBy(loop)];
    const { onJump } = frame;
    for (let round = 0; ; round++) {
      if (round === MAX_WIDENINGS || this.effort < 0) frame.forget(variables);
      const before = frame.snapshot(variables);
      const jumps: Fact[][] = [];
      frame.onJump = () => jumps.push(frame.snapshot(variables));
      this.run(loop.body, frame);
      for (const facts of jumps) frame.admit(variables, facts);
      this.run(loop.step, frame);
      for (const facts of jumps) frame.admit(variables, facts);
      const after = frame.snapshot(variables);
      const wider = before.map((fact, index) =>
        widened(fact, after[index] as Fact, (variables[index] as Variable).type),
      );
      frame.restore(variables, wider);
      if (wider.every((fact, index) => fact === before[index])) break;
    }
    frame.onJump = onJump;
  }

  /** Follows a loop round by round. Gives the number of rounds, if that is known. */
  count(loop: StatementOf<'loop'>, frame: Frame, most = MAX_TRIPS): number | undefined {
    if (leavesLoop(loop.body) || !loop.value.isPure) return undefined;
    for (let trips = 0; trips <= most && this.effort > 0; trips++) {
      const [test = ANY] = this.factOf(loop.value, frame);
      if (!isExact(test)) return undefined;
      if (test.low === 0) return trips;
      if (!this.run(loop.body, frame) || !this.run(loop.step, frame)) return undefined;
    }
    return undefined;
  }

  private loop(loop: StatementOf<'loop'>, frame: Frame): boolean {
    this.run(loop.start, frame);
    if (this.count(loop, frame) === undefined) this.widen(loop, frame);
    return true;
  }

  private branch(statement: StatementOf<'if'>, [test = ANY]: Fact, frame: Frame): boolean {
    const { body, otherwise } = statement;
    if (isExact(test)) return this.run(test.low ? body : otherwise, frame);
    const variables = [...writtenBy(statement)];
    const before = frame.snapshot(variables);
    const afterBody = this.run(body, frame) ? frame.snapshot(variables) : undefined;
    frame.restore(variables, before);
    const goesOn = this.run(otherwise, frame);
    if (afterBody && goesOn) frame.admit(variables, afterBody);
    else if (afterBody) frame.restore(variables, afterBody);
    return goesOn || afterBody !== undefined;
  }

  /** The components of its variable that a target stands for, if they are known. */
  private placesOf(target: Expression, frame: Frame): readonly number[] | undefined {
    const [whole, position] = target.args;
    if (!whole) return unknown(target.type).map((_, index) => index);
    const places = this.placesOf(whole, frame);
    if (!places || target.type.size === 0) return undefined;
    if (!position) return memberIndices(whole.type, target.name).map((at) => places[at] as number);
    const [at = ANY] = this.factOf(position, frame);
    const { size } = target.type;
    return isExact(at) ? places.slice(at.low * size, (at.low + 1) * size) : undefined;
  }

  private store(target: Expression, value: Fact, frame: Frame): void {
    const variable = rootOf(target) as Variable;
    const places = this.placesOf(target, frame);
    if (!places) return frame.forget([variable]);
    const fact = [...(frame.facts.get(variable) ?? unknown(variable.type))];
    places.forEach((place, index) => (fact[place] = value[index] ?? ANY));
    frame.facts.set(variable, fact);
  }

  private call({ name, type, args }: Expression, facts: readonly Fact[], caller: Frame): Fact {
    const routine = this.routines.get(name);
    if (!routine || caller.depth >= MAX_CALL_DEPTH) return unknown(type);
    const isConstant = facts.every(isKnown);
    const promised = routine.isLibrary && !isConstant && LIBRARY_FACTS[name]?.(facts, type.size);
    if (promised) return promised;
    const isTold = facts.some((fact) => fact.some((part) => part !== ANY));
    const isWorthIt =
      isConstant || (isTold && (this.isSmall(routine) || args.some((arg) => arg.type === SAMPLER)));
    const known = isWorthIt && this.effort > 0 ? undefined : this.general.get(routine);
    if (known || this.effort <= 0) return known ?? unknown(type);
    const frame = new Frame(caller.depth + 1);
    if (isWorthIt) frame.restore(routine.parameters, facts);
    this.run(routine.body, frame);
    const fact = frame.returned?.length ? frame.returned : unknown(type);
    if (!isWorthIt) this.general.set(routine, fact);
    return fact;
  }
}
