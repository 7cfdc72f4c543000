/** The part of a user's code that its last function needs. */
import { declarationsOf, isQualified } from './declarations.ts';
import type { Declaration, FunctionDeclaration, Variable } from './declarations.ts';
import { withPlacedFaults } from './fault-place.ts';
import { preprocess } from './preprocess.ts';
import { castsFor } from './promotion.ts';
import type { Casts } from './promotion.ts';
import { resolveNames } from './scopes.ts';
import type { Global, Meaning } from './scopes.ts';
import { withoutDeadBranches } from './statements.ts';
import { CodeFault, commentLines } from './tokens.ts';
import type { Part, Token } from './tokens.ts';

export interface CodeModule {
  entry: FunctionDeclaration;
  /** Those that the entry reaches, in the order of the text. */
  declarations: Declaration[];
  /** Also those that it does not reach. */
  everything: Declaration[];
  uniforms: Variable[];
  /** Functions that are declared and never defined, which a wire supplies. */
  fields: FunctionDeclaration[];
  meanings: ReadonlyMap<Token, Meaning>;
  casts: Casts;
  /** Without those that are credits. */
  comments: Token[];
  credits: string[];
  /** The name in each `#include <name>`. */
  includes: Token[];
}

const CREDIT = /\b(licen[sc]ed?|copyright|authors?|credits?|created by|written by)\b|©|\(c\) \d/i;

/** Each round of ordering frees one more level of calls through prototypes. */
const MAX_ROUNDS = 64;

function reachedFrom(entry: Global): Set<Declaration> {
  const reached = new Set([entry]);
  // A Set's iterator also visits what is added on the way.
  for (const global of reached) for (const used of global.uses) reached.add(used);
  return new Set([...reached].flatMap(({ declarations }) => declarations));
}

/**
 * With each function's prototypes and overloads together, after all that they use, as exporters
 * expect. Where overloads call in a circle, the text's own order stays.
 */
export function inCallOrder({ declarations, meanings }: CodeModule): Declaration[] {
  const waiting = new Set(declarations.map(({ name }) => meanings.get(name) as Global));
  const ordered: Declaration[] = [];
  for (let round = 0, before = 0; waiting.size !== before && round < MAX_ROUNDS; round++) {
    before = waiting.size;
    for (const global of waiting) {
      if ([...global.uses].some((used) => used !== global && waiting.has(used))) continue;
      ordered.push(...global.declarations);
      waiting.delete(global);
    }
  }
  return waiting.size > 0 ? declarations : ordered;
}

/** Comments on consecutive lines with no code between them. */
function paragraphsOf(comments: readonly Token[]): Token[][] {
  const paragraphs: Token[][] = [];
  comments.forEach((comment, index) => {
    const before = comments[index - 1];
    const follows =
      before?.part === comment.part &&
      before.startsLine &&
      comment.startsLine &&
      before.line + 1 === comment.line;
    if (follows) paragraphs.at(-1)?.push(comment);
    else paragraphs.push([comment]);
  });
  return paragraphs;
}

/** A text's opening comments, and any others that name an author or a licence. */
function creditsAmong(comments: readonly Token[], tokens: readonly Token[]): Token[][] {
  const starts = new Map(tokens.toReversed().map(({ part, offset }) => [part, offset]));
  return paragraphsOf(comments).filter((paragraph) =>
    paragraph.some(
      ({ part, offset, text, startsLine }) =>
        offset < (starts.get(part) ?? Infinity) || (startsLine && CREDIT.test(text)),
    ),
  );
}

export function creditText(comments: readonly string[]): string {
  const lines = comments.flatMap(commentLines).map((line) => line.replace(/^ ?(\*(?= |$) ?)?/, ''));
  return lines.join('\n').replace(/^\s*\n|\s+$/g, '');
}

/** Throws a CodeFault. */
export function readModule(parts: readonly Part[]): CodeModule {
  const text = preprocess(parts);
  const { tokens, comments: all, includes } = text;
  const comments = all.filter(({ part }) => part.port !== undefined);
  const resolved = withPlacedFaults(text, () =>
    resolveNames(declarationsOf(withoutDeadBranches(tokens))),
  );
  const { meanings } = resolved;
  const entry = resolved.declarations.findLast(({ kind }) => kind === 'function');
  if (entry?.kind !== 'function')
    throw new CodeFault('Write a function, such as: float wave(vec2 uv) { return sin(uv.x); }', {
      part: parts.at(-1) as Part,
      line: 1,
    });

  const reached = reachedFrom(meanings.get(entry.name) as Global);
  const declarations = resolved.declarations.filter((declaration) => reached.has(declaration));
  const isField = (declaration: Declaration): declaration is FunctionDeclaration => {
    const all = (meanings.get(declaration.name) as Global).declarations;
    return all[0] === declaration && all.every(({ kind }) => kind === 'prototype');
  };
  const credits = creditsAmong(comments, tokens);
  const credited = new Set(credits.flat());
  return {
    entry,
    declarations,
    everything: resolved.declarations,
    uniforms: declarations.filter((item): item is Variable => isQualified(item, 'uniform')),
    fields: declarations.filter(isField),
    meanings,
    includes,
    casts: castsFor(declarations, resolved),
    comments: comments.filter((comment) => !credited.has(comment)),
    credits: credits
      .map((paragraph) => creditText(paragraph.map(({ text }) => text)))
      .filter(Boolean),
  };
}
