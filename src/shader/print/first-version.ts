/** Keeps a shader to what GLSL ES 1.00 has where that can be done, and says where it cannot. */
import { tokenize } from '../../language/tokens.ts';
import { construct, withArgs } from '../tree/build.ts';
import type { Expression, Module, Statement } from '../tree/tree.ts';
import {
  eachExpression,
  eachStatement,
  mapArgs,
  mapBodies,
  replaceInBlock,
  routinesInOrder,
} from '../tree/walk.ts';

const INTEGERS = 'integer arithmetic, which noise needs';
const [ARRAYS, LOOPS, NEWER] = ['arrays', 'loops of varying length', 'newer built-in functions'];

const BY_WORD = new Map(
  Object.entries({
    [INTEGERS]: 'uint uvec2 uvec3 uvec4 % << >> & | ^ ~ %= <<= >>= &= |= ^=',
    [LOOPS]: 'while',
    derivatives: 'dFdx dFdy fwidth',
    [NEWER]:
      'transpose inverse determinant outerProduct isnan isinf modf roundEven sinh cosh switch floatBitsToInt',
  }).flatMap(([feature, words]) => words.split(' ').map((word) => [word, feature])),
);

/** There is no `mix` by booleans. Between finite values, weights of 0 and 1 do the same. */
function mixByWeights(part: Expression): Expression {
  const inner = mapArgs(part, mixByWeights);
  const [a, b, weight] = inner.args;
  const isByBooleans =
    inner.kind === 'built-in' && inner.name === 'mix' && weight?.type.scalar === 'bool';
  return isByBooleans && a && b ? withArgs(inner, [a, b, construct(a.type, [weight])]) : inner;
}

function featureOf({ kind, name, type }: Expression): string | undefined {
  if (type.element) return ARRAYS;
  if (type.scalar === 'uint') return INTEGERS;
  if (kind === 'built-in' && type.scalar === 'int' && name !== 'textureSize') return NEWER;
  return kind === 'member' ? undefined : BY_WORD.get(name);
}

/** It counts between constants in its header alone. */
function isCounted(loop: Statement & { kind: 'loop' }): boolean {
  const [start] = loop.start;
  const hasCounter = start?.kind === 'declare' && start.value?.values && loop.step.length === 1;
  const { args, name } = loop.value;
  const hasEnd =
    /^[<>]=?$/.test(name) && hasCounter && args[0]?.variable === start.variable && args[1]?.values;
  return !!hasEnd;
}

/** Users' code has no tree, so only its words can tell. */
function featuresOfText(text: string): string[] {
  const words = tokenize({ text }).filter(({ kind }) => kind !== 'comment');
  return words.flatMap(({ text: word }, at) => {
    const ahead = words.slice(at, at + 11);
    const isArray =
      word === '[' &&
      ahead.slice(1, 4).some((next, step) => next.text === ']' && ahead[step + 2]?.text === '(');
    const isCounting =
      ahead[5]?.kind === 'number' && ahead[9]?.kind === 'number' && ahead[10]?.text === ';';
    return BY_WORD.get(word) ?? (isArray ? ARRAYS : word === 'for' && !isCounting ? LOOPS : []);
  });
}

/** `replaced` has the routines that the caller writes anew for the first version. */
export function forFirstVersion(
  module: Module,
  replaced: readonly string[],
): { module: Module; needs: string[] } {
  const needs = new Set<string | undefined>();
  for (const { name, body, verbatim } of routinesInOrder(module)) {
    if (replaced.includes(name)) continue;
    eachExpression(body, (part) => needs.add(featureOf(part)));
    eachStatement(
      body,
      (statement) => statement.kind === 'loop' && !isCounted(statement) && needs.add(LOOPS),
    );
    for (const feature of featuresOfText(verbatim?.lines.map(({ text }) => text).join('\n') ?? ''))
      needs.add(feature);
  }
  return {
    module: mapBodies(module, ({ name, body }) =>
      replaced.includes(name) ? body : replaceInBlock(body, mixByWeights),
    ),
    needs: [...needs].filter((feature) => feature !== undefined),
  };
}
