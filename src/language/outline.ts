/** What a shader declares and what it expects, which tell its host apart. */
import { declarationsOf } from './declarations.ts';
import type { Variable } from './declarations.ts';
import { withPlacedFaults } from './fault-place.ts';
import { tokensOf } from './declarations.ts';
import { preprocess } from './preprocess.ts';
import { resolveNames } from './scopes.ts';
import type { Part, Token } from './tokens.ts';

export interface Outline {
  /** The user's own globals, in both stages. */
  variables: Variable[];
  /** The names that it uses and does not declare. */
  free: ReadonlySet<string>;
  /** The names in its `#include <name>` lines. */
  includes: ReadonlySet<string>;
  comments: Token[];
}

/** Throws a CodeFault. */
export function outlineOf(parts: readonly Part[]): Outline {
  const text = preprocess(parts);
  const { tokens, comments, includes } = text;
  const all = withPlacedFaults(text, () => declarationsOf(tokens));
  const { declarations, meanings } = withPlacedFaults(text, () => resolveNames(all));
  const free = declarations
    .flatMap(tokensOf)
    .filter((token) => token.kind === 'name' && !meanings.has(token));
  return {
    variables: all.filter(
      (item): item is Variable => item.kind === 'variable' && item.name.part.port !== undefined,
    ),
    free: new Set(free.map(({ text }) => text)),
    includes: new Set(includes.map(({ text }) => text)),
    comments,
  };
}
