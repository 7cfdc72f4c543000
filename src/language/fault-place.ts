/** A user's unfinished code can make ours, which follows it, the first that fails to read. */
import { declarationsOf } from './declarations.ts';
import type { Preprocessed } from './preprocess.ts';
import { CodeFault, findOutside } from './tokens.ts';
import type { Token } from './tokens.ts';

/** Moves a fault that `read` finds in our code to the user's line that causes it. */
export function withPlacedFaults<T>({ tokens, includes }: Preprocessed, read: () => T): T {
  try {
    return read();
  } catch (fault) {
    if (!(fault instanceof CodeFault) || fault.port !== undefined) throw fault;
    const written = tokens.filter(({ part }) => part.port !== undefined);
    const texts = [...new Set(written.map(({ part }) => part))].map((part) =>
      written.filter((token) => token.part === part),
    );
    texts.forEach(checkBrackets);
    for (const text of texts) declarationsOf(text);
    throw new CodeFault(fault.message, includes[0] ?? written.at(-1));
  }
}

function checkBrackets(tokens: readonly Token[]): void {
  const stray = tokens[findOutside(tokens, 0)];
  if (stray) throw new CodeFault(`This "${stray.text}" closes nothing.`, stray);
}
