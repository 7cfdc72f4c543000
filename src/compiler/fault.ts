import { NodeFault } from '../definition/node.ts';
import type { Diagnostic } from '../graph/diagnostic.ts';
import type { FlatNode } from './analysis/flat-node.ts';

/** Ends the building of a plan. */
export class PlanFailure extends Error {
  constructor(readonly diagnostic: Diagnostic) {
    super(diagnostic.message);
  }
}

/** Runs a node's own code, and ties any fault that it reports to the node. */
export function atNode<T>(node: FlatNode, work: () => T): T {
  try {
    return work();
  } catch (fault) {
    if (!(fault instanceof NodeFault)) throw fault;
    const { code, message, port, line } = fault;
    throw new PlanFailure({
      severity: 'error',
      code,
      message,
      path: node.path,
      port: node.port ?? port,
      ...(line && { line }),
    });
  }
}
