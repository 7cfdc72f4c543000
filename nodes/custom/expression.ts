import { COMPONENTS, defineNode, text, value } from '../../src/definition/index.ts';
import type { DataType, Specialized } from '../../src/definition/index.ts';
import { parseExpression } from '../../src/language/expression.ts';
import { CodeFault, codeOf } from '../../src/language/tokens.ts';
import { translate, typeOfSize, variablesIn } from './_formula.ts';
import type { Term } from './_formula.ts';
import { remembering, surroundingNamed, withNodeFaults } from './_reading.ts';

const EXPRESSION = text('a * sin(uv.x * TAU + time) + b', {
  help: 'Each name becomes an input. uv, point, position, time and pointer read their surroundings.',
});

const portName = (name: string): string =>
  name === 'expression' || name === '__proto__' ? `${name}-input` : name;

function termOf(glsl: string, type: DataType): Term {
  return type === 'color'
    ? { glsl: `${glsl}.rgb`, size: 3, color: glsl }
    : { glsl, size: COMPONENTS[type] };
}

const specialize = remembering((written: string): Specialized => {
  const part = { text: written, port: 'expression' };
  const tokens = codeOf(part);
  if (tokens.length === 0)
    throw new CodeFault('Write an expression, such as a * b + 1.', { part, line: 1 });
  const expression = parseExpression(tokens, { caretIsPower: true });
  const names = variablesIn(expression);
  const ports = names.map((name) => [
    portName(name),
    surroundingNamed(name) ?? value('T', 0.5, { label: name }),
  ]);

  const resultType = (typeOf: (input: string) => DataType): DataType => {
    const types = names.map((name) => typeOf(portName(name)));
    const { size } = withNodeFaults(() =>
      translate(expression, {
        variable: (name) => termOf(name, typeOf(portName(name))),
        keep: () => '',
      }),
    );
    return size === 3 && types.includes('color') ? 'color' : (typeOfSize(size) as DataType);
  };
  return {
    inputs: { expression: EXPRESSION, ...Object.fromEntries(ports) },
    outputs: { out: { type: 'T' } },
    cost: Math.ceil(tokens.length / 2),
    resultType,
    glsl: (given, g) => {
      const typeOf = (name: string): DataType => {
        const type = surroundingNamed(name)?.type ?? g.typeOf(portName(name));
        return type === 'scene' ? 'color' : (type as DataType);
      };
      const terms = new Map(
        names.map((name) => [name, termOf(given[portName(name)] as string, typeOf(name))]),
      );
      let kept = 0;
      const keep = ({ glsl, size }: Term): string => {
        g.code(`${typeOfSize(size)} $term${++kept} = ${glsl};`);
        return `$term${kept}`;
      };
      const { glsl } = withNodeFaults(() =>
        translate(expression, { variable: (name) => terms.get(name) as Term, keep }),
      );
      const alphas = [...terms.values()].flatMap(({ color }) => (color ? `${color}.a` : []));
      return g.isColor ? `vec4(${glsl}, ${alphas.reduce((a, b) => `max(${a}, ${b})`)})` : glsl;
    },
  };
});

export default defineNode({
  id: 'expression',
  title: 'Expression',
  help: 'One line of maths. Each name in it becomes an input, which takes a number, a vector or a colour.',
  keywords: ['formula', 'equation', 'calculate', 'code', 'custom', 'function'],
  inputs: { expression: EXPRESSION },
  outputs: { out: { type: 'T' } },
  specialize: (settings) => specialize(String(settings('expression') ?? EXPRESSION.default)),
});
