/** Work that is the same on every frame is drawn once, and kept. */
import { isDataType } from '../../definition/conversion.ts';
import { changesOverTime } from '../../plan/motion.ts';
import type { Pass, Target, TextureSource } from '../../plan/plan.ts';
import { wiredPort } from '../analysis/flat-node.ts';
import { valueInputs } from './steps.ts';
import type { Step, Value } from './steps.ts';

/** A chain of maths is not worth a target however long it is, so only noise and the like count. */
const HEAVY = 10;
const WORTH_KEEPING = 60;

/** The steps that are evaluated at other points than the pixel's own. A copy would not be exact. */
function resampledSteps(steps: readonly Step[]): Set<Step> {
  const resampled = new Set<Step>();
  for (const step of steps.toReversed()) {
    const isStage = step.node.definition.role === 'scene' || step.node.definition.role === 'draw';
    for (const [name, value] of valueInputs(step)) {
      const port = wiredPort(step.node, name);
      const isAtOwnPixel = port.read === 'value' && !isStage && !resampled.has(step);
      const isWholeTarget = (port.read === 'texture' || port.read === 'delayed') && value.cut;
      if (!isAtOwnPixel && !isWholeTarget) resampled.add(value.step);
    }
  }
  return resampled;
}

/** Cuts where costly work that stands still flows into work that moves. */
export function cutStillWork(steps: readonly Step[]): void {
  const resampled = resampledSteps(steps);
  const moving = new Set<Step>();
  const weights = new Map<Step, number>();
  for (const step of steps) {
    const { animated, cost = 0 } = step.node.definition;
    const inputs = [...valueInputs(step)].map(([name, value]) => ({
      value,
      port: wiredPort(step.node, name),
    }));
    const weightOf = (value: Value): number => (value.cut ? 0 : (weights.get(value.step) ?? 0));
    if (
      !animated &&
      inputs.every(({ value, port }) => port.read !== 'delayed' && !moving.has(value.step))
    ) {
      const upstream = inputs.map(
        ({ value, port }) => weightOf(value) * (port.read === 'field' ? (port.taps ?? 1) : 1),
      );
      weights.set(step, (cost >= HEAVY ? cost : 0) + Math.max(0, ...upstream));
      continue;
    }
    moving.add(step);
    for (const { value } of inputs) {
      const isAlone = value.step.outputs.size === 1 && !resampled.has(value.step);
      if (!isAlone || !isDataType(value.type) || weightOf(value) < WORTH_KEEPING) continue;
      value.cut = 'it is costly, and does not change from frame to frame';
      value.isExact = true;
    }
  }
}

export function targetsRead({ uniforms }: Pass): string[] {
  return Object.values(uniforms).flatMap((binding) =>
    binding.kind === 'target' ? [binding.target] : [],
  );
}

/** Marks the passes that need drawing only when the plan, the size or a parameter changes. */
export function markStillPasses(
  passes: readonly Pass[],
  targets: ReadonlyMap<string, Target>,
  textures: Record<string, TextureSource>,
): Pass[] {
  const moving = new Set<string | null>([null]);
  for (const { id, history } of targets.values()) if (history) moving.add(id);
  // A scene's last draw can set its whole target moving, and with it the copies made on the way.
  for (let known = 0; known < moving.size;) {
    known = moving.size;
    for (const pass of passes) {
      if (moving.has(pass.target)) continue;
      if (changesOverTime(pass, textures) || targetsRead(pass).some((id) => moving.has(id)))
        moving.add(pass.target);
    }
  }
  return passes.map((pass) => (moving.has(pass.target) ? pass : { ...pass, still: true }));
}
