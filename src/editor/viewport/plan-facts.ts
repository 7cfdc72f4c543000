import type { Pass, Plan } from '../../plan/plan.ts';

export function startsWith(path: readonly string[], prefix: readonly string[]): boolean {
  return prefix.every((id, index) => path[index] === id);
}

export function pathsIn({ path, vertex, fragment }: Pass): (readonly string[])[] {
  return [path, ...[...vertex.spans, ...fragment.spans].map((span) => span.path)];
}

/** For each node of the graph at `scope` that leaves any code, the index of its first pass. */
export function firstPasses(plan: Plan | undefined, scope: readonly string[]): Map<string, number> {
  const found = new Map<string, number>();
  plan?.passes.forEach((pass, index) => {
    for (const path of pathsIn(pass)) {
      const id = path[scope.length];
      if (id !== undefined && !found.has(id) && startsWith(path, scope)) found.set(id, index);
    }
  });
  return found;
}

/** Steps of the golden angle keep neighbouring passes far apart in hue. */
export function passColor(index: number): string {
  const hue = Math.round((200 + index * 137.5) % 360);
  return `light-dark(oklch(0.58 0.17 ${hue}), oklch(0.76 0.16 ${hue}))`;
}
