/** What stored graphs rely on: each node's id, and the name, kind and default of each port. */
import { mkdirSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { InputPort } from '../definition/ports.ts';
import { FORMAT_VERSION } from '../graph/document.ts';
import { serializeDocument } from '../graph/file/serialize.ts';
import { library } from '../library/library.ts';
import { templates } from '../library/templates.ts';

export const LOCK_FOLDER = `tests/fixtures/format-${FORMAT_VERSION}`;
const RELEASED_PORTS = join(LOCK_FOLDER, 'ports.txt');
/** What has come since the format was released, so that the release's own record never changes. */
const ADDED_PORTS = `${LOCK_FOLDER}-added-ports.txt`;

function inputFacts(port: InputPort): string[] {
  const fallback = `= ${JSON.stringify(port.default ?? null)}`;
  if (port.read !== 'setting') return [`${port.type} ${fallback}`];
  const options = port.control.kind === 'choice' ? port.control.options : [];
  return [`${port.control.kind} ${fallback}`, ...options.map((option) => `may be ${option}`)];
}

/** One line for each fact, so that adding a port or an option changes no other line. */
export function portFacts(): string[] {
  return [...library.nodes.values()].flatMap(({ id, inputs, outputs }) => [
    ...Object.entries(inputs).flatMap(([name, port]) =>
      inputFacts(port).map((fact) => `${id} takes ${name} ${fact}`),
    ),
    ...Object.entries(outputs).map(([name, { type }]) => `${id} gives ${name} ${type}`),
  ]);
}

function factsIn(file: string): string[] {
  return existsSync(file) ? readFileSync(file, 'utf8').split(/\r?\n/).filter(Boolean) : [];
}

export function lockedFacts(): string[] {
  return [...factsIn(RELEASED_PORTS), ...factsIn(ADDED_PORTS)];
}

/** It only ever adds: what a version has promised stays promised. */
export function extendLock(): void {
  mkdirSync(LOCK_FOLDER, { recursive: true });
  const released = new Set(factsIn(RELEASED_PORTS));
  const added = [...new Set([...lockedFacts(), ...portFacts()])].filter(
    (fact) => !released.has(fact),
  );
  writeFileSync(released.size > 0 ? ADDED_PORTS : RELEASED_PORTS, `${added.sort().join('\n')}\n`);
  for (const [id, doc] of templates) {
    const file = join(LOCK_FOLDER, `${id}.tidewire.json`);
    if (!existsSync(file)) writeFileSync(file, serializeDocument(doc));
  }
}
