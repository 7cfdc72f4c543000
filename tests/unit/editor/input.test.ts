import { describe, expect, test } from 'vitest';
import { wheelDetector } from '../../../src/editor/canvas/scroll.ts';
import { formatNumber, parseNumber } from '../../../src/editor/controls/numbers.ts';
import { keyNames, matchesKeys } from '../../../src/editor/ui/keys.ts';
import { search } from '../../../src/editor/ui/search.ts';
import { library } from '../../../src/library/library.ts';

test.each([
  ['0,5', 0.5],
  [' -.5 ', -0.5],
  ['−2', -2],
  ['1e21', 1e21],
  ['1 / 4', 0.25],
  ['1/0', undefined],
  ['1e999', undefined],
  ['0x10', undefined],
  ['1,000.5', undefined],
  ['', undefined],
])('%j is read as %s', (text, value) => expect(parseNumber(text)).toBe(value));

test.each([
  [0.1 + 0.2, '0.3'],
  [12345.6, '12346'],
  [1e-7, '1e-7'],
  [-1e21, '-1e21'],
])('%s is shown as %s', (value, text) => expect(formatNumber(value)).toBe(text));

describe('shortcuts', () => {
  const press = (key: string, code: string, ...held: string[]) => ({
    key,
    code,
    ...Object.fromEntries(
      ['ctrl', 'meta', 'shift', 'alt'].map((name) => [`${name}Key`, held.includes(name)]),
    ),
  });

  test('Mod is Command on a Mac and Ctrl elsewhere', () => {
    const matches = (held: string) =>
      [true, false].map((isMac) => matchesKeys(press('z', 'KeyZ', held), 'Mod+Z', isMac));
    expect([matches('meta'), matches('ctrl')]).toEqual([
      [true, false],
      [false, true],
    ]);
    expect(keyNames('Mod+Shift+Z', true)).toEqual(['⌘', '⇧', 'Z']);
  });

  test('follow the letter on a Latin layout, and the key on any other', () => {
    expect(matchesKeys(press('y', 'KeyZ', 'ctrl'), 'Mod+Z', false)).toBe(false);
    expect(matchesKeys(press('я', 'KeyZ', 'ctrl'), 'Mod+Z', false)).toBe(true);
    expect(matchesKeys(press('ø', 'KeyO', 'alt'), 'Alt+O', true)).toBe(true);
    expect(matchesKeys(press('+', 'Equal', 'shift'), '+', false)).toBe(true);
  });
});

test('a fast swipe on a trackpad does not turn into a wheel halfway', () => {
  const isWheel = wheelDetector();
  const scroll = (deltaY: number, timeStamp: number, deltaMode = 0) =>
    isWheel({ deltaX: 0, deltaY, deltaMode, timeStamp });
  expect([scroll(2, 0), scroll(30, 16), scroll(120, 32)]).toEqual([false, false, false]);
  expect([scroll(100, 1000), scroll(3, 2000, 1)]).toEqual([true, true]);
});

describe('search', () => {
  const nodes = [...library.nodes.values()];
  test('finds every node first by its own title', () => {
    expect(nodes.filter(({ title }) => search(nodes, title)[0].title !== title)).toEqual([]);
  });

  test.each([
    ['lerp', 'mix'],
    ['color', 'color'],
    ['noise value', 'value-noise'],
    ['smthstp', 'smoothstep'],
    ['qqqq', undefined],
  ])('%s finds %s', (query, id) => expect(search(nodes, query)[0]?.id).toBe(id));
});
