/** Finds names that nothing declares, without a driver. */
import { BUILT_IN_TYPE, QUALIFIERS } from '../declarations.ts';
import type { CodeModule } from '../module.ts';
import { tokensOf } from '../declarations.ts';
import { modernName } from '../naming.ts';
import type { Token } from '../tokens.ts';
import { BUILT_IN_FUNCTIONS, BUILT_IN_VARIABLES } from './built-ins.ts';

const KEYWORDS =
  'break case continue default discard do else false for if return struct switch true while';

export const BUILT_IN_NAMES: ReadonlySet<string> = new Set([
  ...KEYWORDS.split(' '),
  ...QUALIFIERS,
  ...BUILT_IN_FUNCTIONS.keys(),
  ...BUILT_IN_VARIABLES.keys(),
]);

/** The first use of each, in the code that the entry reaches. `isKnown` has the names from outside. */
export function unknownNames(
  { declarations, meanings }: CodeModule,
  isKnown: (name: string) => boolean,
): Token[] {
  const found = new Map<string, Token>();
  for (const token of declarations.flatMap(tokensOf)) {
    if (token.kind !== 'name' || meanings.has(token) || found.has(token.text)) continue;
    const name = modernName(token.text);
    if (BUILT_IN_NAMES.has(name) || BUILT_IN_TYPE.test(name) || name.startsWith('gl_Max')) continue;
    if (!isKnown(name)) found.set(name, token);
  }
  return [...found.values()];
}
