import { describe, expect, test } from 'vitest';
import { FORMAT_VERSION } from '../../../src/graph/document.ts';
import { migrate, MIGRATIONS } from '../../../src/graph/file/migrations.ts';
import { parseDocument } from '../../../src/graph/file/parse.ts';
import { serializeDocument } from '../../../src/graph/file/serialize.ts';

const graph = {
  tidewire: 1,
  name: 'Marée 波',
  nodes: {
    coords: { type: 'uv', at: [0, 0] },
    result: { type: 'output', inputs: { color: { from: 'coords.out' } } },
  },
};
const text = JSON.stringify(graph, null, 2);
const withNodes = (nodes) => `{\n"tidewire": 1,\n"nodes": {\n${nodes}\n}\n}`;

describe('files as people save them', () => {
  test.each([
    ['UTF-8 bytes', Buffer.from(text)],
    ['an ArrayBuffer', new TextEncoder().encode(text).buffer],
    ['a byte-order mark', Buffer.from(`\uFEFF${text}`)],
    ['a byte-order mark in a string', `\uFEFF${text}`],
    ['UTF-16 LE', Buffer.from(`\uFEFF${text}`, 'utf16le')],
    ['UTF-16 BE', Buffer.from(`\uFEFF${text}`, 'utf16le').swap16()],
    ['UTF-16 without a mark', Buffer.from(text, 'utf16le')],
    ['CRLF', text.replaceAll('\n', '\r\n')],
    ['comments', `// mine\n${text.replace('"nodes"', '/* here */ "nodes"')}`],
    ['a Markdown fence', `\`\`\`json\n${text}\n\`\`\`\n`],
    ['null for a key left out', text.replace('"type"', '"label": null, "type"')],
    ['trailing commas', text.replace(/\n}$/, ',\n}')],
  ])('%s', (_, source) => {
    expect(parseDocument(source)).toEqual({ document: graph, diagnostics: [] });
  });
});

describe('faults', () => {
  test.each([
    ['', 'syntax', /empty/],
    ['[]', 'not-a-graph', /not a Tidewire graph/],
    ['{"nodes": {}}', 'not-a-graph', /"tidewire": 1/],
    ['{"tidewire": "one", "nodes": {}}', 'bad-version', /the number 1/],
    ['{"tidewire": 2, "nodes": []}', 'newer-version', /Update Tidewire/],
    ['{"tidewire": 1}', 'bad-shape', /"nodes" is missing/],
    ['{"tidewire": 1, "nodes": []}', 'bad-shape', /"nodes" must be an object/],
    ['{"tidewire": 1, "nodes": {}, "size": [0, 5]}', 'bad-shape', /whole pixels/],
    [
      '{"tidewire": 1, "nodes": {}, "parameters": {"a": {"type": "Float", "value": 1}}}',
      'bad-shape',
      /Did you mean "float"\?$/,
    ],
    ['{"tidewire": 1, "nodes": {', 'syntax', /file ends here/],
    ['{“tidewire”: 1}', 'syntax', /straight double quotes/],
    ['{\u00a0"tidewire": 1}', 'syntax', /U\+00A0/],
    ['{"tidewire": NaN}', 'syntax', /finite number/],
    ['{"tidewire": 1e999}', 'syntax', /too large/],
    ['['.repeat(100_000), 'syntax', /too deeply/],
  ])('%#', (source, code, message) => {
    const { document, diagnostics } = parseDocument(source);
    expect(document).toBeUndefined();
    expect(diagnostics).toMatchObject([
      { severity: 'error', code, message: expect.stringMatching(message) },
    ]);
  });

  test.each([
    ['"a": { "type": "uv" }\n  "b": {}', { code: 'syntax', line: 5, column: 3 }],
    ['"a": { "type": "uv" },\n "a": {}', { code: 'duplicate-id', line: 5, column: 2 }],
    ['"a": { "type": 3 }', { code: 'bad-shape', path: ['a'], line: 4, column: 8 }],
    ['"constructor": {}', { code: 'bad-shape', path: ['constructor'], line: 4, column: 1 }],
    ['"a": { "type": "x", "inputs": { "b": null } }', { code: 'bad-shape', column: 33 }],
    ['"a": { "type": "x", "inputs": { "b": { "from": 1 } } }', { code: 'bad-shape', column: 40 }],
  ])('are placed: %s', (nodes, expected) => {
    expect(parseDocument(withNodes(nodes)).diagnostics).toMatchObject([expected]);
  });

  test('a legacy code page is refused at its first odd byte', () => {
    expect(parseDocument(Buffer.from(text, 'latin1')).diagnostics).toMatchObject([
      { code: 'bad-encoding', line: 3, column: 15 },
    ]);
  });

  test('an asset cannot point at the network', () => {
    const assets = { a: { name: 'a.png', data: 'https://example.com/a.png' } };
    expect(parseDocument(JSON.stringify({ ...graph, assets })).document).toBeUndefined();
  });
});

test('a misspelt key is a warning with a suggestion', () => {
  const { document, diagnostics } = parseDocument(withNodes('"a": { "type": "x", "input": {} }'));
  expect(document).toBeDefined();
  expect(diagnostics).toMatchObject([
    { severity: 'warning', message: expect.stringContaining('Did you mean "inputs"?') },
  ]);
});

test('unknown keys, unknown node types and awkward ids survive opening and saving', () => {
  const source = `{ "tidewire": 1, "studio": { "job": [1, null] }, "nodes": {
    "__proto__": { "type": "future", "mood": 2, "inputs": { "table": { "rows": [] }, "__proto__": 1 } },
    "constructor": { "type": "output", "inputs": { "color": { "from": "__proto__.out" } } } } }`;
  const { document } = parseDocument(source);
  expect(Object.keys(document.nodes)).toEqual(['__proto__', 'constructor']);
  expect(Object.getPrototypeOf(document.nodes)).toBe(Object.prototype);
  expect(JSON.parse(serializeDocument(document))).toEqual(JSON.parse(source));
});

test('migrations run in order from the version of the file', () => {
  const steps = ['a', 'b', 'c'].map((mark) => (file) => ({ ...file, seen: file.seen + mark }));
  expect(migrate({ tidewire: 2, seen: '' }, 2, steps)).toEqual({ tidewire: 4, seen: 'bc' });
  expect(MIGRATIONS).toHaveLength(FORMAT_VERSION - 1);
});
