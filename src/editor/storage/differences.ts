import { isEqual } from '../../graph/editing/diff.ts';
import { own } from '../../graph/document.ts';
import type { GraphDocument } from '../../graph/document.ts';

const MOST_NAMED = 3;

type Named = Record<string, { label?: string; name?: string; at?: unknown }>;

function namesOfChanged(a: Named = {}, b: Named = {}): string[] {
  const content = (item: Named[string] | undefined): unknown => item && { ...item, at: 0 };
  return Object.entries({ ...a, ...b })
    .filter(([id]) => !isEqual(content(own(a, id)), content(own(b, id))))
    .map(([id, { label, name }]) => label || name || id);
}

/** A few words on what sets a version apart from the present one. */
export function differences(version: GraphDocument, present: GraphDocument): string {
  const parts = ['parameters', 'nodes', 'subgraphs', 'assets'] as const;
  const names = [...new Set(parts.flatMap((part) => namesOfChanged(version[part], present[part])))];
  if (names.length === 0)
    return isEqual(version, present) ? 'The same as now' : 'Differs in layout, text or size';
  const more = names.length > MOST_NAMED ? ` and ${names.length - MOST_NAMED} more` : '';
  return `Differs in ${names.slice(0, MOST_NAMED).join(', ')}${more}`;
}
