import type { Binding, Pass, Target } from '../../plan/plan.ts';
import { targetsRead } from './motion.ts';

function targetsOf(pass: Pass): string[] {
  const read = targetsRead(pass);
  return pass.target === null ? read : [pass.target, ...read];
}

function kindOf({ format, scale, scene, size, sampling }: Target): string {
  return JSON.stringify([format, scale, scene, size, sampling]);
}

/** Lets a pass reuse a target whose last reader has run. Some must last from frame to frame. */
export function poolTargets(
  passes: readonly Pass[],
  wanted: ReadonlyMap<string, Target>,
): { passes: Pass[]; targets: Target[] } {
  const lastUse = new Map(
    passes.flatMap((pass, index) => targetsOf(pass).map((id) => [id, index] as const)),
  );
  const readEveryFrame = new Set(passes.filter(({ still }) => !still).flatMap(targetsRead));
  const lasting = new Set(
    passes.flatMap(({ still, target }) =>
      target !== null && (wanted.get(target)?.history || (still && readEveryFrame.has(target)))
        ? [target]
        : [],
    ),
  );
  const targets: Target[] = [];
  const assigned = new Map<string, Target>();
  const free: Target[] = [];
  const drawnEveryFrame = new Set<string | null>();

  const assign = (id: string): string => {
    let target = assigned.get(id);
    if (!target) {
      const wish = wanted.get(id) as Target;
      const suits = (other: Target): boolean =>
        kindOf(other) === kindOf(wish) && !(lasting.has(id) && drawnEveryFrame.has(other.id));
      const match = wish.history ? -1 : free.findIndex(suits);
      target =
        match >= 0
          ? (free.splice(match, 1)[0] as Target)
          : { ...wish, id: wish.history ? id : `target-${targets.length + 1}` };
      if (match < 0) targets.push(target);
      assigned.set(id, target);
    }
    return target.id;
  };
  const rebind = (binding: Binding): Binding =>
    binding.kind === 'target' ? { ...binding, target: assign(binding.target) } : binding;

  const pooled = passes.map((pass, index) => {
    const target = pass.target === null ? null : assign(pass.target);
    if (!pass.still) drawnEveryFrame.add(target);
    const uniforms = Object.fromEntries(
      Object.entries(pass.uniforms).map(([name, binding]) => [name, rebind(binding)]),
    );
    for (const id of new Set(targetsOf(pass))) {
      const used = assigned.get(id) as Target;
      // A scene target stays with its scene, so that "the first pass clears it" holds.
      if (lastUse.get(id) === index && !lasting.has(id) && !used.scene) free.push(used);
    }
    return { ...pass, target, uniforms };
  });
  return { passes: pooled, targets };
}
