/** A mesh pass as the two shaders of a ShaderMaterial. */
import type { Pass } from '../../plan/plan.ts';
import { identifiersIn, printDeclarations, sections } from '../glsl-text/declarations.ts';
import type { Declaration } from '../glsl-text/declarations.ts';
import { MergedSource } from '../glsl-text/merged-source.ts';
import { THREE_NAMES } from './three-names.ts';

const PRECISION = 'precision highp int;\nprecision highp sampler2D;';

const ATTRIBUTES = `// addSurfaceAxes() adds these. Without them, u runs around the y axis.
in vec3 alongU;
in vec3 alongV;

vec2 meshUv() { return uv; }

vec4 meshColor() {
#if defined(USE_COLOR) || defined(USE_COLOR_ALPHA)
  return vec4(color.rgb, 1.0);
#else
  return vec4(0.8, 0.8, 0.8, 1.0);
#endif
}`;

const HOST_VERTEX = `Vertex hostVertex() {
  mat4 toWorld = modelMatrix;
#ifdef USE_INSTANCING
  toWorld *= instanceMatrix;
#endif
  mat3 turn = mat3(toWorld);
  vec3 facing = normalize(transpose(inverse(turn)) * normal);
  vec3 across = length(facing.xz) > 1e-3 ? normalize(vec3(facing.z, 0.0, -facing.x)) : vec3(1.0, 0.0, 0.0);
  bool hasAxes = dot(alongU, alongU) > 0.0;
  vec3 u = hasAxes ? turn * alongU : across;
  vec3 v = hasAxes ? turn * alongV : cross(facing, across);
  return Vertex((toWorld * vec4(position, 1.0)).xyz, facing, u, v, toWorld[3].xyz);
}`;

/** Three.js's own matrices, so that view offsets and stereo cameras place the mesh rightly too. */
const WORLD_TO_CLIP = `vec4 worldToClip(Camera camera, vec3 position, vec2 size) {
  return projectionMatrix * viewMatrix * vec4(position, 1.0);
}`;

const FRAGMENT_MAIN = `void main() {
  vec4 surface;
  drawSurface(surface);
  // Tone mapping and the canvas's encoding take straight alpha.
  gl_FragColor = vec4(surface.a > 0.0 ? surface.rgb / surface.a : vec3(0.0), surface.a);
  #include <tonemapping_fragment>
  #include <colorspace_fragment>
  gl_FragColor.rgb *= gl_FragColor.a;
}`;

function convert(
  source: string,
  replacements: [string, string][],
  entry?: { name: string; parameters: string },
): Declaration[] {
  const reserved = [
    ...THREE_NAMES.reserved,
    'meshUv',
    'meshColor',
    'alongU',
    'alongV',
    'drawSurface',
  ];
  const merged = new MergedSource({ ...THREE_NAMES, reserved });
  merged.add(source, { replacements: new Map(replacements), entry });
  return merged.declarations;
}

export function materialShaders({ vertex, fragment }: Pass): {
  vertexShader: string;
  fragmentShader: string;
} {
  const declarations = convert(vertex.source, [
    ['aUv', 'meshUv()'],
    ['aColor', 'meshColor()'],
  ]);
  const first = declarations.findIndex(({ text }) => identifiersIn(text).has('hostVertex'));
  const placed = declarations
    .toSpliced(first, 0, { name: 'hostVertex', names: [], kind: 'function', text: HOST_VERTEX })
    .map((item) => (item.name === 'worldToClip' ? { ...item, text: WORLD_TO_CLIP } : item));
  const surface = convert(fragment.source, [['fragColor', 'fragColor']], {
    name: 'drawSurface',
    parameters: 'out vec4 fragColor',
  });
  return {
    vertexShader: sections(PRECISION, ATTRIBUTES, printDeclarations(placed)),
    fragmentShader: sections(PRECISION, printDeclarations(surface), FRAGMENT_MAIN),
  };
}
