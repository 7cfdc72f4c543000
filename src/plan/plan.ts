/** What the compiler makes and the runtime and exporters read. It is plain JSON. */
import type { SizeFormula } from './size-formula.ts';

export type UniformType = 'float' | 'vec2' | 'vec3' | 'vec4';
export type UniformValue = number | readonly number[];

/** Values that the player supplies on each frame. */
export const FRAME_UNIFORMS = {
  uResolution: { type: 'vec2', help: 'size of the picture in device pixels' },
  uPixelRatio: { type: 'float', help: 'device pixels per pixel' },
  uTime: { type: 'float', help: 'seconds' },
  uDeltaTime: { type: 'float', help: 'seconds since the frame before' },
  uFrame: { type: 'float', help: 'frames since the start, from 0' },
  uPointer: { type: 'vec2', help: 'pointer position in uv' },
  uPointerVelocity: { type: 'vec2', help: 'uv per second' },
  uPointerDown: { type: 'float', help: '1 while the button is held' },
  uPointerDrag: {
    type: 'vec4',
    help: 'uv of the last drag (xy) and its start (zw), or 0; -z once it ends, -w after its first frame',
  },
} as const;

export const VALUE_TABLE_WIDTH = 256;

export type FrameUniform = keyof typeof FRAME_UNIFORMS;

/** Where a uniform's value comes from. A `frame` uniform is named by a key of FRAME_UNIFORMS. */
export type Binding =
  | { kind: 'frame' }
  | { kind: 'parameter'; parameter: string }
  /** While editing. `origin` is an opaque name of the input that it came from. */
  | { kind: 'value'; type: UniformType; value: UniformValue; origin: string }
  /** While editing, for the values that exceed a pass's uniforms: a float texture, four to a texel. */
  | { kind: 'value-table'; values: number[]; origins: string[] }
  | { kind: 'target'; target: string; read: 'color' | 'depth' | 'previous' }
  | { kind: 'texture'; texture: string; path: readonly string[] }
  | { kind: 'texture-size'; texture: string };

/** Values that take the place of a live plan's own, by origin and by parameter name. */
export interface Tuning {
  inputs: ReadonlyMap<string, UniformValue>;
  parameters: ReadonlyMap<string, UniformValue>;
}

export interface PlanParameter {
  /** Its key in the graph file. */
  name: string;
  label: string;
  uniform: string;
  /** A `color` is a vec4 of linear light with straight alpha. */
  type: UniformType | 'color';
  value: UniformValue;
  min?: number;
  max?: number;
  step?: number;
}

/** Targets are read with linear filtering and clamped edges. Colours in them are premultiplied. */
export interface Target {
  id: string;
  /** `r32f` holds one number, such as a distance, and is never filtered. */
  format: 'rgba16f' | 'rgba32f' | 'r32f';
  /** Its size as a share of the picture's, rounded up. */
  scale: number;
  /** Takes the place of `scale`. Only the buffers of imported shaders have it. */
  size?: SizeFormula;
  /** How it is read, where users' code asks for something other than the usual. */
  sampling?: Sampling;
  /** A ping-pong pair that starts at zero and is kept across plans by its id. */
  history?: true;
  /** Multisampled, with a depth buffer. Cleared by the first pass that draws to it. */
  scene?: true;
}

export interface Sampling {
  filter: 'nearest' | 'linear' | 'mipmap';
  wrap: 'clamp' | 'repeat' | 'mirror';
  /** Shaders pick its mipmap level. Some drivers would blur it all the same if it were anisotropic. */
  isotropic?: true;
}

/** Eight-bit RGBA texels in base64, bottom row first, read as data. */
export interface DataTexture extends Sampling {
  kind: 'data';
  width: number;
  height: number;
  texels: string;
  /** It only stands in for a texture of the program that plays an export. */
  host?: 'color' | 'depth';
}

/** A user's file: its name, and its bytes as a base64 `data:` URL. */
export interface MediaFile {
  name: string;
  data: string;
}

/**
 * A shader reads `color` as premultiplied linear light, which is also what gets filtered, and `data`
 * as the file's own numbers.
 */
export interface ImageTexture extends Sampling, MediaFile {
  kind: 'image';
  content: 'color' | 'data';
}

