/** Counts what a frame asks of any GPU, by watching the renderer. It treats both contestants alike. */
import {
  FloatType,
  HalfFloatType,
  RawShaderMaterial,
  RedFormat,
  ShaderMaterial,
  WebGLRenderTarget,
} from 'three';
import { median } from './timing.ts';

const COUNTING = `
highp float reads;
highp vec4 counted_texture(highp sampler2D s, highp vec2 at) { reads++; return texture(s, at); }
highp vec4 counted_textureLod(highp sampler2D s, highp vec2 at, highp float l) { reads++; return textureLod(s, at, l); }
highp vec4 counted_texelFetch(highp sampler2D s, highp ivec2 at, int l) { reads++; return texelFetch(s, at, l); }
`;

function bytesOf({ width, height, texture }) {
  const channel = { [FloatType]: 4, [HalfFloatType]: 2 }[texture.type] ?? 1;
  return width * height * channel * (texture.format === RedFormat ? 1 : 4);
}

/** Draws a pass again, with a shader that writes how many texture reads it made. */
function countReads(renderer, render, scene, camera, { width, height }) {
  const mesh = scene.isMesh ? scene : scene.children[0];
  const { material } = mesh;
  const output = material.isRawShaderMaterial ? 'fragColor' : 'gl_FragColor';
  const source = material.fragmentShader
    .replace(/\b(texture|textureLod|texelFetch)(?:2D)?\(/g, 'counted_$1(')
    .replace(/void main\(\)/, 'void drawPass()');
  const { vertexShader, defines, uniforms, glslVersion } = material;
  const fragmentShader = `${COUNTING}${source}\nvoid main() { reads = 0.0; drawPass(); ${output} = vec4(reads); }`;
  const Material = material.isRawShaderMaterial ? RawShaderMaterial : ShaderMaterial;
  mesh.material = new Material({
    vertexShader,
    fragmentShader,
    defines,
    uniforms,
    glslVersion,
    depthTest: false,
  });
  const [before, counts] = [
    renderer.getRenderTarget(),
    new WebGLRenderTarget(width, height, { type: FloatType }),
  ];
  const values = new Float32Array(width * height * 4);
  renderer.setRenderTarget(counts);
  render(scene, camera);
  renderer.readRenderTargetPixels(counts, 0, 0, width, height, values);
  renderer.setRenderTarget(before);
  counts.dispose();
  mesh.material.dispose();
  mesh.material = material;
  return values.reduce((sum, value) => sum + value, 0) / 4;
}

function watch(renderer, draw, time, onPass) {
  const { render } = renderer;
  renderer.render = (scene, camera) => onPass(render.bind(renderer), scene, camera);
  draw(time);
  renderer.render = render;
}

function passTimes(renderer, draw, time) {
  const gl = renderer.getContext();
  const marker = new WebGLRenderTarget(1, 1);
  const finish = () => {
    const before = renderer.getRenderTarget();
    renderer.setRenderTarget(marker);
    renderer.clear();
    gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(4));
    renderer.setRenderTarget(before);
  };
  const times = [];
  watch(renderer, draw, time, (render, scene, camera) => {
    finish();
    const start = performance.now();
    render(scene, camera);
    finish();
    times.push(performance.now() - start);
  });
  marker.dispose();
  return times;
}

export function describeWork(renderer, draw, name) {
  const canvas = renderer.domElement;
  const targets = new Set();
  let [passes, reads] = [0, 0];
  watch(renderer, draw, 4, (render, scene, camera) => {
    const target = renderer.getRenderTarget();
    if (target) targets.add(target);
    passes++;
    reads += countReads(renderer, render, scene, camera, target ?? canvas);
    render(scene, camera);
  });
  const megabytes = [...targets].reduce((sum, target) => sum + bytesOf(target), 0) / 1e6;
  const runs = [1, 2, 3, 4, 5].map((frame) => passTimes(renderer, draw, 4 + frame / 60));
  return [
    `${name}: ${passes} passes, ${(reads / canvas.width / canvas.height).toFixed(1)} texture reads a pixel, ${megabytes.toFixed(1)} MB of targets drawn to`,
    `  by pass, ms: ${runs[0].map((_, pass) => median(runs.map((run) => run[pass])).toFixed(1)).join(' ')}`,
  ];
}
