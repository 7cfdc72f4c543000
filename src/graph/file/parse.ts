import type { Diagnostic } from '../diagnostic.ts';
import { FORMAT_VERSION } from '../document.ts';
import type { GraphDocument } from '../document.ts';
import { migrate } from './migrations.ts';
import type { JsonObject } from './migrations.ts';
import { parseJson, valueAt } from './parse-json.ts';
import type { ParsedJson } from './parse-json.ts';
import { decodeText, ParseFault } from './parse-text.ts';
import type { Source } from './parse-text.ts';
import { isJsonObject, shapeIssues } from './schema.ts';
import type { ShapeIssue } from './schema.ts';
import { unquoted } from './unquoted.ts';

export interface ParseResult {
  /** Missing if any diagnostic is an error. */
  document?: GraphDocument;
  diagnostics: Diagnostic[];
}

/** More faults than these help nobody. */
const MAX_DIAGNOSTICS = 50;

export function inCurrentVersion({ value, locate }: ParsedJson): JsonObject {
  if (!isJsonObject(value) || !('tidewire' in value)) {
    const message = `This is not a Tidewire graph: it lacks "tidewire": ${FORMAT_VERSION} at its top level.`;
    throw new ParseFault('not-a-graph', message, locate([]));
  }
  const version = unquoted(value.tidewire);
  if (typeof version !== 'number' || !Number.isInteger(version) || version < 1) {
    const message = `"tidewire" must be the format's version, the number ${FORMAT_VERSION}.`;
    throw new ParseFault('bad-version', message, locate(['tidewire']));
  }
  if (version > FORMAT_VERSION) {
    const message = `A newer Tidewire wrote this file in format ${version}, and this one reads up to format ${FORMAT_VERSION}. Update Tidewire to open it.`;
    throw new ParseFault('newer-version', message, locate(['tidewire']));
  }
  return migrate(value, version);
}

/** In these, null stands for something that was lost, such as a NaN, rather than left out. */
const COLLECTIONS = /^(nodes|inputs|outputs|parameters|frames|notes|subgraphs|assets)$/;

/** Mends what has only one meaning: a number or switch in quotes, and null for a key left out. */
export function settledIssues(file: JsonObject): ShapeIssue[] {
  const issues = shapeIssues(file);
  const faults = issues.filter(({ kind }) => kind === 'bad-shape');
  for (const { keys } of faults) {
    const value = valueAt(file, keys);
    if (value === undefined) continue;
    const [holder, key] = [valueAt(file, keys.slice(0, -1)) as JsonObject, keys.at(-1)!];
    if (value === null && !COLLECTIONS.test(String(keys.at(-2)))) delete holder[key];
    else holder[key] = Array.isArray(value) ? value.map(unquoted) : unquoted(value);
  }
  return faults.length > 0 ? shapeIssues(file) : issues;
}

function read(text: string): ParseResult {
  const json = parseJson(text);
  const file = inCurrentVersion(json);
  const issues = settledIssues(file);
  const faults = issues.filter(({ kind }) => kind === 'bad-shape');
  const diagnostics = [...faults, ...issues.filter(({ kind }) => kind === 'unknown-key')]
    .slice(0, MAX_DIAGNOSTICS)
    .map(({ kind, keys, message }): Diagnostic => ({
      severity: kind === 'bad-shape' ? 'error' : 'warning',
      code: kind,
      message,
      ...(keys[0] === 'nodes' && keys.length > 1 && { path: [String(keys[1])] }),
      ...json.locate(keys),
    }));
  if (faults.length > 0) return { diagnostics };
  return { document: file as unknown as GraphDocument, diagnostics };
}

/** Reads a graph file. Give it bytes where you have them, so that UTF-16 is recognised. */
export function parseDocument(source: Source): ParseResult {
  try {
    return read(decodeText(source));
  } catch (error) {
    if (!(error instanceof ParseFault)) throw error;
    const { code, message, place } = error;
    return { diagnostics: [{ severity: 'error', code, message, ...place }] };
  }
}
