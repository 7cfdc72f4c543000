/** Works out what depends only on constants, also through calls. Colours keep their names. */
import { isKnown } from '../facts/range.ts';
import { floatText } from '../print/numbers.ts';
import { constant, read } from '../tree/build.ts';
import { rootOf, valuesOf } from '../tree/inspect.ts';
import type { Expression, Variable } from '../tree/tree.ts';
import { FLOAT, SAMPLER } from '../tree/types.ts';
import { constantName } from '../tree/words.ts';
import type { Place, Rule } from './rule.ts';

const SPACES: Record<string, string> = {
  linearToSrgb: 'sRGB',
  encodeColor: 'sRGB',
  linearToOklab: 'OKLab',
};

const COLOR_RESULT = /^(a|linearToSrgb|\w+ToLinear|(en|de)codeColor)$/;

/** A reader takes it in at a glance, so a name would only hide it. */
export function isPlain({ type, values = [] }: Expression): boolean {
  if (!type.scalar || type.columns) return false;
  const isShort = (value: number): boolean => Math.fround(Number(value.toPrecision(3))) === value;
  return values.every((value) => value === values[0]) || values.every(isShort);
}

export function named(name: string, value: Expression, rest?: Partial<Variable>): Expression {
  const { type } = value;
  return read({ is: 'variable', name: constantName(name), type, storage: 'const', value, ...rest });
}

/** The name and comment of what an expression makes of a named colour. */
function derived({ kind, name }: Expression, source: Variable, isSame: boolean): [string, string] {
  const { note = '' } = source;
  const [hex] = /#\w+/.exec(note) ?? [note];
  const space = note.startsWith('from') ? undefined : SPACES[name];
  if (space) return [constantName(source.name, space.toLowerCase()), `${hex} in ${space}`];
  if (kind === 'member' || kind === 'construct' || isSame) return [source.name, note];
  const word = /_(SCALED|ADJUSTED)$/.test(source.name) ? '' : name === '*' ? 'scaled' : 'adjusted';
  return [constantName(source.name, word), `from ${hex}`];
}

/** Works on the numbers as they are written, so that 0.61 − 0.58 is 0.03 and not 0.030000031. */
function asWritten({ kind, name, type, args }: Expression, folded: number): number {
  const [a, b] = kind === 'binary' && type === FLOAT ? args.map((arg) => arg.values?.[0]) : [];
  if (a === undefined || b === undefined) return folded;
  const [x, y] = [Number(floatText(a)), Number(floatText(b))];
  const exact = Math.fround({ '+': x + y, '-': x - y, '*': x * y }[name] ?? folded);
  // On the GPU it would be `folded`, and next to a whole number a `floor` could tell them apart.
  return Number.isInteger(2 * exact) || Number.isInteger(2 * folded) ? folded : exact;
}

/** The constant that an expression comes to, if its facts leave only one. */
export function asConstant(expression: Expression, place: Place): Expression | undefined {
  const { type, args } = expression;
  const fact = type === SAMPLER ? [] : place.factOf(expression);
  if (!isKnown(fact) || fact.length !== type.size) return undefined;
  const source = args.find(({ variable }) => variable?.value && variable.note)?.variable;
  const root = expression.kind === 'member' ? rootOf(expression) : undefined;
  if (root && !source && args[0]?.type.members) {
    const part = constant(
      type,
      fact.map(({ low }) => low + 0),
    );
    return isPlain(part) ? part : named(constantName(root.name, expression.name), part);
  }
  const isNamed = source && type.size >= 3 && !type.members;
  // White stays white on its way through a colour space, and a blur of the opaque stays opaque.
  const isColor = isNamed || COLOR_RESULT.test(expression.name);
  const values = fact.map(({ low }) =>
    isColor && Math.abs(low - 1) < 2e-6 ? 1 : asWritten(expression, low + 0),
  );
  const made = constant(type, values);
  if (!isNamed) return made;
  if (type.element) {
    const elementNotes = args.map(({ variable }) => variable?.note);
    return named(source.name.replace(/_\d+(?=_|$)/, 'S'), made, { elementNotes });
  }
  if (values.every((value) => value === values[0] && value % 1 === 0)) return made;
  const isSame = values.every((value, at) => value === source.value?.values?.[at]);
  const [name, note] = derived(expression, source, isSame);
  return named(name, made, { note });
}

export const foldConstants: Rule = (expression, place) => {
  const { kind, name, args } = expression;
  if (kind === 'constant' || kind === 'variable') return undefined;
  for (const arg of args) if (!valuesOf(arg)) return undefined;
  if (kind === 'call' && place.summaries.of(name)?.reads.size !== 0) return undefined;
  return asConstant(expression, place);
};
