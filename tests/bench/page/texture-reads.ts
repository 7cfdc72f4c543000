/** Counts reads by drawing a pass again, with shaders that write how many they made. */
import {
  CustomBlending,
  HalfFloatType,
  OneFactor,
  RawShaderMaterial,
  ShaderMaterial,
  WebGLRenderTarget,
} from 'three';
import { sum } from './statistics.js';

const READ = /\b(?:texture(?:2D|Proj|Lod|Grad|Offset)*|texelFetch(?:Offset)?)\s*\(/g;
const OUTPUT = /(?:\blayout\s*\([^)]*\)\s*)?\bout\s+(?:(?:high|medium|low)p\s+)?(\w+\s+\w+\s*;)/g;

function endOfCall(source, open) {
  let [end, depth] = [open + 1, 1];
  while (depth > 0) depth += { '(': 1, ')': -1 }[source[end++]] ?? 0;
  return end;
}

function countingShader({ fragmentShader, isRawShaderMaterial }) {
  let source = fragmentShader.replace(/\/\/.*|\/\*[^]*?\*\//g, '');
  for (const { 0: call, index } of [...source.matchAll(READ)].reverse()) {
    const end = endOfCall(source, index + call.length - 1);
    source = `${source.slice(0, index)}benchCounted(${source.slice(index, end)})${source.slice(end)}`;
  }
  // However many outputs the shader has, they become plain variables.
  if (isRawShaderMaterial) source = source.replace(OUTPUT, 'highp $1');
  const output = isRawShaderMaterial ? 'benchOutput' : 'gl_FragColor';
  return `
    ${isRawShaderMaterial ? `out highp vec4 ${output};` : ''}
    highp float benchReads = 0.0;
    highp vec4 benchCounted(highp vec4 texel) { benchReads++; return texel; }
    ${source.replace(/\bvoid\s+main\s*\(/, 'void benchPass(')}
    void main() { benchPass(); ${output} = vec4(benchReads); }`;
}

/** It adds, so that every layer of a mesh counts. */
function countingMaterial(material) {
  const { vertexShader, defines, uniforms, glslVersion, side } = material;
  const Material = material.isRawShaderMaterial ? RawShaderMaterial : ShaderMaterial;
  return new Material({
    vertexShader,
    fragmentShader: countingShader(material),
    defines,
    uniforms,
    glslVersion,
    side,
    depthTest: false,
    blending: CustomBlending,
    blendSrc: OneFactor,
    blendDst: OneFactor,
  });
}

export function countReads(renderer, render, scene, camera, { width, height }) {
  const materials = new Map();
  scene.traverse((mesh) => mesh.isMesh && materials.set(mesh, mesh.material));
  for (const [mesh, material] of materials) mesh.material = countingMaterial(material);
  const before = renderer.getRenderTarget();
  const counts = new WebGLRenderTarget(width, height, { type: HalfFloatType, depthBuffer: false });
  const values = new Float32Array(width * height * 4);
  const gl = renderer.getContext();
  const { autoClear } = renderer;
  renderer.autoClear = false;
  renderer.setRenderTarget(counts);
  render(scene, camera);
  gl.readPixels(0, 0, width, height, gl.RGBA, gl.FLOAT, values);
  renderer.setRenderTarget(before);
  renderer.autoClear = autoClear;
  counts.dispose();
  for (const [mesh, material] of materials) {
    mesh.material.dispose();
    mesh.material = material;
  }
  return sum(values) / 4;
}
