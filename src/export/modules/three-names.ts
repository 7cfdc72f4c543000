import type { HostNames } from '../glsl-text/merged-source.ts';

const words = (text: string): string[] => text.split(/\s+/);

/** What Three.js puts before a ShaderMaterial's code, of the kinds of name that a graph can make. */
export const THREE_NAMES = {
  reserved:
    words(`saturate varying attribute OPAQUE TONE_MAPPING DOUBLE_SIDED FLIP_SIDED FLAT_SHADED USE_COLOR
    USE_COLOR_ALPHA USE_INSTANCING USE_UV USE_FOG HIGH_PRECISION DITHERING PREMULTIPLIED_ALPHA HAS_NORMAL`),
  taken:
    words(`position normal uv color tangent luminance toneMapping toneMappingExposure modelMatrix viewMatrix
    modelViewMatrix projectionMatrix normalMatrix cameraPosition isOrthographic instanceMatrix instanceColor`),
} satisfies HostNames;

/** The same, for the shader that postprocessing builds around an Effect. */
export const EFFECT_NAMES = {
  reserved: [
    ...THREE_NAMES.reserved,
    ...words(`PI PI2 PI_HALF RECIPROCAL_PI RECIPROCAL_PI2 EPSILON UV whiteComplement inputBuffer inputColor
      outputColor mainImage mainUv DEPTH_PACKING ENCODE_OUTPUT PERSPECTIVE_CAMERA LOG_DEPTH`),
  ],
  // It renames functions by a pattern that would also catch a struct's member of the same name.
  taken: [...THREE_NAMES.taken, ...words('axes focalLength near far direction bitangent origin')],
} satisfies HostNames;
