/** Decides which values are drawn to targets. It looks at structure alone, never at a number. */
import { isDataType } from '../../definition/conversion.ts';
import type { TextureInput } from '../../definition/ports.ts';
import { wiredPort } from '../analysis/flat-node.ts';
import { cutCrowdedPasses, refuseRunawayCost } from './limits.ts';
import { cutForSampler, samplerOf } from './samplers.ts';
import { DEFAULT_COST, valueInputs } from './steps.ts';
import type { Operand, Step } from './steps.ts';

/** Above this, storing a shared value beats computing it again. */
const WORTH_STORING = 40;
/** Drivers inline every call, and refuse chains of a few hundred. */
const MAX_FIELD_NESTING = 24;

export function scaleOf(step: Step, input: string): number {
  const { scaleSetting, scale = 1 } = wiredPort(step.node, input) as TextureInput;
  return scaleSetting ? Number(step.node.settings[scaleSetting]) : scale;
}

function cutWhereAsked(steps: readonly Step[]): void {
  for (const step of steps) {
    const { label, path } = step.node;
    for (const [name, value] of valueInputs(step)) {
      const { read } = wiredPort(step.node, name);
      const sampler = samplerOf(step, name);
      if (sampler) {
        cutForSampler(step, value, sampler);
      } else if (read === 'delayed' && !value.history) {
        value.history = `history:${path.join('/')}`;
        value.cut = `${label} reads it a frame later`;
      } else if (read === 'texture' && scaleOf(step, name) === 1) {
        value.cut ??= `${label} reads it as a texture`;
      }
    }
  }
}

/** The cost of each step with all that is fused into it. Cuts long chains of fields on the way. */
function measure(steps: readonly Step[]): number[] {
  const costs: number[] = [];
  const depths: number[] = [];
  for (const step of steps) {
    let cost = step.node.definition.cost ?? DEFAULT_COST;
    let depth = 0;
    for (const [name, value] of valueInputs(step)) {
      const port = wiredPort(step.node, name);
      if (port.read === 'texture' || port.read === 'delayed' || value.type === 'scene') continue;
      const isField = port.read === 'field';
      const canUseCut = !(isField && port.offScreen);
      const nested = (depths[value.step.index] ?? 0) + (isField ? 1 : 0);
      if (canUseCut && nested > MAX_FIELD_NESTING)
        value.cut ??= 'fields are nested too deeply for one shader';
      if (canUseCut && value.cut) continue;
      cost += (costs[value.step.index] ?? 0) * (isField ? (port.taps ?? 1) : 1);
      depth = Math.max(depth, nested);
    }
    costs.push(Math.min(cost, WORTH_STORING));
    depths.push(depth);
  }
  return costs;
}

function worksAt(step: Step, scale: number): boolean {
  return [...step.inputs.keys()].some(
    (name) => wiredPort(step.node, name).read === 'texture' && scaleOf(step, name) === scale,
  );
}

const SEVERAL = Symbol('several');
/** Identifies a pass or a field call in which something is evaluated on the screen. */
type Place = object | typeof SEVERAL | undefined;

function merge(a: Place, b: Place): Place {
  return a === undefined || a === b ? b : b === undefined ? a : SEVERAL;
}

function cutSharedWork(steps: readonly Step[], shown: Operand, costs: readonly number[]): void {
  const places = new Map<Operand, Place>([[shown, {}]]);
  for (const step of steps.toReversed()) {
    let place: Place;
    for (const value of step.outputs.values()) {
      const isWorthIt = isDataType(value.type) && (costs[step.index] ?? 0) >= WORTH_STORING;
      if (places.get(value) === SEVERAL && isWorthIt)
        value.cut ??= 'it is costly, and needed in several places';
      place = merge(place, value.cut ? value : places.get(value));
    }
    // What a scene reads may depend on its camera or on a surface, so it is never stored.
    const { role } = step.node.definition;
    if (role === 'scene' || role === 'draw') continue;
    for (const [name, value] of valueInputs(step)) {
      const port = wiredPort(step.node, name);
      const isScaled = port.read === 'texture' && (scaleOf(step, name) !== 1 || port.sampler);
      const isSampled = place !== undefined && port.read === 'field' && !port.offScreen;
      const isComputed = port.read === 'value' || port.read === 'vertex';
      // Readers of a small filter's result, at that filter's size, share one target.
      const isShared = isScaled && !port.sampler && worksAt(value.step, scaleOf(step, name));
      const apart = isShared ? value.step : isScaled || isSampled ? {} : undefined;
      places.set(value, merge(places.get(value), isComputed ? place : apart));
    }
  }
}

export function placeCuts(steps: readonly Step[], shown: Operand): void {
  cutWhereAsked(steps);
  cutSharedWork(steps, shown, measure(steps));
  cutCrowdedPasses(steps);
  refuseRunawayCost(steps);
}
