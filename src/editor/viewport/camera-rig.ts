/** Finds the camera that a picture is seen through, and writes a pose into it. */
import { definitionOf } from '../../definition/lookup.ts';
import type { Library } from '../../definition/node.ts';
import { literalDefault } from '../../definition/ports.ts';
import type { InputPort } from '../../definition/ports.ts';
import { isParameterLink, isWire, own, SUBGRAPH_INPUT, wireSource } from '../../graph/document.ts';
import type { Graph, GraphDocument, GraphNode, Literal } from '../../graph/document.ts';
import { addNode, connect, inputAt, offsetPoint, setInput } from '../../graph/editing/edits.ts';
import { NODE } from '../../graph/layout/boxes.ts';
import type { PortRef } from '../../graph/links.ts';
import type { Plan } from '../../plan/plan.ts';
import { asComponents, asNumber } from '../model/values.ts';
import type { CameraPose } from './camera-pose.ts';
import { usedNodes } from './used-nodes.ts';
import type { UsedNode } from './used-nodes.ts';

/** An input of a node, in the document's own graph or in a subgraph. */
interface Slot extends PortRef {
  subgraph?: string;
}

export interface CameraRig {
  /** The inputs that hold the pose, or else the unwired ones where a default camera stands in. */
  place: Record<keyof CameraPose, Slot> | { open: Slot[]; inputs?: GraphNode['inputs'] };
  pose: CameraPose;
  fov: number;
  /** Degrees a second that the camera circles by itself. */
  orbit: number;
}

/** Where an input's value is kept, which may be on a subgraph's instance. Nowhere if it is computed. */
function valueAt(
  doc: GraphDocument,
  library: Library,
  { id, node, graph, subgraph, instance }: UsedNode,
  port: string,
): { slot: Slot; value?: Literal } | undefined {
  const input = own(node.inputs, port);
  const spec = own(definitionOf(node, doc, library)?.inputs, port);
  if (isWire(input)) {
    const source = wireSource(input);
    const comesIn = own(graph.nodes, source.node)?.type === SUBGRAPH_INPUT;
    return comesIn && instance ? valueAt(doc, library, instance, source.output) : undefined;
  }
  const value = isParameterLink(input) ? own(doc.parameters, input.parameter)?.value : input;
  return spec && { slot: { subgraph, node: id, port }, value: value ?? literalDefault(spec) };
}

function readCamera(doc: GraphDocument, library: Library, camera: UsedNode): CameraRig | undefined {
  const [position, target] = ['position', 'target'].map((port) =>
    valueAt(doc, library, camera, port),
  );
  // Wires move this camera, so a pose would have nowhere to go.
  if (!position || !target) return undefined;
  const number = (port: string): number =>
    asNumber(
      valueAt(doc, library, camera, port)?.value ??
        literalDefault(library.nodes.get('camera')!.inputs[port]!),
    );
  return {
    place: { position: position.slot, target: target.slot },
    pose: { position: asComponents(position.value, 3), target: asComponents(target.value, 3) },
    fov: number('fov'),
    orbit: number('orbit'),
  };
}

function standIn({
  default: fallback,
}: InputPort): { node: string; inputs?: GraphNode['inputs'] } | undefined {
  return typeof fallback === 'object' && 'node' in fallback ? fallback : undefined;
}

export function findRig(
  doc: GraphDocument,
  library: Library,
  plan: Plan | undefined,
): CameraRig | undefined {
  const nodes = usedNodes(doc, plan);
  const cameras = nodes.filter(({ node }) => node.type === 'camera');
  const camera = cameras.findLast(({ instance }) => !instance) ?? cameras.at(-1);
  if (camera) return readCamera(doc, library, camera);

  // Inside a scene, an input that reads the camera gets the scene's, and must go on doing so.
  const hasScene = nodes.some(({ node }) => node.type === 'draw-mesh');
  const open = nodes.flatMap(({ id, subgraph, node: { type, inputs } }) =>
    Object.entries(library.nodes.get(type)?.inputs ?? {})
      .filter(([port, spec]) => {
        const readsCamera = !hasScene && 'type' in spec && spec.type === 'camera';
        const isOpen = readsCamera || ['camera', 'scene'].includes(standIn(spec)?.node ?? '');
        return isOpen && own(inputs, port) === undefined;
      })
      .map(([port, spec]) => ({ subgraph, node: id, port, standIn: standIn(spec) })),
  );
  const inputs = open.find((port) => port.standIn?.node === 'camera')?.standIn?.inputs;
  const unplaced = { id: '', node: { type: 'camera', inputs }, graph: doc };
  const found = open.length > 0 ? readCamera(doc, library, unplaced) : undefined;
  return found && { ...found, place: { open, inputs } };
}

/** Returns the ids of the nodes that it added, the camera first. */
function addCamera(
  graph: Graph,
  library: Library,
  ports: PortRef[],
  inputs: GraphNode['inputs'],
): string[] {
  const leftOf = (id: string): GraphNode['at'] =>
    offsetPoint(graph.nodes[id]?.at, [-NODE.width - 56, 0]);
  const camera = addNode(graph, { type: 'camera', inputs: { ...inputs } });
  const added = [camera];
  for (const port of ports) {
    const wanted = standIn(library.nodes.get(graph.nodes[port.node]!.type)!.inputs[port.port]!);
    let reader = port;
    if (wanted?.node === 'scene') {
      const scene = addNode(graph, {
        type: 'scene',
        at: leftOf(port.node),
        inputs: { ...wanted.inputs },
      });
      connect(graph, { node: scene, port: 'out' }, port);
      added.push(scene);
      reader = { node: scene, port: 'camera' };
    }
    connect(graph, { node: camera, port: 'out' }, reader);
    graph.nodes[camera]!.at ??= leftOf(reader.node);
  }
  return added;
}

/**
 * Changes a draft. Where there is no Camera node, each graph that needs one gets one. It returns the
 * nodes that it added to the document's own graph.
 */
export function setPose(
  doc: GraphDocument,
  library: Library,
  { place }: CameraRig,
  pose: CameraPose,
): string[] {
  const graphOf = (subgraph?: string): Graph =>
    subgraph === undefined ? doc : doc.subgraphs![subgraph]!;
  const write = (slotOf: (port: keyof CameraPose) => Slot): void => {
    for (const port of ['position', 'target'] as const) {
      const value = pose[port].map((component) => Number(component.toFixed(3)) + 0);
      const slot = slotOf(port);
      const input = inputAt(graphOf(slot.subgraph), slot);
      const parameter = isParameterLink(input) ? own(doc.parameters, input.parameter) : undefined;
      if (parameter) parameter.value = value;
      else setInput(graphOf(slot.subgraph), slot, value);
    }
  };
  if (!('open' in place)) {
    write((port) => place[port]);
    return [];
  }
  return [...new Set(place.open.map(({ subgraph }) => subgraph))].flatMap((subgraph) => {
    const ports = place.open.filter((slot) => slot.subgraph === subgraph);
    const added = addCamera(graphOf(subgraph), library, ports, place.inputs);
    write((port) => ({ subgraph, node: added[0]!, port }));
    return subgraph === undefined ? added : [];
  });
}
