import type { Library } from '../definition/node.ts';
import type { Diagnostic } from '../graph/diagnostic.ts';
import type { GraphDocument } from '../graph/document.ts';
import type { Plan } from '../plan/plan.ts';
import { OPTIMISATIONS } from '../shader/optimise/optimisations.ts';
import type { Optimisation } from '../shader/optimise/optimisations.ts';
import { analyze } from './analysis/analyze.ts';
import type { Analysis } from './analysis/analyze.ts';
import { orderNodes } from './analysis/order.ts';
import { PlanFailure } from './fault.ts';
import { placeCuts } from './passes/cuts.ts';
import { Planner } from './passes/planner.ts';
import { buildSteps } from './passes/steps.ts';
import { shownByOutput, shownByView } from './shown.ts';
import type { View } from './shown.ts';

export { analyze };
export type { Analysis, View };

/** The editor compiles after every edit, so a larger graph gets only what is quick and pays. */
const MOST_STEPS_AT_LEISURE = 300;
const QUICK: readonly Optimisation[] = ['inverses', 'copies', 'dead-code', 'hoist-to-main'];

export interface CompileOptions {
  /** Makes every number and colour a uniform, for editing. Otherwise only parameters are. */
  live?: boolean;
  /** Shows this output in place of the Output node. */
  view?: View;
  /** The last pass writes linear, unclamped values, NaN included, for a float target. */
  raw?: boolean;
  /** Optimisations to leave out. None changes the picture by more than rounding. */
  without?: readonly Optimisation[];
  /** Library functions that a host replaces with its own, so they are called as they are. */
  pinned?: readonly string[];
}

export interface CompileResult {
  /** Missing if the picture depends on a fault. Faults elsewhere in the graph do not stop it. */
  plan?: Plan;
  diagnostics: Diagnostic[];
}

function tryPlan(
  analysis: Analysis,
  { live = false, view, raw = false, without = [], pinned = [] }: CompileOptions,
  diagnostics: Diagnostic[],
): Plan | undefined {
  if (!analysis.graph.isComplete) return undefined;
  const { site, source } = view
    ? shownByView(analysis, view)
    : shownByOutput(analysis, diagnostics, raw);
  if (!source) return undefined;
  const needed = orderNodes(source.kind === 'link' ? [source.node] : []);
  if (needed.some(({ broken }) => broken)) return undefined;

  const { steps, shown } = buildSteps(needed, source, analysis.doc, live);
  placeCuts(steps, shown);
  const isHurried = live && steps.length > MOST_STEPS_AT_LEISURE;
  const optimisations = (isHurried ? QUICK : OPTIMISATIONS).filter(
    (name) => !without.includes(name),
  );
  return new Planner(analysis, live).plan(shown, site, { raw, optimisations, pinned });
}

/** One analysis serves any number of plans. */
export function buildPlan(analysis: Analysis, options: CompileOptions = {}): CompileResult {
  const diagnostics = [...analysis.diagnostics];
  try {
    return { plan: tryPlan(analysis, options, diagnostics), diagnostics };
  } catch (failure) {
    if (!(failure instanceof PlanFailure)) throw failure;
    return { diagnostics: [...diagnostics, failure.diagnostic] };
  }
}

export function compile(
  doc: GraphDocument,
  library: Library,
  options?: CompileOptions,
): CompileResult {
  return buildPlan(analyze(doc, library), options);
}
