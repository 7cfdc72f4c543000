/** Drops what ranges prove needless: limits that are never reached, and tests with one outcome. */
import { componentOf, isWithin, MAX_HALF } from '../facts/range.ts';
import { binary, builtIn, float, widened } from '../tree/build.ts';
import type { Expression } from '../tree/tree.ts';
import { asConstant } from './constants.ts';
import type { Pair, Place, Rule, Triple } from './rule.ts';

/** Whether `a` is never above `b`, or with `strictly`, always below. */
function isBelow(a: Expression, b: Expression, place: Place, strictly = false): boolean {
  const [lower, upper] = [place.factOf(a), place.factOf(b)];
  const size = Math.max(lower.length, upper.length);
  for (let index = 0; index < size; index++) {
    const [high, low] = [componentOf(lower, index).high, componentOf(upper, index).low];
    if (high > low || (strictly && high === low)) return false;
  }
  return size > 0;
}

const extreme =
  (keepsLower: boolean): Rule =>
  ({ args, type }, place) => {
    const [a, b] = args as Pair;
    if (isBelow(a, b, place)) return widened(keepsLower ? a : b, type);
    return isBelow(b, a, place) ? widened(keepsLower ? b : a, type) : undefined;
  };

const GUARDS: Record<string, Rule> = {
  min: extreme(true),
  max: extreme(false),
  clamp({ args }, place) {
    const [value, least, most] = args as Triple;
    if (isBelow(least, value, place)) return builtIn('min', value, most);
    return isBelow(value, most, place) && isBelow(least, most, place)
      ? builtIn('max', value, least)
      : undefined;
  },
  abs: ({ args: [value] }, place) => (value && isBelow(float(0), value, place) ? value : undefined),
  finite({ args: [value] }, place) {
    const fact = place.factOf(value as Expression);
    const isSafe = isWithin(fact, -MAX_HALF, MAX_HALF) && !fact.some((part) => part.mayBeNaN);
    return isSafe && fact.length > 0 ? value : undefined;
  },
  smoothRamp({ args }, place) {
    const [from, to, value] = args as Triple;
    if (isBelow(from, to, place, true)) return builtIn('smoothstep', from, to, value);
    return isBelow(to, from, place, true)
      ? binary('-', float(1), builtIn('smoothstep', to, from, value))
      : undefined;
  },
};

export const dropGuards: Rule = (whole, place) => {
  const { kind, name, variable } = whole;
  // A vector's name says more than its numbers would.
  if (
    kind === 'constant' ||
    variable?.value ||
    (variable?.storage === 'local' && whole.type.size > 1)
  )
    return undefined;
  const isGuard = (kind === 'built-in' || kind === 'call') && Object.hasOwn(GUARDS, name);
  return asConstant(whole, place) ?? (isGuard ? GUARDS[name]?.(whole, place) : undefined);
};
