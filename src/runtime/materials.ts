import {
  BackSide,
  CustomBlending,
  DoubleSide,
  FrontSide,
  GLSL3,
  NoBlending,
  OneFactor,
  OneMinusSrcAlphaFactor,
  RawShaderMaterial,
  SrcAlphaFactor,
  ZeroFactor,
} from 'three';
import type { ShaderMaterialParameters, WebGLRenderer } from 'three';
import type { Pass, Shader } from '../plan/plan.ts';
import type { PlanFault } from './fault.ts';

const SIDES = { front: FrontSide, back: BackSide, both: DoubleSide };

/** Three.js writes its own first lines, so `#line` keeps the driver's line numbers equal to ours. */
function forThree({ source }: Pick<Shader, 'source'>): string {
  return source.replace('#version 300 es', '#line 2');
}

export function drawState(draw: Pass['draw']): ShaderMaterialParameters {
  return {
    side: SIDES[draw?.side ?? 'front'],
    depthTest: draw?.depthTest ?? false,
    depthWrite: draw?.depthWrite ?? false,
    blending: draw && !draw.opaque ? CustomBlending : NoBlending,
    blendSrc: OneFactor,
    blendDst: draw?.blend === 'add' ? OneFactor : OneMinusSrcAlphaFactor,
    blendSrcAlpha: OneFactor,
    blendDstAlpha: OneMinusSrcAlphaFactor,
  };
}

/** For a pass that covers its target. Blending does the work, so the program stays the same. */
export function setPremultiplying(material: RawShaderMaterial, isOn: boolean): void {
  material.blending = isOn ? CustomBlending : NoBlending;
  material.blendSrc = SrcAlphaFactor;
  material.blendDst = material.blendDstAlpha = ZeroFactor;
}

/** Three.js links one program per pair of sources, and frees it with the last material using it. */
export function createMaterial({
  vertex,
  fragment,
  uniforms,
  draw,
}: Pick<Pass, 'vertex' | 'fragment' | 'draw'> & { uniforms: object }): RawShaderMaterial {
  return new RawShaderMaterial({
    glslVersion: GLSL3,
    vertexShader: forThree(vertex),
    fragmentShader: forThree(fragment),
    uniforms: Object.fromEntries(Object.keys(uniforms).map((name) => [name, { value: null }])),
    ...drawState(draw),
  });
}

interface LinkedProgram {
  program: WebGLProgram;
  vertexShader: WebGLShader;
  fragmentShader: WebGLShader;
}

function shaderFault(log: string, shader: Shader, pass: Pass): PlanFault | undefined {
  const [, line, text] = /ERROR: \d+:(\d+): (.*)/.exec(log) ?? [];
  if (!line) return undefined;
  const span = shader.spans.find(({ from, to }) => from <= Number(line) && Number(line) <= to);
  if (span?.code) {
    const { port, line: first } = span.code;
    const own = first + Number(line) - span.from;
    const message = `Line ${own}: ${text?.replaceAll('\0', '').trim()}`;
    return { severity: 'error', code: 'shader-error', message, path: span.path, port, line: own };
  }
  const message = `The graphics driver refused line ${line} of the pass "${pass.id}": ${text}`;
  return { severity: 'error', code: 'shader-error', message, path: span?.path ?? pass.path };
}

/** For a material that the renderer has compiled. */
export function linkFault(
  renderer: WebGLRenderer,
  material: RawShaderMaterial,
  pass: Pass,
): PlanFault | undefined {
  const gl = renderer.getContext();
  const linked = (renderer.properties.get(material) as { currentProgram?: LinkedProgram })
    .currentProgram;
  if (!linked || gl.isContextLost() || gl.getProgramParameter(linked.program, gl.LINK_STATUS))
    return undefined;
  const cause =
    gl.getProgramInfoLog(linked.program)?.replaceAll('\0', '').trim() || 'it gave no reason';
  return (
    shaderFault(gl.getShaderInfoLog(linked.vertexShader) ?? '', pass.vertex, pass) ??
    shaderFault(gl.getShaderInfoLog(linked.fragmentShader) ?? '', pass.fragment, pass) ?? {
      severity: 'error',
      code: 'shader-error',
      message: `The graphics driver could not link the pass "${pass.id}": ${cause}`,
      path: pass.path,
    }
  );
}
