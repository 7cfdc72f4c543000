import type { Library } from '../../definition/node.ts';
import type { Diagnostic } from '../../graph/diagnostic.ts';
import type { GraphDocument, WireType } from '../../graph/document.ts';
import type { PlanParameter } from '../../plan/plan.ts';
import { inputType, sourceType } from './flat-node.ts';
import type { FlatNode } from './flat-node.ts';
import { flatten } from './flatten.ts';
import type { FlatGraph } from './flatten.ts';
import { orderAndReportCycles } from './order.ts';
import { readParameters } from './parameters.ts';
import { siteAt } from './scope.ts';
import type { Argument, Scope } from './scope.ts';
import { checkTypes, inferTypes } from './types.ts';

export interface PortTypes {
  inputs: Record<string, WireType>;
  outputs: Record<string, WireType>;
}

/** All that is known about a document before a picture is chosen. */
export interface Analysis {
  doc: GraphDocument;
  library: Library;
  graph: FlatGraph;
  parameters: ReadonlyMap<string, PlanParameter>;
  diagnostics: Diagnostic[];
  /** The types of a node's wired ports, with generic ones resolved. */
  portTypes(path: readonly string[]): PortTypes;
}

function typesOf(
  ports: Map<string, Argument> | undefined,
  flat?: FlatNode,
): Record<string, WireType> {
  const entries = [...(ports ?? [])].flatMap(([name, argument]) =>
    argument.kind === 'literal'
      ? []
      : [[name, flat ? inputType(flat, name) : sourceType(argument)] as const],
  );
  return Object.fromEntries(entries);
}

function portTypes(root: Scope, path: readonly string[]): PortTypes {
  const site = siteAt(root, path);
  return { inputs: typesOf(site?.inputs, site?.flat), outputs: typesOf(site?.outputs) };
}

export function analyze(doc: GraphDocument, library: Library): Analysis {
  const diagnostics: Diagnostic[] = [];
  const parameters = readParameters(doc, diagnostics);
  const graph = flatten(doc, library, diagnostics);
  const order = orderAndReportCycles(graph.nodes, diagnostics);
  inferTypes(order);
  checkTypes(order, diagnostics);
  return {
    doc,
    library,
    graph,
    parameters,
    diagnostics,
    portTypes: (path) => portTypes(graph.root, path),
  };
}
