import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { compile } from '../../../src/compiler/compile.ts';
import { withAllPlaced } from '../../../src/editor/model/tidy.ts';
import { MAX_FILE_BYTES, outgrowsFile } from '../../../src/graph/file/file-limit.ts';
import { parseDocument } from '../../../src/graph/file/parse.ts';
import { salvageDocument } from '../../../src/graph/file/salvage.ts';
import { serializeDocument } from '../../../src/graph/file/serialize.ts';
import { library } from '../../../src/library/library.ts';
import { compile as compileFile } from '../../../src/package/compiler.ts';

const SOUND = `{
  "tidewire": 1,
  "size": [800, 600],
  "parameters": { "gain": { "type": "float", "label": "2", "value": 1, "min": -1, "step": 0.5 } },
  "nodes": {
    "coords": { "type": "uv", "at": [0, 10], "collapsed": true },
    "twice": { "type": "subgraph:twice", "inputs": { "value": { "parameter": "gain" } } },
    "result": { "type": "output", "inputs": { "color": { "from": "twice.out" } } }
  },
  "frames": { "all": { "title": "All", "nodes": ["coords", "twice"] } },
  "subgraphs": { "twice": { "name": "Twice", "inputs": { "value": { "max": 3 } }, "outputs": { "out": {} }, "nodes": {
    "in": { "type": "subgraph-input" },
    "sum": { "type": "add", "inputs": { "a": { "from": "in.value" }, "b": 2 } },
    "out": { "type": "subgraph-output", "inputs": { "out": { "from": "sum.out" } } }
  } } }
}`;

test('numbers and switches in quotes count as themselves, and text stays text', () => {
  const quoted = SOUND.replace(/(?<=[ [])(-?[\d.]+|true)(?=[,\] ])/g, '"$1"');
  expect(quoted).toContain('"at": ["0", "10"], "collapsed": "true"');
  const { document, diagnostics } = parseDocument(quoted);
  expect(diagnostics).toEqual([]);
  expect(document).toMatchObject({
    tidewire: 1,
    size: [800, 600],
    parameters: { gain: { label: '2', min: -1, step: 0.5 } },
    nodes: { coords: { at: [0, 10], collapsed: true } },
    subgraphs: { twice: { inputs: { value: { max: 3 } } } },
  });
  expect(compileFile(quoted)).toEqual(compileFile(SOUND));
});

test.each(['"1,5"', '"1e999"', '""', '"0x10"'])('%s is not taken for a number', (text) => {
  expect(parseDocument(SOUND.replace('-1', text)).diagnostics).toMatchObject([
    { code: 'bad-shape', line: 4 },
  ]);
});

test.each([
  ['"uv"', '"vu"', 6, '"type": "vu"'],
  ['"twice.out"', '"twise.out"', 8, '"color"'],
  ['"color"', '"colour"', 8, '"colour"'],
  ['"b": 2', '"b": "two"', 13, '"b"'],
  ['"in.value"', '"sum.out"', 13, '"a"'],
  ['"value": 1', '"value": "#ff"', 4, '"value"'],
  ['"output"', '"add"', 5, '"nodes"'],
  ['"tidewire": 1,', '', 1, '{'],
])('%s as %s is reported on line %i', (right, wrong, line, start) => {
  const text = SOUND.replace(right, wrong);
  const column = text.split('\n')[line - 1].indexOf(start) + 1;
  const { diagnostics } = compileFile(text.replaceAll('\n', '\r\n'));
  expect(diagnostics).toContainEqual(expect.objectContaining({ line, column }));
  expect(diagnostics.filter((each) => !each.line || !each.column)).toEqual([]);
});

describe('the sound part of a damaged file', () => {
  test.each([
    ['[0, 10]', '[0]', 6, 'It is', (doc) => delete doc.nodes.coords.at],
    ['"uv"', '[]', 6, '"nodes.coords" is', (doc) => delete doc.nodes.coords],
    [
      '"twice.out"',
      '{}',
      8,
      '"nodes.result.inputs.color" is',
      (doc) => (doc.nodes.result.inputs = {}),
    ],
    ['"float"', '"flaot"', 4, '"parameters.gain" is', (doc) => delete doc.parameters.gain],
    ['["coords", ', '["coords", null, ', 10, 'It is', () => {}],
    ['    "result"', '"coords": { "type": "time" },\n"result"', 8, 'first is kept', () => {}],
    ['true },', 'true }', 7, 'may be missing', () => {}],
    [/\n {2}} } }\n}$/, '', 14, 'may be missing', () => {}],
  ])('%s as %s', (right, wrong, line, outcome, setAside) => {
    const text = SOUND.replace(right, wrong);
    const expected = JSON.parse(SOUND);
    setAside(expected);
    expect(parseDocument(text).document).toBeUndefined();
    const { document, damage } = salvageDocument(text);
    expect(document).toEqual(expected);
    expect(damage).toMatchObject([{ line, outcome: expect.stringContaining(outcome) }]);
  });

  test.each([
    SOUND.replace('"tidewire": 1', '"tidewire": 2'),
    '{ "tidewire": 1, "nodes": [] }',
    '{ "tidewire": 1, "nodes": { "a": 1 } }',
    '// nothing',
    '['.repeat(100_000),
  ])('is nothing where the file is newer or has no sound node: %#', (text) => {
    expect(salvageDocument(text)).toBeUndefined();
  });

  test('is always a sound file that the editor can lay out and compile', () => {
    const insert = fc.constantFrom('', '{', '}', '[', ']', '"', ',', ':', 'null', '1e999', '\n');
    const cuts = fc.array(fc.tuple(fc.nat(), fc.nat(12), insert), { minLength: 1, maxLength: 4 });
    let salvaged = 0;
    const property = fc.property(fc.constant(SOUND), fc.noBias(cuts), (text, changes) => {
      for (const [at, length, piece] of changes)
        text = text.slice(0, at % text.length) + piece + text.slice((at % text.length) + length);
      const salvage = salvageDocument(text);
      if (!salvage) return;
      salvaged++;
      expect(salvage.damage.length > 0).toBe(!parseDocument(text).document);
      expect(parseDocument(serializeDocument(salvage.document)).document).toBeDefined();
      compile(withAllPlaced(salvage.document, library), library);
    });
    fc.assert(property, { seed: 8, numRuns: 300 });
    expect(salvaged).toBeGreaterThan(150);
  });
});

describe('limits', () => {
  test('a file over 100 MB is refused, and so is one of too many values', () => {
    expect(parseDocument(new Uint8Array(MAX_FILE_BYTES + 1)).diagnostics).toMatchObject([
      { code: 'too-large', message: expect.stringContaining('100 MB') },
    ]);
    expect(parseDocument(`[${'0,'.repeat(3_000_000)}]`).diagnostics).toMatchObject([
      { code: 'too-large', message: expect.stringContaining('3,000,000 values') },
    ]);
  });

  test('assets may not grow past what a file can hold, but may shrink', () => {
    const holding = (...sizes) => ({
      assets: { ...sizes.map((size) => ({ data: 'A'.repeat(size * 2 ** 20) })) },
    });
    expect(outgrowsFile(holding(50), holding(50, 45))).toBe(false);
    expect(outgrowsFile(holding(50), holding(50, 47))).toBe(true);
    expect(outgrowsFile(holding(98, 1), holding(98))).toBe(false);
  });
});
