import { expect, test } from 'vitest';
import { pack, unpack } from '../../../src/editor/storage/stored-graph.ts';
import { MOST_SNAPSHOTS, thinned } from '../../../src/editor/storage/thinning.ts';

test('after a long day the first snapshot is there, and the others lie closer the later they are', () => {
  let kept = [];
  for (let minute = 0; minute <= 600; minute++) kept = thinned([...kept, minute]);
  expect(kept).toHaveLength(MOST_SNAPSHOTS);
  expect([kept[0], ...kept.slice(-4)]).toEqual([0, 597, 598, 599, 600]);
  for (const [index, time] of kept.slice(1).entries())
    expect(time - kept[index]).toBeLessThanOrEqual(Math.max(1, (600 - kept[index]) / 2));
});

test("an asset's data is stored apart, under a key that outlasts edits and reopening", () => {
  const doc = { tidewire: 1, nodes: {}, assets: { a: { name: 'a', data: 'data:;base64,QUJD' } } };
  const files = new Map();
  const stored = pack(doc, files);
  expect(stored.text).not.toContain('QUJD');
  const reopened = unpack(stored, files);
  expect(reopened).toEqual(doc);
  expect(pack({ ...reopened, name: 'Edited' }, files).files).toEqual(stored.files);
  expect(files.size).toBe(1);
});
