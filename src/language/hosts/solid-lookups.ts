/** Every sampler is a flat picture here: a cube map is a panorama, and a volume a stack of shifted copies. */
const FLATTEN = {
  cube: 'vec2 $flatten(vec3 at) { return panoramaUv(safeNormalize(at)); }',
  volume: 'vec2 $flatten(vec3 at) { return at.xy + at.z * vec2(3.0, 5.0); }',
};

/** GLSL that lets a shader sample with three coordinates. */
export function solidLookups(kind: keyof typeof FLATTEN): string {
  return `${FLATTEN[kind]}
vec4 $texture(sampler2D image, vec2 at) { return texture(image, at); }
vec4 $texture(sampler2D image, vec2 at, float bias) { return texture(image, at, bias); }
vec4 $texture(sampler2D image, vec3 at) { return textureLod(image, $flatten(at), 0.0); }
vec4 $texture(sampler2D image, vec3 at, float bias) { return textureLod(image, $flatten(at), bias); }
vec4 $textureLod(sampler2D image, vec2 at, float level) { return textureLod(image, at, level); }
vec4 $textureLod(sampler2D image, vec3 at, float level) { return textureLod(image, $flatten(at), level); }
vec4 $texelFetch(sampler2D image, ivec2 at, int level) { return texelFetch(image, at, level); }
vec4 $texelFetch(sampler2D image, ivec3 at, int level) {
  return texelFetch(image, (at.xy + at.z * ivec2(3, 5)) % textureSize(image, level), level);
}
#define texture $texture
#define textureCube $texture
#define textureLod $textureLod
#define texelFetch $texelFetch
#define samplerCube sampler2D
#define sampler3D sampler2D
`;
}
