/** A pass as nodes have written it, before it is optimised. */
import type { Draw, Pass } from '../../plan/plan.ts';
import type { ShaderDraft } from '../glsl/draft.ts';
import type { Program } from '../glsl/program.ts';

/** A pass before it has a place in the plan. Its `id` is only a wish. */
export type PassHeader = Pick<Pass, 'id' | 'label' | 'path' | 'reason' | 'target'>;

export interface DraftPass extends PassHeader {
  program: Program;
  fragment: ShaderDraft;
  /** Without these, it covers its target with one triangle. */
  vertex?: ShaderDraft;
  draw?: Draw;
}
