/** Finds the work in a routine that could be done elsewhere, because it reads only some inputs. */
import { tripsOf } from '../facts/summaries.ts';
import type { Summaries } from '../facts/summaries.ts';
import { rootOf, writtenBy, writtenIn } from '../tree/inspect.ts';
import type { Block, Expression, Routine, Statement, Variable } from '../tree/tree.ts';
import { eachExpression, eachStatement, mapBlocks, replaceParts, withValue } from '../tree/walk.ts';

/** The other place has it too. Work on a `wanted` input is saved by moving, and on a `free` one not. */
export type Role = 'wanted' | 'free' | 'barred';

export interface Criteria {
  summaries: Summaries;
  /** Of uniforms, varyings and the globals that other routines declare. */
  roleOf(variable: Variable): Role;
  allowsDerivatives: boolean;
  canCarry(value: Expression): boolean;
  /** The least work that is worth carrying, counting each time that it is done. */
  leastWork: number;
  /** A last step that costs less than this stays, so that its inputs can serve others too. */
  leastStep: number;
  /** How often the routine runs. */
  times: number;
}

export interface Piece {
  value: Expression;
  statement: Statement;
  /** The variable that it is the whole value of. */
  variable?: Variable;
  /** How often it is computed, and the work of all those times. */
  times: number;
  work: number;
}

/** `undefined` where it cannot move. Otherwise the work saved, with all that leads up to it. */
type Weight = { work: number; isWanted: boolean } | undefined;

const copied = (block: Block): Block => block.map((each) => ({ ...mapBlocks(each, copied) }));

export class Separable {
  readonly pieces: Piece[] = [];
  /** Each statement is its own object here, so that a piece can point to one. */
  private readonly body: Block;
  private readonly written: Set<Variable>;
  private readonly variables = new Map<Variable, Weight>();
  private readonly weights = new Map<Statement, Map<Expression, Weight>>();
  private readonly declarations = new Map<Variable, Statement>();
  private readonly movable = new Set<Statement>();
  private readonly times = new Map<Statement, number>();
  private readonly demanded = new Set<Statement>();

  constructor(
    private readonly routine: Routine,
    private readonly criteria: Criteria,
  ) {
    this.body = copied(routine.body);
    this.written = writtenIn(this.body);
    this.classify(this.body, criteria.times);
    for (const statement of this.weights.keys()) {
      const isShared = statement.kind === 'declare' && statement.variable.storage === 'global';
      if (!this.movable.has(statement) || isShared) this.demanded.add(statement);
    }
    // A Set's iterator also visits what is added on the way.
    for (const statement of this.demanded)
      if (statement.value) this.seek(statement.value, statement);
  }

  /** The role that one of `main`'s globals has for other routines. */
  roleOf(global: Variable): Role {
    const weight = this.written.has(global) ? undefined : this.variables.get(global);
    return !weight ? 'barred' : weight.isWanted ? 'wanted' : 'free';
  }

  /** The routine's movable statements, with those of `send` where each piece stood. */
  elsewhere(send: (piece: Piece) => Block): Block {
    const result: Statement[] = [];
    for (const statement of this.weights.keys()) {
      for (const piece of this.pieces)
        if (piece.statement === statement) result.push(...send(piece));
      if (this.movable.has(statement)) result.push(statement);
    }
    return result;
  }

  /** The routine's body, with what `receive` gives in place of each piece. */
  here(receive: (piece: Piece) => Expression | undefined): Block {
    const inBlock = (block: Block): Block =>
      block.map((statement) => {
        const own = this.pieces.filter((piece) => piece.statement === statement);
        const replace = (part: Expression): Expression | undefined => {
          const piece = own.find(({ value }) => value === part);
          return piece && receive(piece);
        };
        const { value } = statement;
        const changed = value && own.length > 0 ? replaceParts(value, replace) : value;
        return withValue(mapBlocks(statement, inBlock), changed);
      });
    return this.pieces.some(receive) ? inBlock(this.body) : this.routine.body;
  }

  private weightOf(variable: Variable): Weight {
    if (this.variables.has(variable) || variable.storage === 'local')
      return this.variables.get(variable);
    const role = variable.value ? 'free' : this.criteria.roleOf(variable);
    return role === 'barred' ? undefined : { work: 0, isWanted: role === 'wanted' };
  }

  /** Those that this one node reads. */
  private variablesOf({ kind, name, variable }: Expression): Variable[] {
    if (variable) return [variable];
    return kind === 'call' ? [...(this.criteria.summaries.of(name)?.reads ?? [])] : [];
  }

  private isBarred(part: Expression): boolean {
    const { summaries, allowsDerivatives } = this.criteria;
    return part.isEffect || (!allowsDerivatives && summaries.isDerivative(part));
  }

