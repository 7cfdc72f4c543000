import { expect, test } from 'vitest';
import { literalDefault } from '../../../src/definition/ports.ts';
import { library } from '../../../src/library/library.ts';

const nodes = [...library.nodes.values()];
const inputs = nodes.flatMap(({ id, inputs }) =>
  Object.entries(inputs).map(([name, port]) => ({ id: `${id}.${name}`, port })),
);
const pixelTests = Object.values(
  import.meta.glob('../../gpu/**/*.test.ts', { eager: true, query: '?raw', import: 'default' }),
).join('\n');

const failing = (items, rule) => items.filter((item) => !rule(item)).map(({ id }) => id);

test.each([
  ['has a kebab-case id', ({ id }) => /^[a-z][a-z\d]*(-[a-z\d]+)*$/.test(id)],
  [
    'has a title of its own',
    ({ id, title }) => title && !nodes.some((other) => other.title === title && other.id !== id),
  ],
  ['has help in sentences', ({ help }) => /^\S+ .*\.$/.test(help)],
  [
    'has keywords, each once',
    ({ keywords = [] }) => keywords.length > 0 && new Set(keywords).size === keywords.length,
  ],
  [
    'has camelCase ports',
    ({ inputs, outputs }) =>
      Object.keys({ ...inputs, ...outputs }).every((name) => /^[a-z][a-zA-Z\d]*$/.test(name)),
  ],
  [
    'calls an only output "out"',
    ({ outputs }) => Object.keys(outputs).length !== 1 || 'out' in outputs,
  ],
  ['is named in a pixel test', ({ id }) => pixelTests.includes(`'${id}'`)],
])('every node %s', (_, rule) => {
  expect(failing(nodes, rule)).toEqual([]);
});

test('every range contains its default', () => {
  const containsDefault = ({ port }) => {
    const { min = -Infinity, max = Infinity } = port.control ?? port;
    const numbers = [literalDefault(port)].flat().filter((part) => typeof part === 'number');
    return min < max && numbers.every((number) => number >= min && number <= max);
  };
  expect(failing(inputs, containsDefault)).toEqual([]);
});

test('every number that shows as a slider has a range', () => {
  const sliders = inputs.filter(
    ({ port }) =>
      port.read === 'value' && port.type === 'float' && typeof port.default === 'number',
  );
  expect(failing(sliders, ({ port }) => port.min !== undefined && port.max !== undefined)).toEqual(
    [],
  );
});

test('every choice offers its default', () => {
  expect(
    failing(inputs, ({ port }) => port.control?.options?.includes(port.default) ?? true),
  ).toEqual([]);
});
