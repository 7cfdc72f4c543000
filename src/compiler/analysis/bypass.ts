import { fits } from '../../definition/conversion.ts';
import type { NodeSpec } from '../../definition/node.ts';
import type { PortType } from '../../definition/ports.ts';
import { isWire, own } from '../../graph/document.ts';
import type { GraphNode } from '../../graph/document.ts';
import { isGeneric } from './flat-node.ts';

function canCarry(input: PortType, output: PortType): boolean {
  if (input === output || input === 'any') return true;
  if (input === 'T') return isGeneric(output) || fits(output, 'T');
  return fits(input, output);
}

/** The input that an output of a bypassed node hands on: the first that fits, wired ones first. */
export function bypassedInput(
  node: GraphNode,
  definition: NodeSpec,
  output: PortType,
): string | undefined {
  const fitting = Object.entries(definition.inputs)
    .filter(([, port]) => port.read !== 'setting' && canCarry(port.type, output))
    .map(([name]) => name);
  return fitting.find((name) => isWire(own(node.inputs, name))) ?? fitting[0];
}
