import { inputType } from '../analysis/flat-node.ts';
import type { Operand, Step, Value } from '../passes/steps.ts';
import { stay } from './spaces.ts';
import type { ShaderScope } from './writers.ts';

const GLOBAL_OF = { camera: 'sceneCamera', sun: 'sceneSun', ambient: 'sceneAmbient' } as const;

/** A scene's Scene node, then its Draw Mesh nodes in the order of drawing. */
export function chainOf(scene: Value): [Step, ...Step[]] {
  const chain = [scene.step];
  for (
    let before = scene.step.inputs.get('scene');
    before?.kind === 'value';
    before = before.step.inputs.get('scene')
  ) {
    chain.push(before.step);
  }
  return chain.reverse() as [Step, ...Step[]];
}

/** An input of a Scene node that has one value in a frame. */
export function stillInput(shader: ShaderScope, scene: Step, name: string): string {
  return shader.call(
    scene.inputs.get(name) as Operand,
    inputType(scene.node, name),
    stay('still'),
    'none',
  );
}

/** The camera or light of the scene that this shader draws. */
export function sceneInput(shader: ShaderScope, name: keyof typeof GLOBAL_OF): string {
  return shader.global(GLOBAL_OF[name], () => stillInput(shader, shader.stage.scene as Step, name));
}

/** The background of the scene that this shader draws, as an environment. */
export function sceneBackground(shader: ShaderScope, direction: string): string {
  const background = shader.stage.scene?.inputs.get('background') as Operand;
  return shader.call(background, 'color', { space: 'direction', args: [direction] }, 'scene');
}
