import type { Binding, Pass, Target } from '../../plan/plan.ts';

function targetsOf(pass: Pass): string[] {
  const read = Object.values(pass.uniforms).flatMap((binding) =>
    binding.kind === 'target' ? [binding.target] : [],
  );
  return pass.target === null ? read : [pass.target, ...read];
}

function kindOf({ format, scale, scene, size, sampling }: Target): string {
  return JSON.stringify([format, scale, scene, size, sampling]);
}

/** Lets a pass reuse a target whose last reader has run. Histories keep theirs. */
export function poolTargets(
  passes: readonly Pass[],
  wanted: ReadonlyMap<string, Target>,
): { passes: Pass[]; targets: Target[] } {
  const lastUse = new Map(
    passes.flatMap((pass, index) => targetsOf(pass).map((id) => [id, index] as const)),
  );
  const targets: Target[] = [];
  const assigned = new Map<string, Target>();
  const free: Target[] = [];

  const assign = (id: string): string => {
    let target = assigned.get(id);
    if (!target) {
      const wish = wanted.get(id) as Target;
      const match = wish.history ? -1 : free.findIndex((other) => kindOf(other) === kindOf(wish));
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
    const uniforms = Object.fromEntries(
      Object.entries(pass.uniforms).map(([name, binding]) => [name, rebind(binding)]),
    );
    for (const id of new Set(targetsOf(pass))) {
      const used = assigned.get(id) as Target;
      // A scene target stays with its scene, so that "the first pass clears it" holds.
      if (lastUse.get(id) === index && !used.history && !used.scene) free.push(used);
    }
    return { ...pass, target, uniforms };
  });
  return { passes: pooled, targets };
}
