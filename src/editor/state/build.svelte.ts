import { fileRemarks, isBeyondPlayer } from '../../assets/plan-remarks.ts';
import { analyze, buildPlan } from '../../compiler/compile.ts';
import type { Analysis, CompileResult } from '../../compiler/compile.ts';
import type { Diagnostic } from '../../graph/diagnostic.ts';
import type { GraphDocument } from '../../graph/document.ts';
import { library } from '../../library/library.ts';
import type { Plan, Tuning } from '../../plan/plan.ts';
import { sameProgram } from '../model/program.ts';
import { Tuner } from '../model/tuner.ts';
import { messageOf } from '../ui/notices.svelte.ts';
import { editor } from './editor.svelte.ts';

/** A fault of the compiler's own must not take the editor, and the user's work, down with it. */
function guarded<T>(work: () => T): T | Error {
  try {
    return work();
  } catch (error) {
    return new Error(`The compiler failed: ${messageOf(error)}`, { cause: error });
  }
}

export function guardedResult(work: () => CompileResult): CompileResult {
  const result = guarded(work);
  if (!(result instanceof Error)) return result;
  return { diagnostics: [{ severity: 'error', code: 'internal', message: result.message }] };
}

/** Names the work in the browser's profiler. That sees an entry as it is made, so none is kept. */
function profiled<T>(name: string, work: () => T): T {
  const start = performance.now();
  const result = work();
  performance.clearMeasures(performance.measure(name, { start }).name);
  return result;
}

/** What the compiler makes of the open document. Each part is worked out when it is first read. */
class Build {
  #compiled?: GraphDocument;
  #tuner?: Tuner;
  /** A drag that changes only values waits to be compiled until it ends. */
  readonly #change = $derived.by(() => {
    const { doc, isPointerDown } = editor;
    if (this.#compiled && sameProgram(this.#compiled, doc)) return { program: this.#compiled };
    const tuning = isPointerDown ? this.#tuner?.tuningFor(doc) : undefined;
    if (!tuning) [this.#compiled, this.#tuner] = [doc, undefined];
    return { program: this.#compiled!, tuning };
  });
  /** The document as of its last change that matters to the compiler. */
  readonly #program = $derived(this.#change.program);
  /** The values that have been dragged since then. */
  readonly tuning: Tuning | undefined = $derived(this.#change.tuning);
  readonly #analyzed = $derived.by(() =>
    guarded(() => profiled('analyze', () => analyze(this.#program, library))),
  );
  readonly result: CompileResult = $derived(
    guardedResult(() => {
      if (this.#analyzed instanceof Error) throw this.#analyzed.cause;
      const result = buildPlan(this.#analyzed, { live: true });
      this.#tuner = result.plan && new Tuner(this.#analyzed, result.plan);
      return result;
    }),
  );

  /** What the viewport's driver said about the plan. */
  driverFaults: readonly Diagnostic[] = $state.raw([]);

  readonly analysis: Analysis | undefined = $derived(
    this.#analyzed instanceof Error ? undefined : this.#analyzed,
  );
  /** With literals as uniforms. Missing while the picture depends on a fault. */
  readonly plan: Plan | undefined = $derived(this.result.plan);
  readonly diagnostics: readonly Diagnostic[] = $derived([
    ...this.result.diagnostics,
    ...(this.plan ? fileRemarks(this.plan).filter(isBeyondPlayer) : []),
    ...this.driverFaults,
  ]);
}

export const build = new Build();
