/** A target of which only the first channel is ever read, unfiltered, need hold only that. */
import type { Expression, Module } from '../../shader/tree/tree.ts';
import { SAMPLER } from '../../shader/tree/types.ts';
import { eachExpression, routinesInOrder } from '../../shader/tree/walk.ts';

/** The samplers that these shaders read in no other way. */
export function narrowSamplers(modules: readonly Module[]): string[] {
  const otherReads = new Map<string, number>();
  const count = (name: string, by: number): void =>
    void otherReads.set(name, (otherReads.get(name) ?? 0) + by);
  const look = ({ variable, kind, name, args: [whole] }: Expression): void => {
    if (variable?.type === SAMPLER) count(variable.name, 1);
    const isFirst = kind === 'member' && (name === 'x' || name === 'r');
    const isTexel = isFirst && (whole?.name === 'texelAt' || whole?.name === 'texelFetch');
    if (isTexel) count(whole.args[0]?.variable?.name ?? '', -1);
  };
  for (const { body, verbatim, isLibrary } of modules.flatMap(routinesInOrder)) {
    if (!isLibrary) eachExpression(body, look);
    for (const needed of verbatim?.needs ?? []) count(needed.name, 1);
  }
  return [...otherReads].flatMap(([name, reads]) => (reads === 0 ? name : []));
}
