/** Draws shaders in the real Three.js and the real pmndrs/postprocessing. */
import { Effect, EffectComposer, EffectPass, RenderPass } from 'postprocessing';
import * as THREE from 'three';
import { flipRows } from '../../../src/runtime/capture.ts';

const UV_VERTEX = `varying vec2 vUv;
void main() { vUv = uv; gl_Position = projectionMatrix * modelViewMatrix * vec4(position, 1.0); }`;

export class ThreeHost {
  renderer = new THREE.WebGLRenderer({ alpha: true });
  /** It sees exactly the square from -1 to 1. */
  camera = new THREE.PerspectiveCamera(90, 1, 0.3, 1000);

  constructor(width, height) {
    this.renderer.setSize(width, height);
    this.renderer.debug.onShaderError = (gl, _, vertex, fragment) => {
      throw new Error(gl.getShaderInfoLog(vertex) + gl.getShaderInfoLog(fragment));
    };
    this.camera.position.z = 1;
  }

  texture({ texels, width, height }, colorSpace = THREE.NoColorSpace) {
    const texture = new THREE.DataTexture(texels, width, height);
    const filter = THREE.LinearFilter;
    return Object.assign(texture, {
      colorSpace,
      minFilter: filter,
      magFilter: filter,
      needsUpdate: true,
    });
  }

  material(fragmentShader, { values = {}, toneMapping = 'No', ...options } = {}) {
    const uniforms = Object.fromEntries(
      Object.entries(values).map(([name, value]) => [name, { value }]),
    );
    const material = new THREE.ShaderMaterial({
      fragmentShader,
      uniforms,
      ...options,
      vertexShader: options.vertexShader ?? UV_VERTEX,
    });
    this.renderer.toneMapping = THREE[`${toneMapping}ToneMapping`];
    this.renderer.render(this.square(material), this.camera);
    return this.read();
  }

  effect(code, picture, { values = {}, time = 0, ...options } = {}) {
    const uniforms = new Map(
      Object.entries(values).map(([name, value]) => [name, new THREE.Uniform(value)]),
    );
    const map = this.texture(picture, THREE.SRGBColorSpace);
    const scene = this.square(new THREE.MeshBasicMaterial({ map, depthWrite: false }));
    const composer = new EffectComposer(this.renderer, { frameBufferType: THREE.FloatType });
    this.renderer.toneMapping = THREE.NoToneMapping;
    composer.addPass(new RenderPass(scene, this.camera));
    composer.addPass(
      new EffectPass(this.camera, new Effect('Sample', code, { uniforms, ...options })),
    );
    composer.render(time);
    const pixels = this.read();
    composer.dispose();
    this.renderer.autoClear = true;
    return pixels;
  }

  dispose() {
    this.renderer.dispose();
    this.renderer.forceContextLoss();
  }

  square(material) {
    return new THREE.Scene().add(new THREE.Mesh(new THREE.PlaneGeometry(2, 2), material));
  }

  read() {
    const gl = this.renderer.getContext();
    const { width, height } = gl.canvas;
    const data = new Uint8Array(width * height * 4);
    gl.readPixels(0, 0, width, height, gl.RGBA, gl.UNSIGNED_BYTE, data);
    return flipRows({ width, height, data });
  }
}
