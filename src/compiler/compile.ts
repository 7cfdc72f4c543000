import type { Library } from '../definition/node.ts';
import type { Diagnostic } from '../graph/diagnostic.ts';
import type { GraphDocument } from '../graph/document.ts';
import type { Plan } from '../plan/plan.ts';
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

export interface CompileOptions {
  /** Makes every number and colour a uniform, for editing. Otherwise only parameters are. */
  live?: boolean;
  /** Shows this output in place of the Output node. */
  view?: View;
  /** The last pass writes linear, unclamped values, NaN included, for a float target. */
  raw?: boolean;
  /** Draws what does not move once, and keeps it. It changes no pixel. Defaults to true. */
  keepStill?: boolean;
}

export interface CompileResult {
  /** Missing if the picture depends on a fault. Faults elsewhere in the graph do not stop it. */
  plan?: Plan;
  diagnostics: Diagnostic[];
}

function tryPlan(
  analysis: Analysis,
  { live = false, view, raw = false, keepStill = true }: CompileOptions,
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
  placeCuts(steps, shown, keepStill);
  return new Planner(analysis, live).plan(shown, site, { raw, keepStill });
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
