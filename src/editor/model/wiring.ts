/** Which ports can be joined, and why not. */
import { COMPONENTS, fits, isDataType, widest } from '../../definition/conversion.ts';
import type { NodeSpec } from '../../definition/node.ts';
import { portLabel } from '../../definition/ports.ts';
import type { InputPort, OutputPort, PortType, WiredInput } from '../../definition/ports.ts';
import { isWire, own, SUBGRAPH_PREFIX } from '../../graph/document.ts';
import type { DataType } from '../../graph/document.ts';
import { follow } from '../../graph/links.ts';
import type { Link, PortRef } from '../../graph/links.ts';
import type { Side } from '../../graph/editing/subgraph-ports.ts';
import { NEW_PORT } from './node-shape.ts';
import { portType, wireId } from './diagram.ts';
import type { NodeItem, Diagram } from './diagram.ts';
import { naturalType } from './values.ts';

export interface Socket extends PortRef {
  side: Side;
}

const TYPE_NAMES: Partial<Record<PortType, string>> = {
  float: 'number',
  color: 'colour',
  T: 'number, vector or colour',
  any: 'value of any type',
};

export function typeName(type: PortType): string {
  return TYPE_NAMES[type] ?? type;
}

export function opposite(side: Side): Side {
  return side === 'inputs' ? 'outputs' : 'inputs';
}

export function linkBetween({ side, ...held }: Socket, { node, port }: PortRef): Link {
  const other = { node, port };
  return side === 'outputs' ? { from: held, to: other } : { from: other, to: held };
}

export function portOf(
  item: NodeItem,
  side: Side,
  name: string,
): InputPort | OutputPort | undefined {
  return own<InputPort | OutputPort>(item.definition?.[side], name);
}

export function labelOf(item: NodeItem, side: Side, name: string): string {
  if (name === NEW_PORT) return side === 'outputs' ? 'New input' : 'New output';
  return portLabel(name, portOf(item, side, name) ?? {});
}

/** `Noise` for a node's only output, else `Split · X`. */
export function socketName(item: NodeItem, side: Side, name: string): string {
  const isOnly = side === 'outputs' && name === 'out' && item.shape.outputs.length === 1;
  return isOnly ? item.title : `${item.title} · ${labelOf(item, side, name)}`;
}

export function isSetting(item: NodeItem, side: Side, name: string): boolean {
  const port = portOf(item, side, name);
  return !!port && 'control' in port;
}

/** A generic output whose type is not known yet is a float. */
function carries(from: PortType, to: PortType): boolean {
  return from === 'any' || fits(from === 'T' ? 'float' : from, to);
}

/** The types that the node's other generic inputs are given. */
function otherGenerics(diagram: Diagram, target: NodeItem, except: string): DataType[] {
  return Object.entries(target.definition?.inputs ?? {}).flatMap(([port, definition]) => {
    if (port === except || definition.read === 'setting' || definition.type !== 'T') return [];
    const wired = diagram.wires.get(wireId({ node: target.id, port }))?.type;
    const type = wired ?? naturalType(own(target.node.inputs, port) ?? definition.default);
    return type && isDataType(type) ? [type] : [];
  });
}

function typeRefusal(diagram: Diagram, { from, to }: Link): string | undefined {
  const [source, target] = [diagram.nodes.get(from.node), diagram.nodes.get(to.node)];
  if (!source || !target) return 'That node is gone.';
  if (from.port === NEW_PORT && to.port === NEW_PORT) return 'Neither end is a port yet.';
  const input = own(target.definition?.inputs, to.port);
  const label = labelOf(target, 'inputs', to.port);
  if (input?.read === 'setting') return `${label} is fixed when compiling, so it takes no wire.`;
  if (!input) return to.port === NEW_PORT ? undefined : `${target.title} has no such input.`;

  const needed = own(source.definition?.outputs, from.port)?.needsComponents ?? 0;
  const whole = Object.values(source.types.inputs)[0] ?? 'float';
  if (isDataType(whole) && whole !== 'float' && COMPONENTS[whole] < needed) {
    return `A ${typeName(whole)} has no ${from.port}.`;
  }
  const type = portType(source, 'outputs', from.port);
  if (!carries(type, input.type)) {
    return `${label} takes a ${typeName(input.type)}, not a ${typeName(type)}.`;
  }
  if (input.type !== 'T' || !isDataType(type)) return undefined;
  const clash = otherGenerics(diagram, target, to.port).find((other) => !widest(other, type));
  return (
    clash &&
    `${target.title} has a ${typeName(clash)} already, which does not combine with a ${typeName(type)}.`
  );
}

/** A loop may close through last frame's value. Whether it does in a subgraph, the compiler says. */
function breaksLoops(diagram: Diagram, { node, port }: PortRef): boolean {
  const definition = diagram.nodes.get(node)?.definition;
  return (
    own(definition?.inputs, port)?.read === 'delayed' ||
    !!definition?.id.startsWith(SUBGRAPH_PREFIX)
  );
}

/** For a wire held by one end: why its other end cannot go to a port, if it cannot. */
export function refusalsFor(
  diagram: Diagram,
  held: Socket,
): (other: PortRef) => string | undefined {
  const immediate = [...diagram.wires.values()].filter(({ to }) => !breaksLoops(diagram, to));
  const loop = follow(immediate, [held.node], held.side === 'outputs' ? 'from' : 'to');
  return (other) => {
    const link = linkBetween(held, other);
    const closesLoop =
      loop.has(other.node) && (other.node === held.node || !breaksLoops(diagram, link.to));
    if (closesLoop) return 'That would make a loop. Go through a Previous Frame node to feed back.';
    return typeRefusal(diagram, link);
  };
}

/** The port that a wire dropped on a node should take: a free one of the same type if there is one. */
export function bestPort(
  definition: Pick<NodeSpec, Side>,
  side: Side,
  other: PortType,
  isUsable: (name: string) => boolean = () => true,
): string | undefined {
  const ranked = Object.entries<InputPort | OutputPort>(definition[side]).flatMap(
    ([name, port]) => {
      if ('control' in port || !isUsable(name)) return [];
      const fitting =
        side === 'inputs'
          ? carries(other, port.type)
          : port.type === 'T'
            ? other === 'T' || other === 'any' || isDataType(other)
            : carries(port.type, other);
      return fitting ? [{ name, cost: mismatchCost(port, other) }] : [];
    },
  );
  return ranked.sort((a, b) => a.cost - b.cost)[0]?.name;
}

/** The first input is the one that a node works on, so it wins even through a conversion. */
function mismatchCost(port: WiredInput | OutputPort, other: PortType): number {
  const isAdvanced = 'advanced' in port && port.advanced;
  const takesPictures = port.type === 'color' && other === 'float' && 'read' in port;
  const isNatural = [other, 'T', 'any'].includes(port.type) || takesPictures;
  const readsItself =
    'default' in port && typeof port.default === 'object' && 'reads' in port.default;
  return (isAdvanced ? 4 : 0) + (isNatural ? 0 : 2) + (readsItself && other === 'float' ? 1 : 0);
}

export function isWired(item: NodeItem, { side, port }: Omit<Socket, 'node'>): boolean {
  return side === 'outputs' ? item.read.includes(port) : isWire(own(item.node.inputs, port));
}
