/** Which passes draw the same on every frame, and which are needed at all. */
import { changesOverTime } from '../../plan/motion.ts';
import type { Pass, Target, TextureSource } from '../../plan/plan.ts';

export type PassReads = Pick<Pass, 'target' | 'uniforms'>;

export function targetsRead({ uniforms }: PassReads): string[] {
  return Object.values(uniforms).flatMap((binding) =>
    binding.kind === 'target' ? [binding.target] : [],
  );
}

/** All that `start` leads to, given pairs of a target and one that it leads to. */
function reached(
  start: Iterable<string | null>,
  links: [string | null, string | null][],
): Set<string | null> {
  const next = new Map<string | null, (string | null)[]>();
  for (const [from, to] of links) next.set(from, [...(next.get(from) ?? []), to]);
  const found = new Set(start);
  // A Set's iterator also visits what is added on the way.
  for (const id of found) for (const other of next.get(id) ?? []) found.add(other);
  return found;
}

/** The targets that must be drawn on every frame. The screen, `null`, is one. */
export function movingTargets(
  passes: readonly PassReads[],
  targets: ReadonlyMap<string, Target>,
  textures: Record<string, TextureSource>,
): Set<string | null> {
  const histories = [...targets.values()].flatMap(({ id, history }) => (history ? id : []));
  const clocked = passes
    .filter((pass) => changesOverTime(pass, textures))
    .map(({ target }) => target);
  return reached(
    [null, ...histories, ...clocked],
    passes.flatMap((pass) =>
      targetsRead(pass).map((id): [string, string | null] => [id, pass.target]),
    ),
  );
}

/** The screen, and the targets that it reads through any number of passes. */
export function neededTargets(passes: readonly PassReads[]): Set<string | null> {
  return reached(
    [null],
    passes.flatMap((pass) =>
      targetsRead(pass).map((id): [string | null, string] => [pass.target, id]),
    ),
  );
}
