/** Keeps each pass within what a GPU can take. */
import { isDataType } from '../../definition/conversion.ts';
import { wiredPort } from '../analysis/flat-node.ts';
import { PlanFailure } from '../fault.ts';
import { DEFAULT_COST, valueInputs } from './steps.ts';
import type { Step, Value } from './steps.ts';

/** WebGL 2 promises 16. The rest are for tables that nodes bring along. */
const MAX_TEXTURES = 12;
/** In the units of a node's `cost`. The risograph ocean is about 2,000. */
export const MAX_COST = 1_000_000;

function bringsTexture({ node }: Step): boolean {
  return Object.values(node.definition.inputs).some(
    (port) =>
      port.read === 'setting' && (port.control.kind === 'asset' || port.control.kind === 'text'),
  );
}

/** Splits a pass that would read too many textures, by storing its busiest inputs first. */
export function cutCrowdedPasses(steps: readonly Step[]): void {
  const NONE: ReadonlySet<object> = new Set();
  const textures = new Map<Step, ReadonlySet<object>>();
  const texturesOf = (value: Value): ReadonlySet<object> =>
    value.cut || value.type === 'scene' ? new Set([value]) : (textures.get(value.step) ?? NONE);
  for (const step of steps) {
    const inputs = [...valueInputs(step)].map(([, value]) => value);
    const all = (): Set<object> =>
      new Set([
        ...(bringsTexture(step) ? [step] : []),
        ...inputs.flatMap((value) => [...texturesOf(value)]),
      ]);
    let used = all();
    if (used.size > MAX_TEXTURES) {
      for (const value of inputs.toSorted((a, b) => texturesOf(b).size - texturesOf(a).size)) {
        if (used.size <= MAX_TEXTURES || !isDataType(value.type) || texturesOf(value).size < 2)
          continue;
        value.cut = 'one pass would read too many textures';
        used = all();
      }
    }
    if (used.size > 0) textures.set(step, used);
  }
}

/** What a step costs on the screen, where cuts apply, and anywhere else. */
type Costs = Record<'onScreen' | 'offScreen', number>;

function costOf(step: Step, where: keyof Costs, costs: readonly Costs[]): number {
  // Branches of one body share their work, so the dearest stands for them. Calls share nothing.
  let [inline, called] = [0, 0];
  const { role, cost = DEFAULT_COST } = step.node.definition;
  for (const [name, value] of valueInputs(step)) {
    const port = wiredPort(step.node, name);
    const isOffScreen =
      role === 'scene' || role === 'draw' || (port.read === 'field' && port.offScreen);
    const there = isOffScreen ? 'offScreen' : where;
    const isStored =
      port.read === 'texture' ||
      port.read === 'delayed' ||
      value.type === 'scene' ||
      (value.cut && there === 'onScreen');
    const upstream = isStored ? 0 : (costs[value.step.index]?.[there] ?? 0);
    if (port.read === 'field') called += upstream * (port.taps ?? 1);
    else if (value.isField) called += upstream;
    else inline = Math.max(inline, upstream);
  }
  return cost + inline + called;
}

/** Fields multiply their costs as they nest, and a frame that takes seconds resets the GPU. */
export function refuseRunawayCost(steps: readonly Step[]): void {
  const costs: Costs[] = [];
  for (const step of steps) {
    const onScreen = costOf(step, 'onScreen', costs);
    costs.push({ onScreen, offScreen: costOf(step, 'offScreen', costs) });
    if (onScreen <= MAX_COST) continue;
    const port = [...valueInputs(step)].find(
      ([name]) => wiredPort(step.node, name).read === 'field',
    )?.[0];
    const message = `This node samples fields that sample other fields. Together they would take about ${Number(onScreen.toPrecision(2)).toLocaleString('en')} operations a pixel, enough to hang the GPU. Put a Cache before it, or nest fewer of them.`;
    throw new PlanFailure({
      severity: 'error',
      code: 'too-costly',
      message,
      path: step.node.path,
      port,
    });
  }
}
