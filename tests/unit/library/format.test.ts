import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { compile } from '../../../src/compiler/compile.ts';
import { FORMAT_VERSION } from '../../../src/graph/document.ts';
import { MIGRATIONS } from '../../../src/graph/file/migrations.ts';
import { parseDocument } from '../../../src/graph/file/parse.ts';
import { serializeDocument } from '../../../src/graph/file/serialize.ts';
import { library } from '../../../src/library/library.ts';
import { templates } from '../../../src/library/templates.ts';
import { LOCK_FOLDER, lockedFacts, portFacts } from '../../../src/tools/format-lock.ts';

const missingFrom = (facts, wanted) => [...wanted].filter((fact) => !facts.includes(fact));
const stored = Array.from(
  { length: FORMAT_VERSION },
  (_, i) => `tests/fixtures/format-${i + 1}`,
).flatMap((folder) =>
  readdirSync(folder)
    .filter((name) => name.endsWith('.tidewire.json'))
    .map((name) => `${folder}/${name}`),
);

test('no node, port, option or default of this format has changed', () => {
  expect(
    missingFrom(portFacts(), lockedFacts()),
    'Stored graphs rely on these. Keep them, or raise FORMAT_VERSION and add a migration',
  ).toEqual([]);
});

test('every node and template is locked', () => {
  expect(missingFrom(lockedFacts(), portFacts()), 'Run npm run lock-format').toEqual([]);
  expect(
    missingFrom(
      stored,
      [...templates.keys()].map((id) => `${LOCK_FOLDER}/${id}.tidewire.json`),
    ),
    'Run npm run lock-format',
  ).toEqual([]);
});

test('every earlier format has a migration', () => {
  expect(MIGRATIONS).toHaveLength(FORMAT_VERSION - 1);
});

test.each(stored)('%s opens whole', (file) => {
  const text = readFileSync(file, 'utf8');
  const { document: doc, diagnostics } = parseDocument(text);
  expect([...diagnostics, ...compile(doc, library).diagnostics]).toEqual([]);
  if (file.startsWith(LOCK_FOLDER))
    expect(JSON.parse(serializeDocument(doc))).toEqual(JSON.parse(text));
});
