import type { Pass, TextureSource } from './plan.ts';

const STEADY_UNIFORMS = ['uResolution', 'uPixelRatio'];

/** Whether a pass reads the clock, the pointer or a moving picture itself. */
export function changesOverTime(
  { uniforms }: Pick<Pass, 'uniforms'>,
  textures: Record<string, TextureSource>,
): boolean {
  return Object.entries(uniforms).some(([name, binding]) => {
    if (binding.kind === 'frame') return !STEADY_UNIFORMS.includes(name);
    const source = 'texture' in binding ? textures[binding.texture] : undefined;
    return source?.kind === 'video' || source?.kind === 'webcam' || (!!source && 'host' in source);
  });
}
