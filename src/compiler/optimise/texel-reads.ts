/** A pass that reads a target of its own size at its own pixel needs no filtering. */
import { binary, builtIn, call, construct, filled, member, read } from '../../shader/tree/build.ts';
import { BUILT_IN_VARIABLES } from '../../shader/tree/built-ins.ts';
import { isAll } from '../../shader/tree/inspect.ts';
import type { Expression, Module, Routine, Variable } from '../../shader/tree/tree.ts';
import { INT, vectorOf } from '../../shader/tree/types.ts';
import { mapArgs, mapBodies, replaceInBlock, withRoutines } from '../../shader/tree/walk.ts';
import type { JobVariable } from './job.ts';

export type TexelReader = (sampler: Expression, uv: Expression) => Expression;

/** On the screen, where the viewport need not start at the corner, give its `resolution`. */
export function texelReader(resolution: Variable | undefined): TexelReader {
  const fragCoord = member(read(BUILT_IN_VARIABLES.get('gl_FragCoord') as Variable), 'xy');
  return (sampler, uv) => {
    const place = resolution ? binary('*', uv, read(resolution)) : fragCoord;
    return builtIn('texelFetch', sampler, construct(vectorOf('int', 2), [place]), filled(INT, 0));
  };
}

export function readTexels(
  fragment: Module,
  given: ReadonlyMap<string, JobVariable>,
  texelOf: TexelReader,
  texelAt: Routine,
): Module {
  if (![...given.values()].some(({ sameSize }) => sameSize)) return fragment;
  const change = (part: Expression): Expression => {
    const [sampler, uv, level] = part.args;
    const isRead = part.name === 'textureLod' || part.name === texelAt.key;
    const isAtPixel = isRead && uv?.variable?.storage === 'in' && (!level || isAll(level, 0));
    const sameSize = isAtPixel && given.get(sampler?.variable?.name ?? '')?.sameSize;
    if (!sampler || !uv || !sameSize) return mapArgs(part, change);
    // A preview reads the viewport's histories, which are larger than it.
    return sameSize === 'before' ? call(texelAt, [sampler, uv]) : texelOf(sampler, uv);
  };
  const changed = mapBodies(fragment, ({ body, isLibrary }) =>
    isLibrary ? body : replaceInBlock(body, change),
  );
  return changed.routines.has(texelAt.key) ? changed : withRoutines(changed, [texelAt]);
}
