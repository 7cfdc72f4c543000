/** The risograph ocean as one would write it by hand: 12 full-size eight-bit passes on Three.js. */
import {
  Camera,
  DataTexture,
  GLSL3,
  Mesh,
  PlaneGeometry,
  RawShaderMaterial,
  WebGLRenderTarget,
} from 'three';
import { voidAndCluster } from '../../../nodes/noise/_void-and-cluster.ts';
import composite from './ocean-composite.frag?raw';
import helpers from './ocean-helpers.glsl?raw';
import march from './ocean-march.frag?raw';
import print from './ocean-print.frag?raw';
import sparkles from './ocean-sparkles.frag?raw';

const KAWASE = `uniform float kernel;
void main() { fragColor = kawaseRound(source, vUv, (kernel + 0.5) / size); }`;
const VERTEX =
  'in vec3 position; out vec2 vUv; void main() { vUv = position.xy * 0.5 + 0.5; gl_Position = vec4(position, 1.0); }';
const HEAD =
  'precision highp float; precision highp int; uniform sampler2D source; uniform vec2 size; uniform float time; in vec2 vUv; out vec4 fragColor;';

export function plainOcean(renderer, width, height) {
  const [camera, quad] = [new Camera(), new PlaneGeometry(2, 2)];
  const shared = { size: { value: [width, height] }, time: { value: 0 } };
  const pass = (code) => {
    const fragmentShader = [HEAD, helpers, code].join('\n');
    const material = new RawShaderMaterial({
      glslVersion: GLSL3,
      vertexShader: VERTEX,
      fragmentShader,
      uniforms: { ...shared },
      depthTest: false,
    });
    const mesh = Object.assign(new Mesh(quad, material), { frustumCulled: false });
    return (target, inputs = {}) => {
      for (const [name, value] of Object.entries(inputs))
        (material.uniforms[name] ??= {}).value = value.texture ?? value;
      renderer.setRenderTarget(target);
      renderer.render(mesh, camera);
      return target;
    };
  };
  const passes = {
    march: pass(march),
    kawase: pass(KAWASE),
    print: pass(print),
    sparkles: pass(sparkles),
    composite: pass(composite),
  };
  const [ocean, ping, pong, light, ...trails] = Array.from(
    { length: 6 },
    () => new WebGLRenderTarget(width, height, { depthBuffer: false }),
  );
  const table = new DataTexture(
    Uint8Array.from(voidAndCluster(32).flatMap((rank) => [rank >> 2, (rank & 3) << 6, 0, 255])),
    32,
    32,
  );
  table.needsUpdate = true;

  return (time) => {
    shared.time.value = time;
    renderer.autoClear = false;
    passes.march(ocean);
    passes.kawase(light, { source: passes.kawase(ping, { source: ocean, kernel: 0 }), kernel: 1 });
    const heavy = [0, 1, 2, 4, 8, 12].reduce(
      (source, kernel, i) => passes.kawase(i % 2 ? pong : ping, { source, kernel }),
      ocean,
    );
    passes.print(ping, { source: ocean, light, heavy, table });
    trails.reverse();
    passes.sparkles(trails[0], { source: ocean, before: trails[1] });
    passes.composite(null, { source: ping, stars: trails[0] });
  };
}
