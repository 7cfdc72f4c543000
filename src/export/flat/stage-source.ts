/** What Shadertoy and ISF share: every stage as a function of one source. */
import type { FrameUniform, Plan } from '../../plan/plan.ts';
import type { MergedSource } from '../glsl-text/merged-source.ts';
import { pascalCase } from '../text.ts';
import type { Stage } from './stages.ts';

/** GLSL expressions for what a stage's uniforms hold in one host. */
export interface HostValues {
  frame: Record<Exclude<FrameUniform, 'uPointerVelocity'>, string>;
  parameter(name: string): string;
  buffer(stage: Stage): string;
  texture(id: string): string;
  textureSize(id: string): string;
  builtIns?: ReadonlyMap<string, string>;
}

export const DECODE_SRGB = `vec4 decodeSrgb(vec4 color) {
  vec3 curved = pow((max(color.rgb, 0.04045) + 0.055) / 1.055, vec3(2.4));
  return vec4(mix(color.rgb / 12.92, curved, step(0.04045, color.rgb)), color.a);
}`;

/** Ids of passes are kebab-case, and what we add after an underscore stays lower case. */
export function constantName(prefix: string, id: string): string {
  return `${prefix}_${id.replace(/[^_]+/, (start) => start.replaceAll('-', '_').toUpperCase())}`;
}

export function uniformOf({ parameters }: Plan, name: string): string {
  return parameters.find((parameter) => parameter.name === name)?.uniform ?? '';
}

export function texturesOf(stages: readonly Stage[]): string[] {
  const bindings = stages.flatMap(({ uniforms }) => [...uniforms.values()]);
  return [...new Set(bindings.flatMap((binding) => ('texture' in binding ? binding.texture : [])))];
}

export function textureNodes({ passes }: Plan, id: string): (readonly string[])[] {
  return passes
    .flatMap(({ uniforms }) => Object.values(uniforms))
    .flatMap((binding) =>
      binding.kind === 'texture' && binding.texture === id ? [binding.path] : [],
    );
}

/** Gives the name of `void NAME(out vec4 fragColor, vec2 vUv)`. */
export function addStage(merged: MergedSource, stage: Stage, host: HostValues): string {
  const replacements = new Map([
    ...(host.builtIns ?? []),
    ['vUv', 'vUv'],
    ['fragColor', 'fragColor'],
  ]);
  for (const [name, { stage: writer }] of stage.reads) replacements.set(name, host.buffer(writer));
  const motion = replacements.get('uPointerVelocity');
  const lookUp = host.builtIns?.get('textureLod') ?? 'textureLod';
  if (motion) replacements.set('uPointerVelocity', `${lookUp}(${motion}, vec2(0.5), 0.0).zw`);
  for (const [name, binding] of stage.uniforms) {
    if (binding.kind === 'frame') replacements.set(name, host.frame[name as 'uTime']);
    if (binding.kind === 'parameter') replacements.set(name, host.parameter(binding.parameter));
    if (binding.kind === 'texture') replacements.set(name, host.texture(binding.texture));
    if (binding.kind === 'texture-size') replacements.set(name, host.textureSize(binding.texture));
  }
  const entry = { name: `draw${pascalCase(stage.id)}`, parameters: 'out vec4 fragColor, vec2 vUv' };
  return merged.add(stage.source, { entry, replacements });
}
