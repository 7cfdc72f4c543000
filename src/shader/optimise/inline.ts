/** Writes a call's code in its place, where what is known there leaves little of it. */
import { isExact } from '../facts/range.ts';
import { isAtom, writtenIn } from '../tree/inspect.ts';
import type { Expression, Routine, Variable } from '../tree/tree.ts';
import { replaceParts, somePart } from '../tree/walk.ts';
import type { Place, Rule } from './rule.ts';

const LONGEST_FORMULA = 100;
/** How much longer a line may get for saving this share of the call's work. */
const [ALLOWED_GROWTH, WORTHWHILE_SAVING] = [14, 0.35];
/** A function of the graph that is this short is only a detour. */
const DETOUR = 3;

/** About how many words it takes to write. */
export function lengthOf(expression: Expression): number {
  const { values, args } = expression;
  if (values) return new Set(values).size > 1 ? values.length : 1;
  return isAtom(expression) ? 1 : args.reduce((sum, arg) => sum + lengthOf(arg), 1);
}

const substituted = (code: Expression, values: ReadonlyMap<Variable, Expression>): Expression =>
  replaceParts(code, ({ variable }) => variable && values.get(variable));

/** A routine as one expression, if it only names values and returns one. */
function toFormula({ body }: Routine): Expression | undefined {
  if (writtenIn(body).size > 0) return undefined;
  const values = new Map<Variable, Expression>();
  for (const statement of body) {
    const value = statement.value && substituted(statement.value, values);
    if (!value || lengthOf(value) > LONGEST_FORMULA) return undefined;
    if (statement.kind !== 'declare') return statement.kind === 'return' ? value : undefined;
    values.set(statement.variable, value);
  }
  return undefined;
}

const formulas = new WeakMap<Routine, Expression | undefined>();

function formulaOf(routine: Routine): Expression | undefined {
  if (!formulas.has(routine)) formulas.set(routine, toFormula(routine));
  return formulas.get(routine);
}

/** What a call computes, if its routine is a formula that costs at most `mostCost`. */
export function formulaFor(
  { name, args }: Expression,
  place: Place,
  mostCost = Infinity,
): Expression | undefined {
  const routine = place.openRoutine(name);
  if (!routine || (place.summaries.of(name)?.cost ?? Infinity) > mostCost) return undefined;
  const formula = formulaOf(routine);
  const given = routine.parameters.map((parameter, at) => [parameter, args[at]] as const);
  return formula && substituted(formula, new Map(given as [Variable, Expression][]));
}

/** Without a constant, a constructor or a test, a library function stays as long as it is. */
function isPromising({ args }: Expression, formula: Expression, place: Place): boolean {
  const isTelling = (arg: Expression): boolean =>
    ['construct', 'call'].includes(place.definitionOf(arg).kind) || place.factOf(arg).some(isExact);
  return args.some(isTelling) || somePart(formula, ({ kind }) => kind === 'select');
}

export const inlineCalls: Rule = (whole, place) => {
  const routine = whole.kind === 'call' ? place.openRoutine(whole.name) : undefined;
  const formula = routine && formulaOf(routine);
  if (!routine || !formula) return undefined;
  if (routine.isLibrary && !isPromising(whole, formula, place)) return undefined;
  const inlined = place.attempt(formulaFor(whole, place) as Expression);
  if (!inlined) return undefined;
  const { summaries } = place;
  const saving = summaries.costOf(whole) - summaries.costOf(inlined);
  // A vector that was only put together for this call need not be any more.
  const spared = whole.args.filter(
    (arg) => arg.variable && place.definitionOf(arg).kind === 'construct',
  );
  const growth = lengthOf(inlined) - lengthOf(whole) - 2 * spared.length;
  // If only constants of a struct are read, whatever makes the rest of it can go.
  const isFreed = ({ type, variable }: Expression): boolean =>
    !!type.members && !!variable && !somePart(inlined, (part) => part.variable === variable);
  const isWorthwhile =
    whole.args.some(isFreed) || saving >= Math.max(3, WORTHWHILE_SAVING * summaries.ownCost(whole));
  const allowed = !routine.isLibrary ? DETOUR : isWorthwhile ? ALLOWED_GROWTH : 0;
  if (saving < 0 || growth > allowed) return undefined;
  place.absorb(routine);
  return inlined;
};
