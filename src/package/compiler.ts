/** `tidewire/compiler`. It runs in Node, a browser or a worker. */
import { compile as compileDocument } from '../compiler/compile.ts';
import type { Diagnostic } from '../graph/diagnostic.ts';
import { located } from '../graph/file/locate.ts';
import { parseDocument } from '../graph/file/parse.ts';
import { library } from '../library/library.ts';
import type { Plan } from '../plan/plan.ts';

export type { Diagnostic, Plan };

export interface Compiled {
  /** Missing if the picture depends on a fault. */
  plan?: Plan;
  diagnostics: Diagnostic[];
}

/** Takes a graph file's text, its bytes, or its parsed JSON. Faults in it are diagnostics. */
export function compile(graph: string | Uint8Array | ArrayBuffer | object): Compiled {
  const isFile =
    typeof graph === 'string' || graph instanceof Uint8Array || graph instanceof ArrayBuffer;
  const parsed = parseDocument(isFile ? graph : JSON.stringify(graph ?? null));
  if (!parsed.document) return { diagnostics: parsed.diagnostics };
  const { plan, diagnostics } = compileDocument(parsed.document, library);
  const placed = isFile ? located(diagnostics, parsed.document, graph) : diagnostics;
  return { plan, diagnostics: [...parsed.diagnostics, ...placed] };
}
