/** One walk over a routine that applies the rules for expressions, with all that is known so far. */
import { Frame } from '../facts/interpreter.ts';
import type { Interpreter } from '../facts/interpreter.ts';
import type { Fact } from '../facts/range.ts';
import type { Summaries } from '../facts/summaries.ts';
import { withArgs } from '../tree/build.ts';
import {
  isAtom,
  isInFunction,
  isSame,
  rootOf,
  Settled,
  valuesOf,
  writtenBy,
} from '../tree/inspect.ts';
import type {
  Block,
  Expression,
  Origin,
  Routine,
  Statement,
  StatementOf,
  Variable,
} from '../tree/tree.ts';
import { mapArgs, somePart, withValue } from '../tree/walk.ts';
import { camelName } from '../tree/words.ts';
import { isPlain, named } from './constants.ts';
import type { Place, Rule } from './rule.ts';
import { split } from './split.ts';

/** What all routines of a module share. */
export interface Context {
  rules: readonly Rule[];
  interpreter: Interpreter;
  summaries: Summaries;
  routines: ReadonlyMap<string, Routine>;
  /** Keys of routines that must be called as they are. */
  pinned: ReadonlySet<string>;
  /** Globals that are set more than once. */
  changing: ReadonlySet<Variable>;
  /** What `main` sets the others to. A `value` is one that can be written in any routine. */
  globals: Map<Variable, { fact: Fact; value?: Expression }>;
  /** Whether variables that only rename something are read through. */
  followsCopies: boolean;
  /** Whether variables have facts. Finding them is most of the work. */
  followsFacts: boolean;
}

const MAX_ATTEMPT_DEPTH = 3;
/** One inside another. With some rules switched off, others could undo each other for ever. */
const MAX_REWRITES = 24;
/** Without a limit, each link of a long chain of copies would list all before it. */
const MAX_COPIERS = 16;

export class Simplifier implements Place {
  readonly summaries: Summaries;
  private readonly frame = new Frame();
  private readonly settled: Settled;
  private readonly definitions = new Map<Variable, Expression>();
  /** Variables that for now only rename an atom. */
  private readonly copies = new Map<Variable, Expression>();
  /** The nodes that made each copy. They live on in the lines that read through it. */
  private readonly copiedBy = new Map<Variable | undefined, readonly Origin[]>();
  /** These two last for one statement. */
  private readonly facts = new Map<Expression, Fact>();
  private readonly simple = new Map<Expression, Expression>();
  private absorbed: Origin[] = [];
  private attempts = 0;
  private rewrites = 0;

  constructor(
    private readonly context: Context,
    private readonly subject: Routine,
  ) {
    this.summaries = context.summaries;
    this.settled = new Settled(subject.body, context.changing);
  }

  run(): Block {
    return this.block(this.subject.body, this.subject.parameters);
  }

  factOf(expression: Expression): Fact {
    return this.context.interpreter.refresh().factOf(expression, this.frame, this.facts);
  }

  definitionOf(expression: Expression): Expression {
    const { variable } = expression;
    if (!variable) return expression;
    return (
      this.definitions.get(variable) ?? this.context.globals.get(variable)?.value ?? expression
    );
  }

  routine(key: string): Routine | undefined {
    return this.context.routines.get(key);
  }

  openRoutine(key: string): Routine | undefined {
    return this.context.pinned.has(key) ? undefined : this.routine(key);
  }

  attempt(expression: Expression): Expression | undefined {
    if (this.attempts === MAX_ATTEMPT_DEPTH) return undefined;
    this.attempts++;
    const result = this.expression(expression);
    this.attempts--;
    return result;
  }

  absorb({ body }: Routine): void {
    for (const { origin, merged = [] } of this.attempts > 0 ? [] : body)
      this.absorbed.push(...merged, ...(origin?.path ? [origin] : []));
  }

  readonly expression = (old: Expression): Expression => {
    const { kind, variable } = old;
    if (kind === 'constant') return old;
    const global = variable?.storage === 'global' && this.context.globals.get(variable)?.value;
    const copy = global && isAtom(global) ? global : variable && this.copies.get(variable);
    if (copy) {
      this.absorbed.push(...(this.copiedBy.get(variable) ?? []));
      return copy;
    }
    if (variable && !this.context.followsFacts) return old;
    let result = this.simple.get(old);
    if (result) return result;
    result = mapArgs(old, kind === 'opaque' || kind === 'update' ? this.argument : this.expression);
    for (const rule of result.isPure && this.rewrites < MAX_REWRITES ? this.context.rules : []) {
      const simpler = rule(result, this);
      if (!simpler) continue;
      this.rewrites++;
      result = this.expression(simpler);
      this.rewrites--;
      break;
    }
    this.simple.set(old, result).set(result, result);
    return result;
  };

  /** It may be written to, so a variable must stay itself. */
  private readonly argument = (arg: Expression): Expression => {
    const root = rootOf(arg);
    return root && isInFunction(root) ? arg : this.expression(arg);
  };

  private target(target: Expression): Expression {
    const [whole, position] = target.args;
    if (!whole) return target;
    return withArgs(target, [this.target(whole), ...(position ? [this.expression(position)] : [])]);
  }

  private isSteady(expression: Expression): boolean {
    return !somePart(expression, ({ variable }) => !!variable && !this.settled.has(variable));
  }

  private block(block: Block, own?: readonly Variable[]): Statement[] {
    const result: Statement[] = [];
    this.settled.walk(block, (statement) => this.statement(statement, result), own);
    return result;
  }

