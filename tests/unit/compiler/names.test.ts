import { expect, test } from 'vitest';
import { Namespace } from '../../../src/compiler/glsl/names.ts';

test.each(['image', 'sampler', 'mat', 'unpacked'])('"%s" can be claimed many times', (wish) => {
  const space = new Namespace(() => false);
  const names = Array.from({ length: 4 }, () => space.claim(wish));
  expect(new Set(names).size).toBe(4);
  expect(names.filter((name) => space.isReserved(name))).toEqual([]);
});
