import { choice, defineNode, float } from '../../src/definition/index.ts';
import { generic, operand, perComponent } from './_generic.ts';

const ORDERS = { less: '<', 'less-or-equal': '<=', greater: '>', 'greater-or-equal': '>=' };
const TRUTH = 'True from 0.5 up.';

export default [
  defineNode({
    ...generic,
    id: 'compare',
    title: 'Compare',
    help: '1 where the comparison of A with B holds, and 0 elsewhere.',
    keywords: ['comparison', 'less than', 'greater than', 'equal', 'condition', '<', '>', '='],
    inputs: {
      a: operand(1),
      b: operand(0.5),
      operator: choice(
        ['less', 'less-or-equal', 'equal', 'not-equal', 'greater-or-equal', 'greater'],
        'greater',
      ),
      tolerance: float(0.001, 0, 0.5, {
        advanced: true,
        help: 'How far apart two values may be and still be equal.',
      }),
    },
    glsl: ({ a, b, operator, tolerance }, g) =>
      perComponent(g, (pick) =>
        operator === 'equal' || operator === 'not-equal'
          ? `float(abs(${pick(a)} - ${pick(b)}) ${operator === 'equal' ? '<=' : '>'} ${tolerance})`
          : `float(${pick(a)} ${ORDERS[operator]} ${pick(b)})`,
      ),
  }),
  defineNode({
    id: 'logic',
    title: 'Logic',
    help: 'Joins two conditions into 0 or 1.',
    keywords: ['boolean', 'and', 'or', 'xor', 'nand', 'nor', 'gate'],
    inputs: {
      a: float(1, 0, 1, { help: TRUTH }),
      b: float(1, 0, 1, { help: TRUTH }),
      operator: choice(['and', 'or', 'xor', 'nand', 'nor'], 'and'),
    },
    outputs: { out: { type: 'float' } },
    cost: 1,
    glsl: ({ a, b, operator }) => {
      const join = (sign: string): string => `(${a} >= 0.5 ${sign} ${b} >= 0.5)`;
      const [and, or] = [join('&&'), join('||')];
      return `float(${{ and, or, xor: join('^^'), nand: `!${and}`, nor: `!${or}` }[operator]})`;
    },
  }),
  defineNode({
    id: 'select',
    title: 'Select',
    help: 'One of two values, by a condition. Nothing of the other gets through, not even a NaN.',
    keywords: ['branch', 'if', 'else', 'ternary', 'choose', 'conditional'],
    inputs: {
      condition: float(1, 0, 1, { help: TRUTH }),
      ifTrue: operand(1),
      ifFalse: operand(0),
    },
    outputs: generic.outputs,
    cost: 1,
    glsl: ({ condition, ifTrue, ifFalse }) => `${condition} >= 0.5 ? ${ifTrue} : ${ifFalse}`,
  }),
  defineNode({
    id: 'switch',
    title: 'Switch',
    help: 'One of four values, by its number. The index is rounded to the nearest of 0 to 3.',
    keywords: ['index switch', 'multiplexer', 'case', 'pick', 'choose', 'variant'],
    inputs: {
      index: float(0, 0, 3, { step: 1 }),
      a: operand(0.25),
      b: operand(0.5),
      c: operand(0.75),
      d: operand(1),
    },
    outputs: generic.outputs,
    glsl: ({ index, a, b, c, d }) =>
      `${index} < 0.5 ? ${a} : ${index} < 1.5 ? ${b} : ${index} < 2.5 ? ${c} : ${d}`,
  }),
];
