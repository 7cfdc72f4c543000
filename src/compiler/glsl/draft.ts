/** What nodes have written for one shader, before it is read into a tree. It is plain JSON. */
import type { Line } from '../../shader/tree/tree.ts';

/** With `uses`, it is users' code, and those are the names that it needs. */
export interface FunctionDraft {
  name: string;
  /** Each may hold several lines of one origin. */
  lines: readonly Line[];
  uses?: readonly string[];
}

export interface ShaderDraft {
  /** Comment lines, already safe. */
  heading: readonly string[];
  functions: readonly FunctionDraft[];
  /** GLSL types by name. */
  inputs: Record<string, string>;
  outputs: Record<string, string>;
  globals: Record<string, string>;
}

/** A uniform, or with `values` a constant. */
export interface VariableDraft {
  name: string;
  type: string;
  note?: string;
  values?: readonly number[];
  /** A colour whose alpha is in 0..1, where players keep it. */
  isColor?: boolean;
}
