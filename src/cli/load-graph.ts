import { fileRemarks } from '../assets/plan-remarks.ts';
import { compile } from '../compiler/compile.ts';
import type { CompileResult } from '../compiler/compile.ts';
import { didYouMean } from '../graph/diagnostic.ts';
import type { Diagnostic } from '../graph/diagnostic.ts';
import type { GraphDocument } from '../graph/document.ts';
import { located } from '../graph/file/locate.ts';
import { parseDocument } from '../graph/file/parse.ts';
import { hosted } from '../library/host/hosted.ts';
import { library } from '../library/library.ts';
import { templates } from '../library/templates.ts';
import type { Hosting } from '../plan/host.ts';
import type { Plan } from '../plan/plan.ts';
import { causeOf, errorCode, Fault } from './fault.ts';
import { readLimited } from './read-file.ts';
import { describe, remark } from './report.ts';

export interface LoadedGraph {
  /** The file or template, as the user named it. */
  source: string;
  document: GraphDocument;
  warnings: Diagnostic[];
  /** The file's content. A template has none. */
  bytes?: Uint8Array;
}

export class GraphFault extends Fault {
  constructor(source: string, diagnostics: readonly Diagnostic[]) {
    super(diagnostics.map((diagnostic) => describe(source, diagnostic)).join('\n'));
  }
}

function unreadable(source: string, error: unknown): Fault {
  if (errorCode(error) !== 'ENOENT') {
    return new Fault(`${source}: error: It cannot be read: ${causeOf(error)}.`);
  }
  const hint = didYouMean(source, templates.keys()) || ' "tidewire templates" lists the templates.';
  return new Fault(`${source}: error: There is no such file or template.${hint}`);
}

/** A file comes before a template of the same name, but a folder does not. */
export async function loadGraph(source: string): Promise<LoadedGraph> {
  let bytes: Uint8Array;
  try {
    bytes = readLimited(source);
  } catch (error) {
    const template = templates.get(source);
    if (!template) throw unreadable(source, error);
    return { source, document: template, warnings: [] };
  }
  const { document, diagnostics } = parseDocument(bytes);
  if (!document) throw new GraphFault(source, diagnostics);
  return { source, document, warnings: diagnostics, bytes };
}

/** The plan, and every diagnostic with its place in the file. */
export function diagnose({ document, warnings, bytes }: LoadedGraph): CompileResult {
  const { plan, diagnostics } = compile(document, library);
  const remarks = plan ? fileRemarks(plan) : [];
  const all = [...diagnostics, ...remarks];
  const placed = bytes ? located(all, document, bytes) : all;
  const hasBadFile = remarks.some(({ severity }) => severity === 'error');
  return { plan: hasBadFile ? undefined : plan, diagnostics: [...warnings, ...placed] };
}

/** Faults in nodes that the picture does not depend on are printed, and stop nothing. */
export function compileGraph(
  graph: LoadedGraph,
  isPrinted: (diagnostic: Diagnostic) => boolean = () => true,
): Plan {
  const { plan, diagnostics } = diagnose(graph);
  if (!plan) throw new GraphFault(graph.source, diagnostics);
  for (const diagnostic of diagnostics.filter(isPrinted))
    remark(describe(graph.source, diagnostic));
  return plan;
}

export function compileHosted({ source, document }: LoadedGraph, hosting: Hosting): Plan {
  const { plan, diagnostics } = compile(...hosted(document, library, hosting));
  if (!plan) throw new GraphFault(source, diagnostics);
  return plan;
}
