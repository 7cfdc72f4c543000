import { closest, distance } from 'fastest-levenshtein';

export interface Diagnostic {
  severity: 'error' | 'warning';
  /** A stable kebab-case name for the kind of fault, such as `type-mismatch`. */
  code: string;
  /** Names the cause. It does not repeat the node's id, which is in `path`. */
  message: string;
  /** Node ids from the top-level graph down through subgraph instances. */
  path?: readonly string[];
  port?: string;
  /** The key of the parameter at fault. */
  parameter?: string;
  /** For faults in a file's text; both count from 1. */
  line?: number;
  column?: number;
}

/** ` Did you mean "x"?` when a candidate is close to `word`, else nothing. */
export function didYouMean(word: string, candidates: Iterable<string>): string {
  const choices = [...candidates];
  if (choices.length === 0) return '';
  const lowered = word.toLowerCase();
  const best = closest(lowered, choices);
  const isClose = distance(lowered, best.toLowerCase()) <= Math.max(2, word.length / 3);
  return isClose ? ` Did you mean "${best}"?` : '';
}
