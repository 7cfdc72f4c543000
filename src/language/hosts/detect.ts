import { preprocess } from '../preprocess.ts';
import { CodeFault, codeOf } from '../tokens.ts';
import type { Part, Token } from '../tokens.ts';
import { effect, isEffect } from './effect.ts';
import { fragment } from './fragment.ts';
import { userParts, vertexParts } from './host.ts';
import type { Host, HostId, Source } from './host.ts';
import { isfComment } from './isf-header.ts';
import { isf } from './isf.ts';
import { shadertoy } from './shadertoy.ts';
import { transition } from './transition.ts';
import { isBareBody } from './twigl.ts';

export const MAX_CODE_LENGTH = 2_000_000;
export const NO_SOURCE: Source = {
  code: '',
  common: '',
  vertex: '',
  pass: 0,
  lookups: '2d',
  held: [],
};

/** As the compiler will see it or, where its directives are at fault, as it is written. */
function activeCode(parts: readonly Part[]): Token[] {
  try {
    return preprocess(parts).tokens;
  } catch (fault) {
    if (!(fault instanceof CodeFault)) throw fault;
    return parts.flatMap(codeOf);
  }
}

function defines(tokens: readonly Token[], type: string, name: string): boolean {
  return tokens.some(
    ({ text }, index) =>
      text === name && tokens[index - 1]?.text === type && tokens[index + 1]?.text === '(',
  );
}

/** The host that a text was written for. Nothing means that it is a GLSL node's own function. */
export function hostIdOf(source: Source): HostId | undefined {
  if (isfComment(source.code)) return 'isf';
  const parts = userParts(source);
  const written = new Set(parts.flatMap(codeOf).map(({ text }) => text));
  let active: Token[] | undefined;
  const code = (): Token[] => (active ??= activeCode(parts));
  const has = (type: string, name: string): boolean =>
    written.has(name) && defines(code(), type, name);
  if (has('void', 'main')) return 'fragment';
  const readsPictures = written.has('getFromColor') || written.has('getToColor');
  if (readsPictures && has('vec4', 'transition') && !has('void', 'mainImage')) return 'transition';
  if (written.has('mainImage')) return isEffect(code()) ? 'effect' : 'shadertoy';
  return isBareBody(codeOf({ text: source.code })) ? 'fragment' : undefined;
}

/** Throws a CodeFault. */
export function hostOf(source: Source): Host | undefined {
  const parts = [...userParts(source), ...vertexParts(source)];
  const part = parts.find(({ text }) => text.length > MAX_CODE_LENGTH);
  if (part)
    throw new CodeFault('The code is longer than two million characters.', { part, line: 1 });
  const host = hostIdOf(source);
  if (host === 'isf') return isf(source, isfComment(source.code) as Token);
  if (host === 'effect') return effect(source, activeCode(userParts(source)));
  return host && { shadertoy, transition, fragment }[host](source);
}
