import { randomBytes } from 'node:crypto';
import { deflateSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { graphLink, linkedGraph } from '../../../src/graph/file/serialize-link.ts';

const EDITOR = 'https://example.com/tools/tidewire/';
const doc = { tidewire: 1, name: '波 "é" </script>', nodes: { a: { type: 'uv', at: [1, 2] } } };
const withAsset = (bytes) => ({
  ...doc,
  assets: { a: { name: 'sea.png', data: `data:;base64,${randomBytes(bytes).toString('base64')}` } },
});

test('a link carries the graph in its fragment', async () => {
  const { url, problem } = await graphLink(doc, `${EDITOR}#graph=older`);
  expect(url).toMatch(/^https:\/\/example\.com\/tools\/tidewire\/#graph=[\w-]+$/);
  expect(problem).toBeUndefined();
  expect(await linkedGraph(url)).toEqual({ document: doc, diagnostics: [] });
  expect(await linkedGraph(`${EDITOR}#top`)).toBeUndefined();
});

test('assets that make it long are named', async () => {
  const long = await graphLink(withAsset(50_000), EDITOR);
  expect(long.problem).toMatch(/"sea\.png".*may cut it/);
  expect((await linkedGraph(long.url)).document.assets.a.name).toBe('sea.png');
  expect(await graphLink(withAsset(900_000), EDITOR)).toEqual({
    problem: expect.stringMatching(/"sea\.png".*too long/),
  });
});

test('a cut, mistyped or overblown link is refused', async () => {
  const { url } = await graphLink(doc, EDITOR);
  const overblown = deflateSync(Buffer.alloc(101 * 2 ** 20, ' ')).toString('base64url');
  for (const damaged of [url.slice(0, -9), `${url}%%`, '#graph=']) {
    expect((await linkedGraph(damaged)).diagnostics).toMatchObject([{ code: 'bad-link' }]);
  }
  expect((await linkedGraph(`#graph=${overblown}`)).diagnostics[0].message).toContain(
    'over 100 MB',
  );
});
