import { expect, test } from 'vitest';
import { templates } from '../../../src/library/templates.ts';
import { filterInShaders } from '../../../src/runtime/float-filtering.ts';
import { planOf } from '../../support/graphs.ts';

test('no template loses precision on a device that cannot filter 32-bit targets', () => {
  const lossy = [...templates].filter(([, doc]) => filterInShaders(planOf(doc)).isLossy);
  expect(lossy.map(([id]) => id)).toEqual([]);
});
