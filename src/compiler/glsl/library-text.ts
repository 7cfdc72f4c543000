import type { Library } from '../../definition/node.ts';
import { postOrder } from '../post-order.ts';

const INCLUDE = /^#include <(\w+)>\n/gm;

export function includesOf(text: string): string[] {
  return [...text.matchAll(INCLUDE)].map((match) => match[1] as string);
}

/** The library functions among `names`, each after those that it includes. */
export function libraryText(names: Iterable<string>, { glsl }: Library): string[] {
  const used = [...names].filter((name) => glsl.has(name)).sort();
  const textOf = (name: string): string => glsl.get(name) ?? '';
  return postOrder(used, (name) => includesOf(textOf(name))).map((name) =>
    textOf(name).replace(INCLUDE, '').trim(),
  );
}
