import { expect, test } from 'vitest';
import { postOrder } from '../../../src/shader/post-order.ts';
import { library } from '../../../src/library/library.ts';

const callers = import.meta.glob(
  ['../../../nodes/**/*.ts', '../../../src/{compiler,definition,export,language}/**/*.ts'],
  { eager: true, query: '?raw', import: 'default' },
);

const includesOf = (text) => text.match(/(?<=^#include <)\w+/gm) ?? [];
const withoutComments = (text) => text.replace(/\/\*[^]*?\*\/|\/\/.*|^#include.*/gm, '');
const namesIn = (text) =>
  [...new Set(withoutComments(text).match(/\w+/g))].filter((name) => library.glsl.has(name));
const files = [...library.glsl];

test('each file defines what it is named after, and nothing else', () => {
  const defined = (text) =>
    new Set(
      [...withoutComments(text).matchAll(/^(?:const )?\w+(?:\[\d*\])? (\w+)/gm)].map(
        (match) => match[1],
      ),
    );
  expect(files.map(([, text]) => [...defined(text)].join())).toEqual(files.map(([name]) => name));
});

test('each file includes exactly what it uses', () => {
  const listing = (namesOf) =>
    files.map(
      ([name, text]) =>
        `${name}: ${namesOf(text)
          .filter((other) => other !== name)
          .sort()}`,
    );
  expect(listing(includesOf)).toEqual(listing(namesIn));
});

test('each file is used by a node or the compiler, or by one that is', () => {
  const used = new Set(
    postOrder(Object.values(callers).flatMap(namesIn), (name) =>
      includesOf(library.glsl.get(name)),
    ),
  );
  expect([...library.glsl.keys()].filter((name) => !used.has(name))).toEqual([]);
});
