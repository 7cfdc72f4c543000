/** Every optimisation, by the name that switches it off. docs/architecture.md describes them. */
export const OPTIMISATIONS = [
  'constants',
  'algebra',
  'components',
  'inverses',
  'guards',
  'inline',
  'single-calls',
  'copies',
  'dead-code',
  'join',
  'unroll',
  'share',
  'specialise',
  'branches',
  'hoist-to-vertex',
  'hoist-to-main',
  'still-work',
  'texel-reads',
  'small-targets',
  'plain-draws',
] as const;

export type Optimisation = (typeof OPTIMISATIONS)[number];

const sets = new Map<string, ReadonlySet<Optimisation>>();

/** Equal choices give the same set, so that work can be kept by it. */
export function chosen(isOn: (name: Optimisation) => boolean): ReadonlySet<Optimisation> {
  const names = OPTIMISATIONS.filter(isOn);
  const set = sets.get(names.join()) ?? new Set(names);
  sets.set(names.join(), set);
  return set;
}
