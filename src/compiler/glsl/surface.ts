/** The mesh under a fragment or vertex, as GLSL. Only what is read becomes a varying. */
import type { Surface } from '../../definition/emitter.ts';
import { NodeFault } from '../../definition/node.ts';
import { sceneInput } from './scene-inputs.ts';
import type { BodyScope, ShaderScope } from './writers.ts';

type SurfaceCode = Record<keyof Surface, () => string>;

const viewFrom = (shader: ShaderScope, position: string): string =>
  `safeNormalize(${sceneInput(shader, 'camera')}.position - ${position})`;

const depthOf = (shader: ShaderScope, position: string): string =>
  `cameraDepth(${sceneInput(shader, 'camera')}, ${position})`;

/** Nothing here is kept in a variable, because `vertex` changes when it is displaced. */
function vertexCode(shader: ShaderScope): SurfaceCode {
  return {
    position: () => 'vertex.position',
    view: () => viewFrom(shader, 'vertex.position'),
    depth: () => depthOf(shader, 'vertex.position'),
    normal: () => 'vertex.normal',
    tangentFrame: () => 'tangentFrame(vertex.normal, vertex.tangent, vertex.bitangent)',
    screenUv: () => `worldToScreen(${sceneInput(shader, 'camera')}, vertex.position, uResolution)`,
    color: () => 'aColor',
    instance: () => 'float(gl_InstanceID)',
  };
}

export function fragmentCode(shader: ShaderScope): SurfaceCode {
  const { normals, side } = shader.stage.mesh?.draw.node.settings ?? {};
  const facing =
    side === 'both'
      ? 'gl_FrontFacing ? vNormal : -vNormal'
      : side === 'back'
        ? '-vNormal'
        : 'vNormal';
  const smooth = `safeNormalize(${facing})`;
  const normal = (): string =>
    shader.global('surfaceNormal', () =>
      normals === 'flat' ? 'safeNormalize(cross(dFdx(vPosition), dFdy(vPosition)))' : smooth,
    );
  return {
    position: () => 'vPosition',
    view: () => shader.global('surfaceView', () => viewFrom(shader, 'vPosition')),
    depth: () => shader.global('surfaceDepth', () => depthOf(shader, 'vPosition')),
    normal,
    tangentFrame: () =>
      shader.global('surfaceFrame', () => `tangentFrame(${normal()}, vTangent, vBitangent)`),
    screenUv: () => shader.global('screenUv', () => 'gl_FragCoord.xy / uResolution'),
    color: () => 'vColor',
    // Interpolation can leave a whole number a hair short.
    instance: () => 'round(vInstance)',
  };
}

export function hasSurface({ shader, frame }: BodyScope): boolean {
  return shader.stage.mesh !== undefined && frame.reach === 'surface';
}

export function wrongStage({ shader }: BodyScope, need: string): NodeFault {
  const place = shader.stage.mesh
    ? 'it helps to place a mesh or to set up a scene, before there is a surface'
    : shader.stage.purpose;
  return new NodeFault(
    `This node reads ${need}, so it works only where it feeds the displacement or colour of a Draw Mesh. Here ${place}.`,
    undefined,
    'wrong-stage',
  );
}

export function surfaceOf(body: BodyScope): Surface {
  const { shader } = body;
  const code = shader.stage.kind === 'vertex' ? vertexCode(shader) : fragmentCode(shader);
  const read = (part: keyof Surface): string => {
    const isKnownEarly = part === 'instance' && shader.stage.mesh !== undefined;
    if (!hasSurface(body) && !isKnownEarly) throw wrongStage(body, "a mesh's surface");
    return code[part]();
  };
  const parts = Object.keys(code) as (keyof Surface)[];
  return Object.defineProperties(
    {} as Surface,
    Object.fromEntries(parts.map((part) => [part, { get: () => read(part) }])),
  );
}
