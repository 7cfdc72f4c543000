/** Turns an Expression node's text into GLSL, widening floats wherever they meet a vector. */
import { glslFloat } from '../../src/definition/index.ts';
import { numberOf } from '../../src/language/expression.ts';
import type { Expression } from '../../src/language/expression.ts';
import { CodeFault } from '../../src/language/tokens.ts';

export interface Term {
  glsl: string;
  /** How many components it has. */
  size: number;
  /** A colour is its three channels here, and this is the vec4 that has its alpha too. */
  color?: string;
}

export interface Scope {
  variable(name: string): Term;
  /** Gives a term a name, so that it can be repeated. */
  keep(term: Term): string;
}

const words = (text: string): string[] => text.split(' ');
const each = (names: string, counts: number[]): [string, number[]][] =>
  words(names).map((name) => [name, counts]);

/** How many arguments each function takes. */
export const FUNCTIONS: ReadonlyMap<string, readonly number[]> = new Map([
  ...each(
    'abs sign floor ceil round trunc fract sqrt inversesqrt exp exp2 log log2 radians degrees',
    [1],
  ),
  ...each('sin cos tan asin acos sinh cosh tanh length normalize', [1]),
  ...each('min max mod pow step dot distance cross reflect', [2]),
  ...each('clamp mix smoothstep', [3]),
  ...each('atan', [1, 2]),
  ...each('vec2 vec3 vec4', [1, 2, 3, 4]),
]);
export const CONSTANTS = ['PI', 'TAU'];

/** Library functions of floats that are defined where GLSL's own are not. */
const SAFE = new Map(
  Object.entries({
    pow: 'safePower',
    '^': 'safePower',
    mod: 'safeModulo',
    '%': 'safeModulo',
    smoothstep: 'smoothRamp',
  }),
);
const COMPARISONS = new Map(
  Object.entries({
    '<': 'lessThan',
    '<=': 'lessThanEqual',
    '>': 'greaterThan',
    '>=': 'greaterThanEqual',
    '==': 'equal',
    '!=': 'notEqual',
  }),
);

export const typeOfSize = (size: number): string => (size === 1 ? 'float' : `vec${size}`);

function commonSize({ token }: Expression, terms: readonly Term[]): number {
  const sizes = [...new Set(terms.map(({ size }) => size).filter((size) => size > 1))];
  if (sizes.length > 1)
    throw new CodeFault(
      `"${token.text}" cannot combine a ${sizes.map(typeOfSize).join(' with a ')}.`,
      token,
    );
  return sizes[0] ?? 1;
}

const widened = ({ glsl, size }: Term, to: number): string =>
  size === to ? glsl : `vec${to}(${glsl})`;

function construct({ token }: Expression, terms: readonly Term[]): Term {
  const size = Number(token.text.at(-1));
  const given = terms.reduce((sum, term) => sum + term.size, 0);
  if (given !== size && (terms.length > 1 || (given > 1 && given < size)))
    throw new CodeFault(`A ${token.text} needs ${size} components, but is given ${given}.`, token);
  return { glsl: `${token.text}(${terms.map(({ glsl }) => glsl).join(', ')})`, size };
}

function call(expression: Expression, terms: readonly Term[], scope: Scope): Term {
  const { token } = expression;
  const name = token.text;
  const counts = expression.kind === 'call' ? FUNCTIONS.get(name) : [2];
  if (!counts)
    throw new CodeFault(`There is no function "${name}". For more, use a GLSL node.`, token);
  if (!counts.includes(terms.length))
    throw new CodeFault(
      `"${name}" takes ${counts.join(' or ')} arguments, but is given ${terms.length}.`,
      token,
    );
  if (name.startsWith('vec')) return construct(expression, terms);
  const size = commonSize(expression, terms);
  if (name === 'cross' && size !== 3) throw new CodeFault('"cross" takes two vec3s.', token);
  const safe = SAFE.get(name);
  if (safe && size > 1) {
    const kept = terms.map((term) => scope.keep({ glsl: widened(term, size), size }));
    const parts = [...'xyzw'.slice(0, size)].map(
      (axis) => `${safe}(${kept.map((whole) => `${whole}.${axis}`).join(', ')})`,
    );
    return { glsl: `vec${size}(${parts.join(', ')})`, size };
  }
  const glsl = `${safe ?? name}(${terms.map((term) => widened(term, size)).join(', ')})`;
  return { glsl, size: /^(length|dot|distance)$/.test(name) ? 1 : size };
}

