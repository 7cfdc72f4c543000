/** Finds NaN and infinity, which every pass normally turns into zero before it stores them. */
import type { Analysis, View } from '../../../compiler/compile.ts';
import { siteAt } from '../../../compiler/analysis/scope.ts';
import { isWire, wireSource } from '../../../graph/document.ts';
import type { Pass, Plan } from '../../../plan/plan.ts';
import { previewPlan } from '../preview-plan.ts';
import { FAULT_CELL } from './lens.ts';
import type { Lens } from './lens.ts';
import type { Replica } from './replica.ts';

export interface Faults {
  /** The first pass that has any. Later ones would show how far they could spread. */
  pass: Pass;
  mask: ImageData;
}

export function unguardedPlan(analysis: Analysis, view: View | undefined): Plan | undefined {
  const glsl = new Map(analysis.library.glsl).set(
    'finite',
    'vec4 finite(vec4 value) { return value; }',
  );
  return previewPlan({ ...analysis, library: { ...analysis.library, glsl } }, view, { raw: true })
    .plan;
}

export async function findFaults(
  replica: Replica,
  lens: Lens,
  plan: Plan | undefined,
): Promise<Faults | undefined> {
  const masks: Promise<Faults>[] = [];
  await replica.draw(plan, (pass, draw, { texture, width, height }) => {
    draw();
    const size = [Math.ceil(width / FAULT_CELL), Math.ceil(height / FAULT_CELL)] as const;
    masks.push(lens.look(texture, 'faults', size).then((mask) => ({ pass, mask })));
  });
  return (await Promise.all(masks)).find(({ mask }) => mask.data.includes(255));
}

function viewsInto(analysis: Analysis, path: readonly string[]): View[] {
  const inputs = Object.values(siteAt(analysis.graph.root, path)?.node.inputs ?? {});
  return inputs
    .filter(isWire)
    .map(wireSource)
    .map(({ node, output }) => ({ path: [...path.slice(0, -1), node], output }));
}

/** Walks up the wires from a node for as long as one of them carries a fault. */
export async function traceFault(
  replica: Replica,
  lens: Lens,
  analysis: Analysis,
  start: readonly string[],
): Promise<readonly string[]> {
  const seen = new Set<string>();
  async function trace(path: readonly string[]): Promise<readonly string[] | undefined> {
    for (const view of viewsInto(analysis, path)) {
      const key = JSON.stringify(view);
      if (seen.has(key)) continue;
      seen.add(key);
      if (await findFaults(replica, lens, unguardedPlan(analysis, view)))
        return (await trace(view.path)) ?? view.path;
    }
  }
  // A pass can belong to a node inside another, whose own inputs may be at fault.
  for (let depth = 1; depth <= start.length; depth++) {
    const found = await trace(start.slice(0, depth));
    if (found) return found;
  }
  return start;
}
