import { COMPONENTS, fits, isDataType, widest } from '../../definition/conversion.ts';
import { NodeFault } from '../../definition/node.ts';
import { portLabel } from '../../definition/ports.ts';
import type { Diagnostic } from '../../graph/diagnostic.ts';
import type { DataType, WireType } from '../../graph/document.ts';
import { inputType, sourceType, wiredPort } from './flat-node.ts';
import type { FlatNode, Source } from './flat-node.ts';

/** A type widens at most this often, unless a feedback loop has no consistent type. */
const MAX_CHANGES = 6;

function asData(type: WireType): DataType | undefined {
  return type === 'scene' ? 'color' : isDataType(type) ? type : undefined;
}

/** For a node that works out its own type. */
function ownResult(node: FlatNode): DataType | NodeFault | undefined {
  try {
    return node.definition.resultType?.((name) => asData(inputType(node, name)) ?? 'float');
  } catch (fault) {
    if (fault instanceof NodeFault) return fault;
    throw fault;
  }
}

function genericOf(node: FlatNode): WireType {
  const own = ownResult(node);
  if (own) return own instanceof NodeFault ? 'float' : own;
  let generic: DataType = 'float';
  for (const [name, source] of node.inputs) {
    const { type } = wiredPort(node, name);
    if (type === 'any') return sourceType(source);
    if (type === 'T') generic = widest(generic, asData(sourceType(source)) ?? 'float') ?? generic;
  }
  return generic;
}

/** Starts every generic node at float and widens until nothing changes, which settles feedback. */
export function inferTypes(order: readonly FlatNode[]): void {
  const consumers = new Map<FlatNode, FlatNode[]>();
  const changes = new Map<FlatNode, number>();
  const pending: FlatNode[] = [];
  const update = (node: FlatNode): void => {
    const generic = genericOf(node);
    const changed = changes.get(node) ?? 0;
    if (generic === node.generic || changed >= MAX_CHANGES) return;
    node.generic = generic;
    changes.set(node, changed + 1);
    for (const consumer of consumers.get(node) ?? []) pending.push(consumer);
  };

  for (const node of order) {
    for (const source of node.inputs.values()) {
      if (source.kind !== 'link') continue;
      const known = consumers.get(source.node);
      if (known) known.push(node);
      else consumers.set(source.node, [node]);
    }
    update(node);
  }
  for (const node of pending) update(node);
}

function adviceFor(from: WireType): string {
  return isDataType(from) && from !== 'float' ? ' Use Split and Combine to pick components.' : '';
}

function mismatch(node: FlatNode, name: string, source: Source): string | undefined {
  if (source.kind === 'link') {
    const { definition, generic } = source.node;
    const needed = definition.outputs[source.output]?.needsComponents ?? 0;
    if (isDataType(generic) && generic !== 'float' && COMPONENTS[generic] < needed) {
      return `The wire reads ${source.output} of a ${generic}, which has only ${COMPONENTS[generic]} components.`;
    }
  }
  const port = wiredPort(node, name);
  const from = sourceType(source);
  const label = portLabel(node.port ?? name, port);
  if (!fits(from, port.type)) {
    const wanted = port.type === 'T' ? 'number, vector or color' : port.type;
    return `${label} takes a ${wanted}, but is given a ${from}.${isDataType(port.type) ? adviceFor(from) : ''}`;
  }
  if (port.type === 'T' && !fits(from, inputType(node, name))) {
    return `${label} is given a ${from}, but another input has a ${node.generic}, and the two cannot be combined.${adviceFor(from)}`;
  }
  return undefined;
}

export function checkTypes(order: readonly FlatNode[], diagnostics: Diagnostic[]): void {
  for (const node of order) {
    const own = node.broken ? undefined : ownResult(node);
    if (own instanceof NodeFault) {
      const { code, message, port } = own;
      node.broken = true;
      diagnostics.push({ severity: 'error', code, message, path: node.path, port });
    }
    for (const [name, source] of node.inputs) {
      // The type of a broken node means nothing, and its own fault is the one to show.
      if (source.kind === 'link' && source.node.broken) continue;
      const message = mismatch(node, name, source);
      if (!message) continue;
      node.broken = true;
      diagnostics.push({
        severity: 'error',
        code: 'type-mismatch',
        message,
        path: node.path,
        port: node.port ?? name,
      });
    }
  }
}
