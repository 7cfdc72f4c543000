import type { MeshFacts } from '../../definition/node.ts';
import type { GeometrySource, Target } from '../../plan/plan.ts';
import type { PlanContext } from '../glsl/program.ts';
import { chainOf, sceneInput } from '../glsl/scene-inputs.ts';
import type { DraftPass, PassHeader } from './draft-pass.ts';
import { meshPass } from './mesh-pass.ts';
import { headerFor, screenPass, writeStored } from './screen-pass.ts';
import { meshInput, upstreamMesh } from './steps.ts';
import type { Operand, Step, Value } from './steps.ts';

export interface ScenePlanContext extends PlanContext {
  addTarget(target: Omit<Target, 'id'>): string;
  addGeometry(name: string, source: GeometrySource): string;
}

/** Turns a scene's depth buffer into distances in world units. */
export function depthPass(
  plan: PlanContext,
  header: PassHeader,
  scene: Step,
  sceneTarget: string,
): DraftPass {
  return screenPass(
    plan,
    { ...header, id: `${header.id} depth`, label: `${header.label}, scene depth` },
    (main) => {
      // The scene of an export's host brings a depth buffer of its own.
      const given = scene.inputs.get('depthBuffer');
      const depth = given
        ? main.evaluate(given, 'float')
        : `texelAt(${main.shader.program.targetSampler('depth buffer', sceneTarget, 'depth')}, uv).x`;
      main.add(
        `fragColor = vec4(linearDepth(${sceneInput(main.shader, 'camera')}, ${depth}));`,
        header.path,
      );
    },
    { scene },
  );
}

/** The node at the start of the mesh wire. */
function shapeOf(draw: Step): Step {
  let shape = draw;
  for (let before = meshInput(draw); before; before = meshInput(before)) shape = before;
  return shape;
}

function copyPass(plan: PlanContext, header: PassHeader, sceneTarget: string): DraftPass {
  return screenPass(
    plan,
    { ...header, id: `${header.id} behind`, label: `${header.label}, scene colour` },
    (main) => {
      main.add(
        `fragColor = texelAt(${main.shader.program.targetSampler('scene', sceneTarget)}, uv);`,
        header.path,
      );
    },
  );
}

/**
 * The background and every draw of a scene, all into one multisampled target. A draw that reads the
 * scene behind it gets a copy, so that edges keep their samples until the scene is finished.
 */
export function scenePasses(plan: ScenePlanContext, end: Value, target: string): DraftPass[] {
  const [scene, ...draws] = chainOf(end);
  const background = scene.inputs.get('background') as Operand;
  const passes = [
    screenPass(
      plan,
      headerFor(scene.node, target, 'it starts a scene'),
      (main) => writeStored(main, background, scene.node.path),
      { scene },
    ),
  ];

  for (const draw of draws) {
    const { node } = draw;
    const snapshots: { color?: string; depth?: string } = {};
    const takeSnapshot = (what: 'color' | 'depth'): string => {
      const copy = plan.addTarget({ format: what === 'color' ? 'rgba16f' : 'r32f', scale: 1 });
      const header = headerFor(node, copy, `${node.label} reads the scene behind it`);
      passes.push(
        what === 'color' ? copyPass(plan, header, target) : depthPass(plan, header, scene, target),
      );
      return copy;
    };
    const shape = shapeOf(draw);
    const geometry = {
      geometry: plan.addGeometry(shape.node.name, (upstreamMesh(draw) as MeshFacts).geometry),
      geometryPath: shape.node.path,
    };
    const snapshot = (what: 'color' | 'depth'): string => (snapshots[what] ??= takeSnapshot(what));
    const pass = meshPass(
      { plan, scene, geometry, snapshot },
      headerFor(node, target, 'it draws a mesh'),
      draw,
    );
    passes.push(pass);
  }
  return passes;
}