/** Premultiplied linear light, from a video or an animated picture. At time t it shows the frame at `start + speed × t` seconds. */
export interface VideoTexture extends Sampling, MediaFile {
  kind: 'video';
  start: number;
  speed: number;
  loop: boolean;
}

/** Opaque linear light. It shows a placeholder until the user starts the camera. */
export interface WebcamTexture extends Sampling {
  kind: 'webcam';
}

/** White on opaque black, read as data. */
export interface Lettering extends Sampling {
  /** Family names with commas between them. */
  font: string;
  weight: number;
  italic: boolean;
}

/** It is `lineHeight × (lines − 1) + 2` ems high, with the text in its middle. */
export interface TextTexture extends Lettering {
  kind: 'text';
  lines: readonly string[];
  lineHeight: number;
  align: 'left' | 'center' | 'right';
}

/** Square cells in rows of `columns`, from the top left. */
export interface GlyphTexture extends Lettering {
  kind: 'glyphs';
  glyphs: readonly string[];
  columns: number;
  /** From the least ink to the most, rather than as given. */
  sortByInk: boolean;
}

export type TextureSource =
  DataTexture | ImageTexture | VideoTexture | WebcamTexture | TextTexture | GlyphTexture;

/** The textures whose pixels only a browser can make. */
export type DrawnKind = Exclude<TextureSource['kind'], 'data'>;

/** A generated shape and its options, or a binary glTF file as a `data:` URL. */
export type GeometrySource =
  | { kind: 'shape'; shape: string; options: Record<string, number> }
  | { kind: 'glb'; name: string; data: string; fit: boolean };

/**
 * Indexed triangles with the attributes `aPosition`, `aNormal`, `aTangent` (∂position/∂u),
 * `aBitangent` (∂position/∂v), `aUv` and `aColor`. Blending is premultiplied: `normal` is
 * (ONE, ONE_MINUS_SRC_ALPHA), and `add` is (ONE, ONE) with the alpha of `normal`.
 */
export interface Draw {
  geometry: string;
  /** The node that the geometry comes from. */
  geometryPath: readonly string[];
  instances: number;
  side: 'front' | 'back' | 'both';
  depthTest: boolean;
  depthWrite: boolean;
  blend: 'normal' | 'add';
  /** Its alpha is always 1, so blending can be left out. */
  opaque?: true;
}

/** A line, from 1, of the text in a node's setting. */
export interface CodePlace {
  port: string;
  line: number;
}

/** Lines count from 1, and `to` is included. */
export interface SourceSpan {
  from: number;
  to: number;
  /** Node ids from the top-level graph down through subgraph instances. */
  path: readonly string[];
  /** In users' code: where line `from` was written. The span's other lines follow it there. */
  code?: CodePlace;
}

export interface Shader {
  /** Complete GLSL ES 3.00. */
  source: string;
  spans: SourceSpan[];
  /** The lines that are users' declarations, each range with the function that is called. */
  verbatim?: { from: number; to: number; entry: string }[];
}

export interface Pass {
  /** Unique in the plan, kebab-case ASCII, and so safe as a file name. */
  id: string;
  /** The label of the node that it draws. This is users' text. */
  label: string;
  path: readonly string[];
  /** Why the compiler ended a pass here. */
  reason: string;
  /** `null` for the last pass, which writes sRGB with straight alpha to the screen. */
  target: string | null;
  vertex: Shader;
  fragment: Shader;
  uniforms: Record<string, Binding>;
  /** Without it, the pass draws one triangle over the target, from `vec3 position` in clip space. */
  draw?: Draw;
  /** A scene's background that is this RGBA everywhere. Clearing to it does as well as drawing. */
  fill?: readonly number[];
  /** It may be skipped until the size or a parameter changes. Drawing it again does no harm. */
  still?: true;
}

export interface Plan {
  version: 1;
  name: string;
  /** The size that the picture was designed at. */
  size?: readonly [number, number];
  /** The authors and licences of the code that users brought. This is users' text. */
  credits?: string[];
  parameters: PlanParameter[];
  targets: Target[];
  textures: Record<string, TextureSource>;
  geometries: Record<string, GeometrySource>;
  /** In the order of drawing. */
  passes: Pass[];
}