  private begin(): void {
    this.absorbed.length = 0;
    if (this.facts.size > 0) this.facts.clear();
    if (this.simple.size > 0) this.simple.clear();
  }

  private dropCopies(statement: Statement): void {
    for (const variable of writtenBy(statement)) this.copies.delete(variable);
  }

  private statement(old: Statement, into: Statement[]): void {
    this.begin();
    if (old.kind === 'loop') return this.loop(old, into);
    if (old.value?.isPure === false || (old.kind === 'assign' && !old.target.isPure)) {
      this.dropCopies(old);
      this.frame.forget(writtenBy(old));
    }
    let statement = withValue(old, old.value && this.expression(old.value));
    if (this.absorbed.length > 0) {
      const merged = [...new Set([...(old.merged ?? []), ...this.absorbed])];
      [statement, this.absorbed] = [{ ...statement, merged }, []];
    }
    if (statement.kind === 'if') return this.branch(statement, into);
    if (statement.kind === 'declare') return this.declaration(statement, into);
    if (statement.kind === 'assign') {
      const { target, value } = statement;
      if (value.isPure && isAtom(value) && isSame(value, this.expression(target))) return;
      statement = { ...statement, target: this.target(target) };
      this.dropCopies(statement);
      if (target.variable?.storage === 'local') this.noteCopy(target.variable, value, statement);
    }
    this.step(statement);
    into.push(statement);
  }

  private step(statement: Statement): void {
    if (this.context.followsFacts)
      this.context.interpreter.refresh().step(statement, this.frame, this.facts);
  }

  private noteCopy(
    variable: Variable,
    value: Expression,
    { origin, merged = [] }: Statement,
  ): void {
    const isCopy = isAtom(value) && (value.values ? isPlain(value) : this.isSteady(value));
    if (!isCopy || !this.context.followsCopies || value.type !== variable.type) return;
    this.copies.set(variable, value);
    this.copiedBy.set(variable, [...merged, ...(origin?.path ? [origin] : [])].slice(-MAX_COPIERS));
  }

  private declaration(statement: StatementOf<'declare'>, into: Statement[]): void {
    const { variable, comments } = statement;
    let { value } = statement;
    const isFinal = this.settled.has(variable);
    const parts = isFinal && this.context.followsCopies && split(statement);
    if (parts) return parts.forEach((part) => this.declaration(part as typeof statement, into));
    if (value?.values && isFinal && this.context.followsCopies && !isPlain(value)) {
      const { name, elementNotes, qualifier } = variable;
      const remarks = qualifier ? comments?.filter(Boolean) : undefined;
      const subject = statement.origin?.subject ?? '';
      const words = camelName(name).startsWith(camelName(subject))
        ? name
        : camelName(subject, name);
      value = named(words, value, { elementNotes, comments: remarks, note: statement.note });
    }
    this.step(statement);
    if (value && (isFinal || !statement.note)) this.noteCopy(variable, value, statement);
    if (value?.isPure && isFinal && this.isSteady(value)) this.definitions.set(variable, value);
    if (variable.storage === 'global' && isFinal && value) {
      const isEverywhere = (part: Expression): boolean =>
        isAtom(part) && !somePart(part, ({ variable: root }) => !!root && isInFunction(root));
      const isShort = (value.kind === 'construct' ? value.args : [value]).every(isEverywhere);
      const known = isShort && this.context.followsCopies ? value : undefined;
      this.context.globals.set(variable, { fact: this.factOf(value), value: known });
    }
    into.push(withValue(statement, value));
  }

  private branch(statement: StatementOf<'if'>, into: Statement[]): void {
    const [known] = valuesOf(statement.value) ?? [];
    if (known !== undefined)
      return void into.push(...this.block(known ? statement.body : statement.otherwise));
    const variables = [...writtenBy(statement)];
    const before = this.frame.snapshot(variables);
    this.dropCopies(statement);
    const body = this.block(statement.body);
    const afterBody = this.frame.snapshot(variables);
    this.frame.restore(variables, before);
    this.dropCopies(statement);
    const otherwise = this.block(statement.otherwise);
    this.frame.admit(variables, afterBody);
    this.dropCopies(statement);
    into.push({ ...statement, body, otherwise });
  }

  private loop(loop: StatementOf<'loop'>, into: Statement[]): void {
    const { interpreter, followsFacts } = this.context;
    // The loop's own variables stay in its header as they are.
    const inHeader = (block: Block): Block =>
      block.map(
        (part) => (this.begin(), withValue(part, part.value && this.expression(part.value))),
      );
    const variables = [...writtenBy(loop)];
    const before = this.frame.snapshot(variables);
    const start = loop.start.length === 1 ? inHeader(loop.start) : loop.start;
    this.dropCopies(loop);
    if (followsFacts) interpreter.refresh().run(start, this.frame);
    if (followsFacts) interpreter.refresh().widen(loop, this.frame);
    const always = this.frame.snapshot(variables);
    this.begin();
    const value = loop.value.isPure ? this.expression(loop.value) : loop.value;
    const body = this.block(loop.body);
    this.dropCopies(loop);
    this.frame.forget(variables);
    const result = { ...loop, start, value, step: inHeader(loop.step), body };
    into.push(result);
    if (!followsFacts) return;
    this.frame.restore(variables, before);
    interpreter.refresh().run(start, this.frame);
    if (interpreter.count(result, this.frame) === undefined) this.frame.restore(variables, always);
  }
}
