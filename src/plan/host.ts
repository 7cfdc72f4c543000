/** What the program that plays an export hands in. It sets them as it would any parameter. */
import type { Plan, PlanParameter } from './plan.ts';

export const HOST_PARAMETERS = {
  'host camera position': 'vec3',
  'host camera right': 'vec3',
  'host camera up': 'vec3',
  'host camera back': 'vec3',
  /** Focal length in picture heights, near plane and far plane. */
  'host camera lens': 'vec3',
  /** 1 if the input still holds sRGB values. */
  'host decodes input': 'float',
  /** 1 to write sRGB for a screen, 0 to write linear light. */
  'host encodes output': 'float',
  'host premultiplies output': 'float',
} as const;

export type HostParameter = keyof typeof HOST_PARAMETERS;
export type HostTexture = 'color' | 'depth';

/** How a graph is changed to run inside another program. */
export interface Hosting {
  /**
   * Input Picture nodes show the host's picture: placed by their `fit`, or covering the `screen`
   * exactly. With `maybe-encoded`, the host says on each frame whether it must be decoded.
   */
  input?: 'fit' | 'maybe-encoded' | 'screen';
  /** A scene that is wired to an Input Picture is the host's too, with its depth and camera. */
  scene?: boolean;
  /** Instead of sRGB: always linear light, or whichever the host asks for on each frame. */
  output?: 'linear' | 'either';
  /** The host draws every pass on every frame, from a fragment shader alone. */
  redrawsAll?: boolean;
  /** The id of a node that draws a mesh. It draws the host's mesh, for the host's camera. */
  material?: string;
}

export function userParameters({ parameters }: Plan): PlanParameter[] {
  return parameters.filter(({ name }) => !Object.hasOwn(HOST_PARAMETERS, name));
}

export function needsHostTexture({ textures }: Plan, role: HostTexture): boolean {
  return Object.values(textures).some((source) => source.kind === 'data' && source.host === role);
}
