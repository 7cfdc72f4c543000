/** The size of a target that does not simply follow the picture's. */

export type Operator = keyof typeof OPERATORS;

/** `width` and `height` are the picture's, in device pixels. */
export type Formula =
  | number
  | 'width'
  | 'height'
  | { parameter: string }
  | { operator: Operator; operands: readonly Formula[] };

export type SizeFormula = readonly [width: Formula, height: Formula];

export interface FormulaNames<T> {
  width: T;
  height: T;
  parameter(name: string): T;
}

/** A GPU may make 9 / 3 a little less than 3. With this slack it rounds as JavaScript does. */
const SLACK = 0.001;
const LONGEST_SIDE = 8192;

const OPERATORS = {
  '+': (a: number, b: number) => a + b,
  '-': (a: number, b: number) => a - b,
  '*': (a: number, b: number) => a * b,
  '/': (a: number, b: number) => a / b,
  min: Math.min,
  max: Math.max,
  pow: Math.pow,
  abs: Math.abs,
  sqrt: Math.sqrt,
  floor: (a: number) => Math.floor(a + SLACK),
  ceil: (a: number) => Math.ceil(a - SLACK),
};

/** How many operands an operator takes, or nothing if there is no such operator. */
export function arityOf(name: string): number | undefined {
  return Object.hasOwn(OPERATORS, name) ? OPERATORS[name as Operator].length : undefined;
}

function fold<T>(
  formula: Formula,
  names: FormulaNames<T>,
  number: (value: number) => T,
  apply: (operator: Operator, operands: T[]) => T,
): T {
  if (typeof formula === 'number') return number(formula);
  if (typeof formula === 'string') return names[formula];
  if ('parameter' in formula) return names.parameter(formula.parameter);
  const operands = formula.operands.map((operand) => fold(operand, names, number, apply));
  return apply(formula.operator, operands);
}

function inWholePixels(side: Formula): Formula {
  const whole: Formula = { operator: 'floor', operands: [side] };
  return { operator: 'min', operands: [{ operator: 'max', operands: [whole, 1] }, LONGEST_SIDE] };
}

export function sideOf(formula: Formula, names: FormulaNames<number>): number {
  const apply = (operator: Operator, [a = 0, b = 0]: number[]): number => OPERATORS[operator](a, b);
  return fold(inWholePixels(formula), names, (value) => value, apply) || 1;
}

/** The same as `sideOf`, as an expression for GLSL, an ISF host or a reader. */
export function sideText(formula: Formula, names: FormulaNames<string>): string {
  const number = (value: number): string =>
    /[.e]/.test(String(value)) ? String(value) : `${value}.0`;
  return fold(inWholePixels(formula), names, number, (operator, operands) => {
    if (operator.length === 1) return `(${operands.join(` ${operator} `)})`;
    const slack = { floor: ` + ${SLACK}`, ceil: ` - ${SLACK}` }[operator as string] ?? '';
    return `${operator}(${operands.join(', ')}${slack})`;
  });
}

export function mapParameters(formula: Formula, replace: (name: string) => Formula): Formula {
  return fold<Formula>(
    formula,
    { width: 'width', height: 'height', parameter: replace },
    (value) => value,
    (operator, operands) => ({ operator, operands }),
  );
}
