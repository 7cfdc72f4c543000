/** What a rule for expressions is, and what it can ask. */
import type { Fact } from '../facts/range.ts';
import type { Summaries } from '../facts/summaries.ts';
import type { Expression, Routine } from '../tree/tree.ts';

/** The place in a routine where an expression stands. */
export interface Place {
  readonly summaries: Summaries;
  factOf(expression: Expression): Fact;
  /** What a variable was set to, if that can be written here too. Otherwise `expression`. */
  definitionOf(expression: Expression): Expression;
  routine(key: string): Routine | undefined;
  /** The same, but nothing for one that must be called as it is. */
  openRoutine(key: string): Routine | undefined;
  /** Applies all rules to an expression that may not be kept. Nothing, if that goes too deep. */
  attempt(expression: Expression): Expression | undefined;
  /** Records that this routine's code has become part of the statement. */
  absorb(routine: Routine): void;
}

/** Gives a simpler expression, or nothing. It sees only pure ones, whose parts are simple. */
export type Rule = (expression: Expression, place: Place) => Expression | undefined;

export type Pair = readonly [Expression, Expression];
export type Triple = readonly [Expression, Expression, Expression];
