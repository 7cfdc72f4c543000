/** All that decides how one pass comes out, and what comes out. Both are plain data. */
import type { Shader } from '../../plan/plan.ts';
import type { Fact } from '../../shader/facts/range.ts';
import type { Optimisation } from '../../shader/optimise/optimisations.ts';
import type { ShaderDraft, VariableDraft } from '../glsl/draft.ts';

export interface JobVariable extends VariableDraft {
  /** It changes from frame to frame. */
  moves?: boolean;
  /** Of a sampler's texels, or of the size of a texture. */
  fact?: Fact;
  /** A sampler of a target that has the size of the pass's own: as it is now, or a frame ago. */
  sameSize?: 'now' | 'before';
}

export interface Job {
  fragment: ShaderDraft;
  vertex?: ShaderDraft;
  variables: readonly JobVariable[];
  drawsTo: 'screen' | 'target' | 'history';
  /** Its target's size, as a share of the picture's. */
  scale: number;
  /** Safe in a comment. */
  label: string;
  optimisations: readonly Optimisation[];
  /** Library functions that a host replaces with its own. */
  pinned: readonly string[];
}

export interface Printed {
  vertex: Shader;
  fragment: Shader;
  /** The names of the uniforms that the two read. */
  uniforms: readonly string[];
  /** The samplers among them of which only the first channel is read, and that unfiltered. */
  narrow: readonly string[];
}

export interface Outcome {
  pass: Printed;
  /** Passes to draw once before it, each with the sampler that reads its target. */
  stills: readonly (Printed & { sampler: string })[];
  /** Of the colour that it writes. */
  written: Fact;
}
