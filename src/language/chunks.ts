/**
 * What Three.js's `#include <name>` means, for the chunks that need no scene. They have functions
 * and constants where Three.js has macros, so that a shader's own definition can take their place.
 */

export interface Chunk {
  text: string;
  /** Statements are put in wherever they are included, and declarations only the first time. */
  isStatements?: boolean;
}

const forEachWidth = (write: (type: string) => string): string =>
  ['float', 'vec2', 'vec3', 'vec4'].map(write).join('\n');

const SATURATE = forEachWidth(
  (type) => `${type} saturate(${type} x) { return clamp(x, 0.0, 1.0); }`,
);

const COMMON = `#include <saturate>
const float PI2 = TAU;
const float PI_HALF = PI / 2.0;
const float RECIPROCAL_PI = 1.0 / PI;
const float RECIPROCAL_PI2 = 1.0 / TAU;
const float EPSILON = 1e-6;
${forEachWidth((type) => `${type} whiteComplement(${type} x) { return 1.0 - clamp(x, 0.0, 1.0); }`)}
float pow2(float x) { return x * x; }
vec3 pow2(vec3 x) { return x * x; }
float pow3(float x) { return x * x * x; }
float pow4(float x) { return (x * x) * (x * x); }
float max3(vec3 v) { return max(v.x, max(v.y, v.z)); }
float average(vec3 v) { return (v.x + v.y + v.z) / 3.0; }
float rand(vec2 at) { return fract(43758.5453 * sin(mod(dot(at, vec2(12.9898, 78.233)), 3.141592653589793))); }
float precisionSafeLength(vec3 v) { return length(v); }
struct IncidentLight { vec3 color; vec3 direction; bool visible; };
struct ReflectedLight { vec3 directDiffuse; vec3 directSpecular; vec3 indirectDiffuse; vec3 indirectSpecular; };
mat3 transposeMat3(mat3 m) { return transpose(m); }
vec3 transformDirection(vec3 v, mat4 m) { return normalize(mat3(m) * v); }
${[
  'inverseTransformDirection',
  'transformDirectionByInverseViewMatrix',
  'transformNormalByInverseViewMatrix',
]
  .map((name) => `vec3 ${name}(vec3 v, mat4 m) { return normalize(v * mat3(m)); }`)
  .join('\n')}
bool isPerspectiveMatrix(mat4 m) { return m[2].w == -1.0; }
vec2 equirectUv(vec3 ray) { return 0.5 + vec2(atan(ray.z, ray.x) / TAU, asin(clamp(ray.y, -1.0, 1.0)) / PI); }
vec3 BRDF_Lambert(vec3 albedo) { return albedo / PI; }
float $grazing(float cosine) { return exp2(-cosine * (5.55473 * cosine + 6.98316)); }
float F_Schlick(float facing, float edge, float cosine) { return mix(facing, edge, $grazing(cosine)); }
vec3 F_Schlick(vec3 facing, float edge, float cosine) { return mix(facing, vec3(edge), $grazing(cosine)); }
`;

/** A depth as digits in base 256, the greatest first. The last channel holds what is left over. */
function depthPacking(channels: string): string {
  const type = `vec${channels.length}`;
  const places = [...channels].map((_, index) => `${256 ** index}.0`).join(', ');
  const last = 'xyzw'[channels.length - 1];
  return `${type} packDepthTo${channels}(float depth) {
  if (depth <= 0.0 || depth >= 1.0) return ${type}(step(1.0, depth));
  ${type} rests = fract(depth * ${type}(${places}));
  ${type} digits = floor(rests * 256.0) / 255.0;
  digits.${last} = rests.${last};
  return digits;
}
float unpack${channels}ToDepth(${type} digits) {
  ${type} rests = digits * (255.0 / 256.0);
  rests.${last} = digits.${last};
  return dot(rests, 1.0 / ${type}(${places}));
}`;
}

const PACKING = `vec3 packNormalToRGB(vec3 normal) { return 0.5 + 0.5 * normalize(normal); }
vec3 unpackRGBToNormal(vec3 color) { return color * 2.0 - 1.0; }
${['RG', 'RGB', 'RGBA'].map(depthPacking).join('\n')}
vec4 pack2HalfToRGBA(vec2 pair) {
  vec2 fine = fract(pair * 255.0);
  return vec4(pair - fine / 255.0, fine).xzyw;
}
vec2 unpackRGBATo2Half(vec4 color) { return color.xz + color.yw / 255.0; }
float viewZToOrthographicDepth(float z, float near, float far) { return (-z - near) / (far - near); }
float orthographicDepthToViewZ(float depth, float near, float far) { return -mix(near, far, depth); }
float viewZToPerspectiveDepth(float z, float near, float far) { return (1.0 + near / z) * far / (far - near); }
float perspectiveDepthToViewZ(float depth, float near, float far) { return -near * far / mix(far, near, depth); }
`;

const ENCODERS = ['linearToOutputTexel', 'sRGBTransferOETF', 'LinearTosRGB'];
const DECODERS = ['sRGBTransferEOTF', 'sRGBToLinear'];
/** Three.js declares these for every ShaderMaterial, or once did. */
export const COLOR_SPACE_NAMES = [...ENCODERS, ...DECODERS, 'LinearTransferOETF'];

const COLOR_SPACE = [
  ...ENCODERS.map((name) => `vec4 ${name}(vec4 c) { return vec4(linearToSrgb(c.rgb), c.a); }`),
  ...DECODERS.map((name) => `vec4 ${name}(vec4 c) { return vec4(srgbToLinear(c.rgb), c.a); }`),
  'vec4 LinearTransferOETF(vec4 c) { return c; }',
].join('\n');

