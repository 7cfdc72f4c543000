/** The sound part of a damaged graph file. */
import type { Diagnostic } from '../diagnostic.ts';
import type { GraphDocument } from '../document.ts';
import type { JsonObject } from './migrations.ts';
import { inCurrentVersion, settledIssues } from './parse.ts';
import { parseJson, valueAt } from './parse-json.ts';
import type { KeyPath } from './parse-json.ts';
import { decodeText, ParseFault } from './parse-text.ts';
import type { Place, Source } from './parse-text.ts';
import type { ShapeIssue } from './schema.ts';

export interface Damage extends Partial<Place>, Pick<Diagnostic, 'message'> {
  /** What was done about it. */
  outcome: string;
}

export interface Salvage {
  document: GraphDocument;
  /** In the order of the file. */
  damage: Damage[];
}

const OUTCOMES: Record<string, string> = {
  'duplicate-id': 'The first is kept, and this one is set aside.',
  'bad-encoding': 'Characters that could not be read show as \uFFFD.',
  syntax: 'What stands here or after it may be missing.',
};

/** A bad value goes alone. A part that it cannot do without takes its owner along, a round later. */
function doomedBy({ keys }: ShapeIssue, file: JsonObject): KeyPath {
  const isLink = keys.at(-3) === 'inputs' && ['from', 'parameter'].includes(String(keys.at(-1)));
  return isLink || valueAt(file, keys) === undefined ? keys.slice(0, -1) : keys;
}

function remove(file: JsonObject, keys: KeyPath): void {
  const [holder, key] = [valueAt(file, keys.slice(0, -1)), keys.at(-1)!];
  if (Array.isArray(holder)) holder.splice(Number(key), 1);
  else if (holder) Reflect.deleteProperty(holder, key);
}

const faultsOf = (file: JsonObject): ShapeIssue[] =>
  settledIssues(file).filter(({ kind }) => kind === 'bad-shape');

/** Removes what is at fault. Gives the paths that went, or nothing if the whole file must. */
function prune(file: JsonObject, faults: ShapeIssue[]): Set<string> | undefined {
  const removed = new Set<string>();
  for (; faults.length > 0; faults = faultsOf(file)) {
    // Backwards, so that taking an item from a list moves none that is still to go.
    for (const keys of faults.map((fault) => doomedBy(fault, file)).reverse()) {
      if (keys.length === 0) return undefined;
      remove(file, keys);
      removed.add(JSON.stringify(keys));
    }
  }
  return removed;
}

function salvage(source: Source): Salvage | undefined {
  const damage: Damage[] = [];
  const tolerate = ({ code, message, place }: ParseFault): void => {
    // One slip in the text raises several faults.
    if (damage.at(-1)?.message === message && code === 'syntax') return;
    damage.push({ message, outcome: OUTCOMES[code]!, ...place });
  };
  const json = parseJson(decodeText(source, tolerate), tolerate);
  const file = inCurrentVersion(json);
  const faults = faultsOf(file);
  const removed = prune(file, faults);
  const document = file as unknown as GraphDocument;
  if (!removed || Object.keys(document.nodes).length === 0) return undefined;
  for (const { keys, message } of faults) {
    const end = keys.findIndex((_, last) => removed.has(JSON.stringify(keys.slice(0, last + 1))));
    const part = JSON.stringify(keys.slice(0, end + 1).join('.'));
    const outcome = `${end === keys.length - 1 ? 'It' : part} is set aside.`;
    damage.push({ message, outcome, ...json.locate(keys) });
  }
  return { document, damage: damage.sort((a, b) => (a.line ?? 0) - (b.line ?? 0)) };
}

/** Nothing if no node can be kept, or if the file is of a newer format. */
export function salvageDocument(source: Source): Salvage | undefined {
  try {
    return salvage(source);
  } catch (error) {
    if (!(error instanceof ParseFault)) throw error;
  }
}