  private weigh(part: Expression, known: Map<Expression, Weight>): Weight {
    const inputs = this.variablesOf(part).map((each) => this.weightOf(each));
    for (const arg of part.args) inputs.push(this.weigh(arg, known));
    const ownCost = this.criteria.summaries.ownCost(part);
    const weight = this.isBarred(part) ? undefined : sumOf(inputs, ownCost);
    known.set(part, weight);
    return weight;
  }

  /** The weight of an `if` or a loop, if all of it can move. */
  private weighWhole(statement: Statement): Weight {
    const inner = new Set<Variable>();
    let isPlain = true;
    eachStatement([statement], (each) => {
      if (each.kind === 'declare') inner.add(each.variable);
      isPlain &&= each.kind !== 'return' && each.kind !== 'discard';
      isPlain &&= statement.kind === 'loop' || (each.kind !== 'break' && each.kind !== 'continue');
    });
    const inputs = new Map<Variable, Weight>();
    eachExpression([statement], (part) => {
      if (part.variable && inner.has(part.variable)) return;
      if (this.isBarred(part)) isPlain = false;
      for (const each of this.variablesOf(part)) inputs.set(each, this.weightOf(each));
    });
    const sum = isPlain ? sumOf([...inputs.values()], 0) : undefined;
    return sum && sumOf([sum], this.criteria.summaries.costOfBlock([statement]));
  }

  private classify(block: Block, times: number): void {
    for (const statement of block) {
      const known = new Map<Expression, Weight>();
      this.weights.set(statement, known);
      this.times.set(statement, times);
      const isCompound = statement.kind === 'if' || statement.kind === 'loop';
      const changed = [...writtenBy(statement)];
      let weight = isCompound ? this.weighWhole(statement) : undefined;
      if (isCompound && !weight) for (const each of changed) this.variables.set(each, undefined);
      if (statement.value && !weight) {
        const own = this.weigh(statement.value, known);
        if (statement.kind === 'declare') weight = own;
        if (statement.kind === 'assign' && rootOf(statement.target)?.storage === 'local') {
          const before = this.weigh(statement.target, new Map());
          weight = before && (statement.target.variable ? own : sumOf([own, before], 0));
        }
      }
      if (statement.kind === 'declare') {
        if (!statement.value) weight = { work: 0, isWanted: false };
        this.declarations.set(statement.variable, statement);
        this.variables.set(statement.variable, weight);
        for (const each of changed) this.variables.set(each, undefined);
      } else for (const each of changed) this.variables.set(each, weight);
      if (weight) this.movable.add(statement);
      else if (isCompound) {
        const inside = statement.kind === 'loop' ? times * tripsOf(statement) : times;
        mapBlocks(statement, (inner) => {
          for (const each of changed) this.variables.set(each, undefined);
          this.classify(inner, inside);
          return inner;
        });
        for (const each of changed) this.variables.set(each, undefined);
      }
    }
  }

  private seek(value: Expression, statement: Statement): void {
    const { leastWork, leastStep, canCarry } = this.criteria;
    const known = this.weights.get(statement) as Map<Expression, Weight>;
    const weight = known.get(value);
    const [whole] = value.args;
    // A struct travels as its members anyway, and a global is sent from where it is declared.
    if (value.kind === 'member' && whole?.variable && whole.type.members)
      return this.seek(whole, statement);
    if (value.variable?.storage === 'global') return;
    const declaration =
      value.variable && !this.written.has(value.variable) && this.declarations.get(value.variable);
    if (declaration) return void this.demanded.add(declaration);
    const times = this.times.get(statement) ?? 1;
    const work = (weight?.work ?? 0) * times;
    if (weight && weight.work > 1 && work >= leastWork && canCarry(value)) {
      const inputs = value.args.filter((arg) => (known.get(arg)?.work ?? 0) * 2 > weight.work);
      const [chief] = inputs;
      const step = weight.work - ((chief && known.get(chief)?.work) ?? 0);
      const isThin =
        inputs.length === 1 &&
        chief &&
        canCarry(chief) &&
        chief.type.size <= value.type.size &&
        (step < leastStep || (step === 0 && chief.type.size < value.type.size));
      if (!isThin) {
        const isWhole = statement.kind === 'declare' && statement.value === value;
        this.pieces.push({
          value,
          statement,
          times,
          work,
          variable: isWhole ? statement.variable : undefined,
        });
        return;
      }
    }
    for (const arg of value.args) this.seek(arg, statement);
  }
}

function sumOf(inputs: readonly Weight[], ownCost: number): Weight {
  const sum = { work: 0, isWanted: false };
  for (const input of inputs) {
    if (!input) return undefined;
    sum.work += input.work;
    sum.isWanted ||= input.isWanted;
  }
  // Shared work is counted once for each way to it, which could otherwise grow without end.
  return sum.isWanted ? { work: Math.min(sum.work + ownCost, 1e9), isWanted: true } : sum;
}
