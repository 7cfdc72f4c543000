import type { SamplerOptions } from '../../definition/ports.ts';
import { own } from '../../graph/document.ts';
import { delayedBy, isColor, isSampledAs, pictureOf } from '../passes/samplers.ts';
import { valueName } from '../passes/steps.ts';
import type { Value } from '../passes/steps.ts';
import type { Program } from './program.ts';
import type { BodyScope } from './writers.ts';

/** A file's own numbers are sRGB, so they will do where those are wanted, or where it is data. */
function fileSampler(program: Program, value: Value, options: SamplerOptions): string | undefined {
  const { name, path, settings } = value.step.node;
  const file = own(program.plan.doc.assets, pictureOf(value) ?? '');
  if (!file || (options.colors === 'linear' && settings.content !== 'data')) return undefined;
  const { filter, wrap } = options;
  return program.texture(name, { kind: 'image', ...file, content: 'data', filter, wrap }, path)
    .sampler;
}

function ownSampler(program: Program, value: Value): string {
  const delayed = delayedBy(value);
  const source = delayed ?? value;
  const name = delayed ? `${valueName(source)} before` : valueName(source);
  return program.targetSampler(name, program.plan.targetOf(source), delayed && 'previous');
}

/** The name of a `sampler2D` that holds a value in the way that users' code expects. */
export function plainSampler(program: Program, value: Value, options: SamplerOptions): string {
  const file = fileSampler(program, value, options);
  if (file) return file;
  if (!isColor(value) && isSampledAs(delayedBy(value) ?? value, options))
    return ownSampler(program, value);
  return program.targetSampler(valueName(value), program.plan.copyOf(value, options));
}

/** The `main` of the pass that makes such a texture where no target or file will do as it is. */
export function writeCopy(main: BodyScope, value: Value, { colors }: SamplerOptions): void {
  const { path } = value.step.node;
  if (!isColor(value)) {
    const sampler = ownSampler(main.shader.program, value);
    main.add(`fragColor = texelFetch(${sampler}, ivec2(gl_FragCoord.xy), 0);`, path);
    return;
  }
  const color = main.evaluate(value, 'color');
  main.comment(`As ${colors === 'srgb' ? 'sRGB' : 'linear light'}, with straight alpha.`, path);
  main.add(`fragColor = ${colors === 'srgb' ? 'toDisplay' : 'finite'}(${color});`, path);
}