/**
 * The published curves: Reinhard's, Hejl and Burgess-Dawson's, Hill's fit of ACES, Wrensch's fit of
 * AgX in Rec. 2020, and Khronos PBR Neutral. Each matrix is written by rows, and so stands on the right.
 */
const TONE_MAPPING = `#include <saturate>
uniform float toneMappingExposure = 1.0;
vec3 LinearToneMapping(vec3 light) { return clamp(light * toneMappingExposure, 0.0, 1.0); }
vec3 ReinhardToneMapping(vec3 light) {
  vec3 x = light * toneMappingExposure;
  return clamp(x / (x + 1.0), 0.0, 1.0);
}
vec3 CineonToneMapping(vec3 light) {
  vec3 x = max(light * toneMappingExposure - 0.004, 0.0);
  vec3 square = 6.2 * x * x;
  return pow((square + 0.5 * x) / (square + 1.7 * x + 0.06), vec3(2.2));
}
vec3 ACESFilmicToneMapping(vec3 light) {
  vec3 x = light * (toneMappingExposure / 0.6);
  x *= mat3(0.59719, 0.35458, 0.04823, 0.076, 0.90834, 0.01566, 0.0284, 0.13383, 0.83777);
  x = (x * x + 0.0245786 * x - 0.000090537) / (0.983729 * x * x + 0.432951 * x + 0.238081);
  x *= mat3(1.60475, -0.53108, -0.07367, -0.10208, 1.10813, -0.00605, -0.00327, -0.07276, 1.07602);
  return clamp(x, 0.0, 1.0);
}
vec3 AgXToneMapping(vec3 light) {
  vec3 x = light * toneMappingExposure;
  x *= mat3(0.6274, 0.3293, 0.0433, 0.0691, 0.9195, 0.0113, 0.0164, 0.088, 0.8956);
  x *= mat3(0.856627, 0.095121, 0.048252, 0.137319, 0.761242, 0.101439, 0.111898, 0.076799, 0.811302);
  x = clamp((log2(max(x, 1e-10) / 0.18) + 10.0) / 16.5, 0.0, 1.0);
  x = (((((15.5 * x - 40.14) * x + 31.96) * x - 6.868) * x + 0.4298) * x + 0.1191) * x - 0.00232;
  x *= mat3(1.127101, -0.110607, -0.016494, -0.14133, 1.157824, -0.016494, -0.14133, -0.110607, 1.251936);
  x = pow(max(x, 0.0), vec3(2.2));
  x *= mat3(1.6605, -0.5876, -0.0728, -0.1246, 1.1329, -0.0083, -0.0182, -0.1006, 1.1187);
  return clamp(x, 0.0, 1.0);
}
vec3 NeutralToneMapping(vec3 light) {
  vec3 x = light * toneMappingExposure;
  float toe = min(min(x.r, x.g), min(x.b, 0.08));
  x -= toe - toe * toe / 0.16;
  float high = max(x.r, max(x.g, x.b));
  if (high < 0.76) return x;
  float squeezed = 1.0 - 0.0576 / (high - 0.52);
  return squeezed * mix(vec3(1.0), x / high, 1.0 / (1.0 + 0.15 * (high - squeezed)));
}
`;

const DITHERING = `#ifdef DITHERING
#include <common>
vec3 dithering(vec3 color) { return color + vec3(1.0, -1.0, 1.0) * (0.5 - rand(gl_FragCoord.xy)) / 255.0; }
#endif`;

const statements = (text: string): Chunk => ({ text, isStatements: true });
const when = (macro: string, text: string): Chunk =>
  statements(`#ifdef ${macro}\n  ${text}\n#endif`);

const ENCODE = statements('  gl_FragColor.rgb = $encode(gl_FragColor.rgb);');
const OPAQUE = statements('  gl_FragColor = vec4(outgoingLight, 1.0);');

export const CHUNKS: ReadonlyMap<string, Chunk> = new Map(
  Object.entries({
    saturate: { text: SATURATE },
    common: { text: COMMON },
    packing: { text: PACKING },
    colorspace_pars_fragment: { text: COLOR_SPACE },
    encodings_pars_fragment: { text: '#include <colorspace_pars_fragment>' },
    tonemapping_pars_fragment: { text: TONE_MAPPING },
    dithering_pars_fragment: { text: DITHERING },

    colorspace_fragment: ENCODE,
    encodings_fragment: ENCODE,
    opaque_fragment: OPAQUE,
    output_fragment: OPAQUE,
    tonemapping_fragment: when('TONE_MAPPING', 'gl_FragColor.rgb = toneMapping(gl_FragColor.rgb);'),
    dithering_fragment: when('DITHERING', 'gl_FragColor.rgb = dithering(gl_FragColor.rgb);'),
    premultiplied_alpha_fragment: when(
      'PREMULTIPLIED_ALPHA',
      'gl_FragColor.rgb *= gl_FragColor.a;',
    ),

    begin_vertex: statements('  vec3 transformed = position;'),
    beginnormal_vertex: statements('  vec3 objectNormal = normal;'),
    defaultnormal_vertex: statements('  vec3 transformedNormal = normalMatrix * objectNormal;'),
    project_vertex: statements(
      '  vec4 mvPosition = modelViewMatrix * vec4(transformed, 1.0);\n  gl_Position = projectionMatrix * mvPosition;',
    ),
  }),
);
