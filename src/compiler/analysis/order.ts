import type { Diagnostic } from '../../graph/diagnostic.ts';
import { postOrder } from '../../shader/post-order.ts';
import { wiredPort } from './flat-node.ts';
import type { FlatNode } from './flat-node.ts';

const MAX_CYCLES = 20;
const MAX_NAMED = 6;

/**
 * All that `roots` depend on, sources first. A delayed input reads the frame before, so its source
 * may come later. Ports are followed in their declared order, so the file's order does not matter.
 */
export function orderNodes(
  roots: readonly FlatNode[],
  onCycle?: (loop: FlatNode[]) => void,
): FlatNode[] {
  const allRoots = [...roots];
  const sourcesNow = (node: FlatNode): FlatNode[] => {
    const now: FlatNode[] = [];
    for (const [name, source] of node.inputs) {
      if (source.kind === 'link')
        (wiredPort(node, name).read === 'delayed' ? allRoots : now).push(source.node);
    }
    return now;
  };
  return postOrder(allRoots, sourcesNow, onCycle);
}

function describeCycle(loop: FlatNode[]): Diagnostic {
  const [first] = loop as [FlatNode];
  const upstream = loop[1] ?? first;
  const port = [...first.inputs].find(
    ([, source]) => source.kind === 'link' && source.node === upstream,
  )?.[0];
  const ids = [...new Set([first, ...loop.toReversed()].map(({ path }) => path.join('/')))];
  const route = [...ids.slice(0, MAX_NAMED), ...(ids.length > MAX_NAMED ? ['…'] : []), ids[0]].join(
    ' → ',
  );
  const message = `These wires form a cycle: ${route}. Put a Previous Frame node in it to feed back, or remove a wire.`;
  return { severity: 'error', code: 'cycle', message, path: first.path, port: first.port ?? port };
}

export function orderAndReportCycles(
  nodes: readonly FlatNode[],
  diagnostics: Diagnostic[],
): FlatNode[] {
  let reported = 0;
  return orderNodes(nodes, (loop) => {
    const [first] = loop as [FlatNode];
    if (!first.broken && reported++ < MAX_CYCLES) diagnostics.push(describeCycle(loop));
    first.broken = true;
  });
}
