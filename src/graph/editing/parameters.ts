import { isParameterLink, own } from '../document.ts';
import type { Graph, GraphDocument, Parameter } from '../document.ts';
import { freshKey, inputAt, setInput, slug } from './edits.ts';
import { nodesOf } from '../links.ts';
import type { PortRef } from '../links.ts';

/** `Wave height` → `waveHeight`: a name that is easy to type in `--set` and in code. */
export function identifier(text: string, fallback: string): string {
  const words = slug(text.replace(/([a-z\d])([A-Z])/g, '$1 $2'), fallback);
  return words.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
}

export function exposeInput(
  doc: GraphDocument,
  graph: Graph,
  input: PortRef,
  parameter: Parameter,
): string {
  const name = freshKey(doc.parameters, identifier(parameter.label ?? input.port, 'value'), '');
  (doc.parameters ??= {})[name] = parameter;
  setInput(graph, input, { parameter: name });
  return name;
}

/** The input keeps the value that the parameter had. */
export function unexposeInput(doc: GraphDocument, graph: Graph, ref: PortRef): void {
  const input = inputAt(graph, ref);
  if (isParameterLink(input)) setInput(graph, ref, own(doc.parameters, input.parameter)?.value);
}

export function renameKey<T>(record: Record<string, T>, from: string, to: string): typeof record {
  return Object.fromEntries(
    Object.entries(record).map(([key, value]) => [key === from ? to : key, value]),
  );
}

export function renameParameter(doc: GraphDocument, from: string, wanted: string): void {
  if (!doc.parameters || wanted === from) return;
  const to = freshKey(doc.parameters, wanted, '');
  doc.parameters = renameKey(doc.parameters, from, to);
  for (const input of nodesOf(doc).flatMap((node) => Object.values(node.inputs ?? {}))) {
    if (isParameterLink(input) && input.parameter === from) input.parameter = to;
  }
}

/** The keys of `parameters` and `assets` that some node refers to. */
export function resourcesUsedBy(doc: GraphDocument): Record<'parameters' | 'assets', Set<string>> {
  const inputs = nodesOf(doc).flatMap((node) => Object.values(node.inputs ?? {}));
  const parameters = new Set(inputs.filter(isParameterLink).map((link) => link.parameter));
  const values = [...inputs, ...[...parameters].map((name) => own(doc.parameters, name)?.value)];
  return { parameters, assets: new Set(values.filter((value) => typeof value === 'string')) };
}

/** Drops the parameters and assets whose last use an edit removed. */
export function withoutOrphans(before: GraphDocument, after: GraphDocument): GraphDocument {
  if (before === after || (!after.parameters && !after.assets)) return after;
  const [was, is] = [resourcesUsedBy(before), resourcesUsedBy(after)];
  return (['parameters', 'assets'] as const).reduce((doc, kind) => {
    const entries = Object.entries(doc[kind] ?? {});
    const kept = entries.filter(([key]) => is[kind].has(key) || !was[kind].has(key));
    return kept.length === entries.length ? doc : { ...doc, [kind]: Object.fromEntries(kept) };
  }, after);
}
