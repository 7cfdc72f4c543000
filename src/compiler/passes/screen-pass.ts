/** Passes that cover their target with one triangle. */
import type { FlatNode } from '../analysis/flat-node.ts';
import { Body } from '../glsl/body.ts';
import { commentText } from '../glsl/names.ts';
import { Program } from '../glsl/program.ts';
import type { PlanContext } from '../glsl/program.ts';
import { FULL_DETAIL, ShaderWriter } from '../glsl/shader.ts';
import { toStored } from '../glsl/text.ts';
import type { DraftPass, PassHeader } from './draft-pass.ts';
import { isBuffer } from './samplers.ts';
import type { Operand, Step, Value } from './steps.ts';

export function headerFor(
  { name, label, path }: Pick<FlatNode, 'name' | 'label' | 'path'>,
  target: string | null,
  reason: string,
): PassHeader {
  return { id: name, label, path, reason, target };
}

/** The reason stays out of the shader: it can change while the pass does not, and would relink it. */
export function headingOf({ label, target }: PassHeader): string[] {
  const writes = target === null ? 'the finished picture' : 'a render target';
  return [`${commentText(label)}. Draws ${writes}.`];
}

/** `write` adds the statements of `main`, ending with the one that sets `fragColor`. */
export function screenPass(
  plan: PlanContext,
  header: PassHeader,
  write: (main: Body) => void,
  { root, scene }: { root?: Value; scene?: Step } = {},
): DraftPass {
  const purpose =
    header.target === null
      ? 'it is shown straight on the screen'
      : `it is drawn to a flat picture, because ${header.reason}`;
  const writer = new ShaderWriter(new Program(plan), { kind: 'fragment', purpose, scene });
  const main = new Body(
    writer,
    { space: 'screen', reach: 'scene' },
    { root, detail: FULL_DETAIL, coordinates: { uv: 'vUv' } },
  );
  write(main);
  const fragment = writer.finish({
    heading: headingOf(header),
    main,
    inputs: () => ({ vUv: 'vec2' }),
    outputs: () => ({ fragColor: 'vec4' }),
  });
  return { ...header, program: writer.program, fragment };
}

export function writeStored(main: Body, operand: Operand, path: readonly string[]): void {
  const type = operand.type === 'scene' ? 'color' : operand.type;
  const stored = toStored(main.evaluate(operand, type), type);
  if (operand.kind === 'value' && isBuffer(operand))
    return main.add(`fragColor = ${stored};`, path);
  main.comment('Stored premultiplied and finite, as blurs and feedback need it.', path);
  main.add(`fragColor = finite(${stored});`, path);
}

export function writeShown(
  main: Body,
  operand: Operand,
  path: readonly string[],
  isRaw: boolean,
): void {
  const color = main.evaluate(operand, 'color');
  main.comment(isRaw ? 'The values as they are.' : 'Shown as sRGB, with straight alpha.', path);
  main.add(`fragColor = ${isRaw ? color : `toDisplay(${color})`};`, path);
}
