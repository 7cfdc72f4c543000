/** A plan for hosts that give each pass a buffer of its own, and draw nothing but full screens. */
import type { Binding, Pass, Plan, Sampling, Target } from '../../plan/plan.ts';
import { ExportRefusal } from '../exported.ts';
import type { NodePath } from '../exported.ts';

export interface Read {
  stage: Stage;
  /** From the frame before, which is what its buffer holds until the stage has run. */
  isPrevious: boolean;
}

export interface Stage extends Pick<Pass, 'id' | 'label' | 'path'> {
  source: string;
  /** Missing for the last stage, which is shown. */
  target?: Pick<Target, 'format' | 'scale' | 'history' | 'size' | 'sampling'>;
  /** By uniform. That of `uPointerVelocity` holds it in `zw`. */
  reads: Map<string, Read>;
  uniforms: Map<string, Exclude<Binding, { kind: 'target' }>>;
}

export function isFullSize({ target }: Stage): boolean {
  return !target || (target.scale === 1 && !target.size);
}

export function samplingOf({ target }: Stage): Sampling {
  return target?.sampling ?? { filter: 'linear', wrap: 'clamp' };
}

const HEADING = 'in vec2 vUv;\nout vec4 fragColor;\n';

export function refuseMeshes({ passes, targets }: Plan, host: string): void {
  const scenes = new Set(targets.filter(({ scene }) => scene).map(({ id }) => id));
  const inScenes = passes.filter(({ target }) => target !== null && scenes.has(target));
  const draws = inScenes.filter(({ draw }) => draw);
  if (inScenes.length === 0) return;
  throw new ExportRefusal(
    `${host} cannot draw meshes or scenes.`,
    (draws.length > 0 ? draws : inScenes).map(({ path }) => path),
    'Export as three, html or glsl instead, or build the picture with a raymarcher.',
  );
}

/** Undoes the sharing of targets. */
function unpool({ passes, targets }: Plan): Stage[] {
  const stages = passes.map(({ id, label, path, fragment, target }): Stage => ({
    id,
    label,
    path,
    source: fragment.source,
    target: targets.find((candidate) => candidate.id === target),
    reads: new Map(),
    uniforms: new Map(),
  }));
  stages.forEach((stage, index) => {
    for (const [name, binding] of Object.entries(passes[index]?.uniforms ?? {})) {
      if (binding.kind !== 'target') {
        stage.uniforms.set(name, binding);
        continue;
      }
      const isPrevious = binding.read === 'previous';
      const writer = passes.findLastIndex(
        ({ target }, at) => target === binding.target && (isPrevious || at < index),
      );
      stage.reads.set(name, { stage: stages[writer] as Stage, isPrevious });
    }
  });
  return stages;
}

function pointerStage(path: NodePath): Stage {
  const stage: Stage = {
    id: 'pointer_motion',
    label: 'Pointer motion',
    path,
    target: { format: 'rgba32f', scale: 1, history: true },
    source: `${HEADING}
uniform sampler2D tPointerMotion;

void main() {
  // The host gives only the position, so it is kept for a frame to find the velocity.
  vec2 moved = uPointer - textureLod(tPointerMotion, vUv, 0.0).xy;
  fragColor = vec4(uPointer, uFrame > 0.0 ? moved / max(uDeltaTime, 1e-4) : vec2(0.0));
}
`,
    reads: new Map(),
    uniforms: new Map(
      ['uPointer', 'uFrame', 'uDeltaTime'].map((name) => [name, { kind: 'frame' }]),
    ),
  };
  stage.reads.set('tPointerMotion', { stage, isPrevious: true });
  return stage;
}

function withPointerVelocity(stages: Stage[]): Stage[] {
  const readers = stages.filter(({ uniforms }) => uniforms.has('uPointerVelocity'));
  if (!readers[0]) return stages;
  const stage = pointerStage(readers[0].path);
  for (const reader of readers) {
    reader.uniforms.delete('uPointerVelocity');
    reader.reads.set('uPointerVelocity', { stage, isPrevious: false });
  }
  return [stage, ...stages];
}

function copyOf(history: Stage): Stage {
  return {
    id: `${history.id}_before`,
    label: `${history.label}, a frame ago`,
    path: history.path,
    target: { ...(history.target as Target), history: undefined },
    source: `${HEADING}\nvoid main() {\n  fragColor = textureLod(tHistory, vUv, 0.0);\n}\n`,
    reads: new Map([['tHistory', { stage: history, isPrevious: true }]]),
    uniforms: new Map(),
  };
}

/** Puts each reader of a frame before ahead of its writer. One that cannot be reads a copy. */
function inHostOrder(stages: readonly Stage[]): Stage[] {
  const ahead = new Map(
    stages.map((stage) => [
      stage,
      [...stage.reads.values()].flatMap((read) => (read.isPrevious ? [] : read.stage)),
    ]),
  );
  const upTo = (ends: readonly Stage[], found = new Set<Stage>()): Set<Stage> => {
    for (const stage of ends) if (!found.has(stage)) upTo(ahead.get(stage) ?? [], found).add(stage);
    return found;
  };
  const copies = new Map<Stage, Stage>();
  for (const reader of stages) {
    for (const [name, { stage: writer, isPrevious }] of reader.reads) {
      if (!isPrevious || writer === reader) continue;
      if (reader.target && !upTo([reader]).has(writer)) {
        ahead.get(writer)?.push(reader);
        continue;
      }
      const copy = copies.get(writer) ?? copyOf(writer);
      copies.set(writer, copy);
      reader.reads.set(name, { stage: copy, isPrevious: false });
      for (const later of [reader, writer]) ahead.get(later)?.push(copy);
    }
  }
  return [...upTo(stages)];
}

/** In the order of drawing. The plan must have no meshes. */
export function flatStages(plan: Plan): Stage[] {
  return inHostOrder(withPointerVelocity(unpool(plan)));
}
