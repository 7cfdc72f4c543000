/** What a node's `glsl` function is given. See docs/writing-nodes.md. */
import type { Asset, DataType, Literal, WireType } from '../graph/document.ts';
import type { GeometrySource, TextureSource } from '../plan/plan.ts';
import type { FileNames, FileScopeCode } from './file-scope.ts';
import type { Surrounding, WiredInput } from './ports.ts';

/** Give one coordinate, and the others follow from it. Each is a GLSL expression. */
export interface SamplePoint {
  uv?: string;
  point?: string;
  position?: string;
  direction?: string;
  /** An int: the most octaves that the field needs. Above any count of them, it holds a `mipBias`. */
  detail?: string;
}

export interface FieldReader {
  /** The field's value at another point. */
  at(where: SamplePoint): string;
}

export interface TextureReader {
  /** A `sampler2D` of stored values: vec4, premultiplied, and so right to average. */
  sampler: string;
  /** The stored value at a uv. */
  tap(uv: string): string;
  /** Turns a stored value, or an average of them, into the input's type. */
  resolve(stored: string): string;
  /** `resolve(tap(uv))`. */
  at(uv: string): string;
}

/** The mesh being drawn, in world space. Vectors have unit length. */
export interface Surface {
  /** After displacement. `g.position` is the position before it. */
  readonly position: string;
  readonly normal: string;
  /** A mat3 of tangent, bitangent and normal. */
  readonly tangentFrame: string;
  /** From the surface towards the camera. */
  readonly view: string;
  /** Distance along the camera's axis. */
  readonly depth: string;
  readonly screenUv: string;
  readonly color: string;
  /** A float, from 0. */
  readonly instance: string;
}

/** What is known about a mesh when compiling. Its vertices are moved in GLSL. */
export interface MeshFacts {
  geometry: GeometrySource;
  instances: number;
  /** Whether 2D patterns on it follow its uv or the ground's coordinates. */
  mapping: 'uv' | 'ground';
}

export interface SceneReader {
  /** Linear colour with straight alpha at a screen uv. */
  color(uv: string): string;
  /** Distance along the camera's axis in world units; the far plane where nothing was drawn. */
  depth(uv: string): string;
  readonly camera: string;
}

/** An output of another node. */
export interface Upstream {
  /** The compiler's own nodes have no category. */
  definition: { id: string; category?: string; hasMipmaps?: boolean };
  settings: Readonly<Record<string, Literal>>;
  output: string;
}

/** Keep one in a constant: its answers are remembered. */
export interface UpstreamSearch {
  /** It follows only inputs that are read in these ways. */
  through: readonly WiredInput['read'][];
  matches(source: Upstream): boolean;
}

export interface Emitter {
  /** vec2: (0,0) bottom left to (1,1), over the picture or a mesh. */
  readonly uv: string;
  /** vec2 with equal units on both axes: centred and one unit high on screen, (x, −z) in 3D. */
  readonly point: string;
  /** vec3. */
  readonly position: string;
  /** vec2: `uv` in pixels. Pixels here are device pixels over the pixel ratio. */
  readonly pixel: string;
  /** vec2: the picture's size in pixels. */
  readonly size: string;
  /** int: the most octaves that the consumer wants. The node must declare `usesDetail`. */
  readonly detail: string;
  /** The GLSL type that `T` stands for. */
  readonly T: 'float' | 'vec2' | 'vec3' | 'vec4';
  /** Whether `T` is a colour with straight alpha, rather than four plain numbers. */
  readonly isColor: boolean;
  /** False in a vertex stage and inside a raymarcher, where `fwidth` and `dFdx` cannot be used. */
  readonly hasDerivatives: boolean;
  /** Whether the plan is for editing, where numbers are uniforms and no code may depend on them. */
  readonly isLive: boolean;
  /** What `uv` runs over. In `space`, such as a sky or a height field, it has no pixel size. */
  readonly domain: 'picture' | 'mesh' | 'space';
  /** Reading from it outside a mesh reports a fault at this node. */
  readonly surface: Surface;
  /** The node's `feedback` output as it was one frame ago. */
  readonly previous: TextureReader;
  /** The facts of the node's `mesh` input. */
  readonly mesh: MeshFacts;

  /**
   * Adds statements. `$name` becomes a variable that clashes with no other, and one named after an
   * output becomes that output's variable. Functions of `glsl-lib/` and the uniforms of
   * FRAME_UNIFORMS are declared wherever the code names them.
   */
  code(statements: string): void;
  /** Adds code outside all functions. `write` runs once for each shader and kind of sample point. */
  declare<Code extends FileScopeCode>(write: (names: FileNames) => Code): Code;
  /** Whether an output is needed here. */
  wants(output: string): boolean;
  /** The type of what arrives at an input, before any conversion. */
  typeOf(input: string): WireType;
  /** Whether anything that an input is made from matches. */
  finds(search: UpstreamSearch, input: string): boolean;
  /** Like an unconnected input: it has a stand-in where there is no mesh or scene. */
  read(what: Surrounding): string;
  /** The scene wired to an optional input, or else the one that this mesh is being drawn into. */
  scene(input?: string): SceneReader;
  /** A part of a setting, such as a gradient stop: a uniform while editing, else a constant. */
  tunable(name: string, type: DataType, value: Literal): string;
  /** A texture that travels with the plan. `size` is a vec2 of texels. */
  texture(name: string, source: TextureSource): { sampler: string; size: string };
  asset(id: string): Asset | undefined;
}

/** The shortest GLSL literal that has this value as a 32-bit float. */
export function glslFloat(value: number): string {
  const MAX_FLOAT = 3.4028234e38;
  const single = Math.fround(Math.min(Math.max(value, -MAX_FLOAT), MAX_FLOAT));
  let digits = 1;
  while (digits < 9 && Math.fround(Number(single.toPrecision(digits))) !== single) digits++;
  const shortest = String(Number(single.toPrecision(digits)));
  return /[.e]/.test(shortest) ? shortest : `${shortest}.0`;
}
