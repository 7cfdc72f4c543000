import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { nodeReference } from '../../../src/tools/node-reference.ts';

test('docs/nodes.md is current', () => {
  const written = readFileSync(new URL('../../../docs/nodes.md', import.meta.url), 'utf8');
  expect(written.split(/\r?\n/), 'Run npm run docs:nodes').toEqual(nodeReference().split('\n'));
});
