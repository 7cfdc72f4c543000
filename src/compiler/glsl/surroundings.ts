/** What unconnected inputs read. Without a mesh or scene there are stand-ins: a ball in daylight. */
import type { SceneReader } from '../../definition/emitter.ts';
import { NodeFault } from '../../definition/node.ts';
import type { Surrounding } from '../../definition/ports.ts';
import { valueName } from '../passes/steps.ts';
import type { Value } from '../passes/steps.ts';
import { chainOf, sceneBackground, sceneInput, stillInput } from './scene-inputs.ts';
import { hasSurface, surfaceOf, wrongStage } from './surface.ts';
import type { BodyScope } from './writers.ts';

export function readSurrounding(body: BodyScope, what: Surrounding): string {
  const { shader, frame } = body;
  const hasScene = shader.stage.scene !== undefined && frame.reach !== 'none';
  const surface = hasSurface(body) ? surfaceOf(body) : undefined;
  switch (what) {
    case 'uv':
    case 'point':
    case 'position':
      return what;
    case 'time':
      return 'uTime';
    case 'pointer':
      return 'uPointer';
    case 'direction':
      if (frame.space === 'direction') return 'direction';
      return surface
        ? `(-${surface.view})`
        : `cameraRay(${readSurrounding(body, 'camera')}, point)`;
    case 'normal':
      return surface?.normal ?? 'ballNormal(point)';
    case 'view':
      return surface?.view ?? 'vec3(0.0, 0.0, 1.0)';
    case 'meshColor':
      return surface?.color ?? 'vec4(vec3(0.8), 1.0)';
    case 'camera':
      return hasScene ? sceneInput(shader, 'camera') : 'defaultCamera()';
    case 'sun':
      return hasScene ? sceneInput(shader, 'sun') : 'defaultSun()';
    case 'ambient':
      return hasScene ? sceneInput(shader, 'ambient') : 'vec4(0.13, 0.15, 0.19, 1.0)';
    case 'background': {
      const direction = readSurrounding(body, 'direction');
      return surface ? sceneBackground(shader, direction) : `defaultBackground(${direction})`;
    }
  }
}

export function wiredScene(body: BodyScope, scene: Value): SceneReader {
  const { program } = body.shader;
  return {
    color: (uv) => body.reader(scene, 'color').at(uv),
    depth: (uv) =>
      `texelAt(${program.targetSampler(`${valueName(scene)} depth`, program.plan.depthOf(scene))}, ${uv}).x`,
    get camera() {
      return stillInput(body.shader, chainOf(scene)[0], 'camera');
    },
  };
}

export function sceneBehind(body: BodyScope, input: string | undefined): SceneReader {
  const { mesh } = body.shader.stage;
  if (!mesh || !hasSurface(body)) {
    const { message, code } = wrongStage(body, 'the scene behind a mesh');
    throw new NodeFault(
      input ? `${message} To read a finished scene, wire it to this node.` : message,
      input,
      code,
    );
  }
  return {
    ...mesh.behind(),
    get camera() {
      return sceneInput(body.shader, 'camera');
    },
  };
}