function member({ token }: Expression, owner: Term): Term {
  const { text } = token;
  const letters = ['xyzw', 'rgba'].find(
    (set) => text.length <= 4 && [...text].every((letter) => set.includes(letter)),
  );
  if (!letters)
    throw new CodeFault(
      `".${text}" is not a component. Use x, y, z and w, or r, g, b and a.`,
      token,
    );
  if (owner.size === 1) return { glsl: widened(owner, text.length), size: text.length };
  if ([...text].some((letter) => letters.indexOf(letter) >= (owner.color ? 4 : owner.size)))
    throw new CodeFault(`A ${typeOfSize(owner.size)} has no ".${text}".`, token);
  return { glsl: `${owner.color ?? owner.glsl}.${text}`, size: text.length };
}

/** Truth is 1 or 0, component by component. */
function operate(expression: Expression, terms: readonly Term[], scope: Scope): Term {
  const { token } = expression;
  if (SAFE.has(token.text)) return call(expression, terms, scope);
  const size = commonSize(expression, terms);
  const type = typeOfSize(size);
  const [a = '', b = '', c = ''] = terms.map((term) => widened(term, size));
  const test = (operator: string, left: string, right = `${type}(0.0)`): string =>
    size === 1 ? `${left} ${operator} ${right}` : `${COMPARISONS.get(operator)}(${left}, ${right})`;
  const truth = (value: string): string => `${type}(${test('!=', value)})`;
  const operator = token.text;

  if (/^[-+*/]$/.test(operator))
    return {
      glsl: `(${terms.length === 1 ? operator + a : terms.map(({ glsl }) => glsl).join(` ${operator} `)})`,
      size,
    };
  if (COMPARISONS.has(operator)) return { glsl: `${type}(${test(operator, a, b)})`, size };
  if (operator === '?') return { glsl: `mix(${c}, ${b}, ${test('!=', a)})`, size };
  if (operator === '!') return { glsl: `${type}(${test('==', a)})`, size };
  if (operator === '&&' || operator === '||')
    return { glsl: `${operator === '&&' ? 'min' : 'max'}(${truth(a)}, ${truth(b)})`, size };
  throw new CodeFault(
    `"${operator}" works on whole numbers, which an expression does not have.`,
    token,
  );
}

/** The names that become inputs, in the order in which they first appear. */
export function variablesIn({ kind, token, operands }: Expression): string[] {
  if (kind === 'name') return CONSTANTS.includes(token.text) ? [] : [token.text];
  return [...new Set(operands.flatMap(variablesIn))];
}

/** Throws a CodeFault. */
export function translate(expression: Expression, scope: Scope): Term {
  const { kind, token, operands } = expression;
  if (kind === 'name')
    return CONSTANTS.includes(token.text)
      ? { glsl: token.text, size: 1 }
      : scope.variable(token.text);
  if (kind === 'number') {
    if (Number.isNaN(numberOf(token)))
      throw new CodeFault(`"${token.text}" is not a number.`, token);
    return { glsl: glslFloat(numberOf(token)), size: 1 };
  }
  const terms = operands.map((operand) => translate(operand, scope));
  if (kind === 'member') return member(expression, terms[0] as Term);
  return kind === 'call' ? call(expression, terms, scope) : operate(expression, terms, scope);
}
