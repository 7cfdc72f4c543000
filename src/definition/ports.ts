import type { Literal, Range, WireType } from '../graph/document.ts';
import type { Sampling } from '../plan/plan.ts';
import type { SizeFormula } from '../plan/size-formula.ts';

/**
 * `T` is one of float, vec2–4 and color: the widest that is wired to any of the node's `T` inputs.
 * `any` is for ports that only hand a wire on, and also admits cameras, lights, meshes and scenes.
 */
export type PortType = WireType | 'T' | 'any';

/** What an unconnected input can read from the place where it is evaluated. */
export const SURROUNDINGS = {
  uv: { type: 'vec2', label: 'UV' },
  point: { type: 'vec2', label: 'Point' },
  position: { type: 'vec3', label: 'Position' },
  direction: { type: 'vec3', label: 'Ray' },
  time: { type: 'float', label: 'Time' },
  pointer: { type: 'vec2', label: 'Pointer' },
  normal: { type: 'vec3', label: 'Normal' },
  view: { type: 'vec3', label: 'View' },
  meshColor: { type: 'color', label: 'Mesh colour' },
  camera: { type: 'camera', label: 'Scene camera' },
  sun: { type: 'light', label: 'Scene sun' },
  ambient: { type: 'color', label: 'Scene ambient' },
  background: { type: 'color', label: 'Scene background' },
} as const satisfies Record<string, { type: WireType; label: string }>;

export type Surrounding = keyof typeof SURROUNDINGS;

/** A literal, something from the surroundings, or a node that stands in until one is wired. */
export type Default =
  | Literal
  | { reads: Surrounding }
  | { node: string; output?: string; inputs?: Record<string, Literal> };

export interface PortText {
  /** Defaults to the port's name, in words. */
  label?: string;
  help?: string;
}

/** The range is the slider's. Typed and wired values may go beyond it. */
export interface WiredOptions extends PortText, Range {
  /** Shown in the inspector, and on the node only when it is wired. */
  advanced?: boolean;
}

interface Wired extends WiredOptions {
  type: PortType;
  /** Without a default, the input must be wired unless it is `optional`. */
  default?: Default;
  optional?: boolean;
}

/** Read once at the node's own point. `vertex` does so in a mesh's vertex stage. */
export interface ValueInput extends Wired {
  read: 'value' | 'vertex';
}

export interface FieldOptions extends WiredOptions {
  /** About how many times the node calls the field. Defaults to 1. */
  taps?: number;
  /** The node reads beyond the picture's edge or in 3D, where a rendered copy cannot stand in. */
  offScreen?: boolean;
}

export interface FieldInput extends Wired, FieldOptions {
  read: 'field';
}

/** Numbers arrive as they are, and colours with straight alpha in the given encoding. */
export interface SamplerOptions extends Sampling {
  colors: 'linear' | 'srgb';
}

export interface TextureOptions extends WiredOptions {
  /** For users' code, which gets the name of a plain `sampler2D` in place of a reader. */
  sampler?: SamplerOptions;
  /** The name of a `number` setting that gives the target's size as a share of the picture's. */
  scaleSetting?: string;
  /** The same, where it is always one size. */
  scale?: number;
}

export interface TextureInput extends Wired, TextureOptions {
  read: 'texture' | 'delayed';
}

export type AssetKind = 'image' | 'video' | 'model';

/** Which control edits a setting, and which values it admits. */
export type SettingControl =
  | { kind: 'choice'; options: readonly string[] }
  | { kind: 'integer' | 'number'; min: number; max: number }
  | { kind: 'toggle' }
  /** With a `language`, the editor offers a code editor. */
  | { kind: 'text'; multiline?: boolean; language?: 'glsl' }
  | { kind: 'numbers'; min: number; max: number; maxLength: number }
  /** Stops as `[position, "#rrggbb"]`. */
  | { kind: 'gradient' }
  /** Points as `[x, y]`. */
  | { kind: 'curve' }
  /** Rows of numbers, top row first. */
  | { kind: 'matrix' }
  /** A key of the document's `assets`, or `""` for none. */
  | { kind: 'asset'; accepts: AssetKind }
  /** A key of the document's `subgraphs`, or `""` for none. */
  | { kind: 'subgraph' };

export interface SettingInput<Value extends Literal = Literal> extends PortText {
  read: 'setting';
  control: SettingControl;
  default: Value;
  advanced?: boolean;
}

export type WiredInput = ValueInput | FieldInput | TextureInput;
export type InputPort = WiredInput | SettingInput;

export interface OutputPort extends PortText {
  type: PortType;
  /** The output exists only where `T` is a float or has this many components. */
  needsComponents?: number;
  /** A vec4 that is stored bit for bit. The `parameter`s in its size are the node's own inputs. */
  buffer?: { size?: SizeFormula };
}

/** `fadeStart` → `Fade start`. */
export function portLabel(name: string, port: PortText): string {
  const words = name.replace(/([a-z\d])([A-Z])/g, '$1 $2').toLowerCase();
  return port.label ?? (name === 'uv' ? 'UV' : words.charAt(0).toUpperCase() + words.slice(1));
}

/** The default's literal value, unless it reads the surroundings or a stand-in node. */
export function literalDefault({ default: fallback }: InputPort): Literal | undefined {
  const isLiteral = typeof fallback !== 'object' || !('reads' in fallback || 'node' in fallback);
  return isLiteral ? (fallback as Literal | undefined) : undefined;
}
