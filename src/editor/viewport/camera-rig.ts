/** Finds the camera that a picture is seen through, and writes a pose into it. */
import type { Library } from '../../definition/node.ts';
import { literalDefault } from '../../definition/ports.ts';
import type { InputPort } from '../../definition/ports.ts';
import { isParameterLink, isWire, own } from '../../graph/document.ts';
import type { GraphDocument, GraphNode, Literal } from '../../graph/document.ts';
import { addNode, connect, offsetPoint, setInput } from '../../graph/editing/edits.ts';
import { NODE } from '../../graph/layout/boxes.ts';
import type { PortRef } from '../../graph/links.ts';
import { asComponents, asNumber } from '../model/values.ts';
import type { CameraPose } from './camera-pose.ts';

export interface CameraRig {
  /** The graph's Camera node, or else the unwired inputs where a default camera stands in. */
  place: { node: string } | { ports: PortRef[]; inputs?: GraphNode['inputs'] };
  pose: CameraPose;
  fov: number;
  /** Degrees a second that the camera circles by itself. */
  orbit: number;
}

function readCamera(
  doc: GraphDocument,
  library: Library,
  inputs: GraphNode['inputs'],
): Omit<CameraRig, 'place'> | undefined {
  const read = (name: string): Literal | undefined => {
    const input = own(inputs, name);
    if (isParameterLink(input)) return own(doc.parameters, input.parameter)?.value;
    const fallback = literalDefault(library.nodes.get('camera')!.inputs[name]!);
    return input === undefined || isWire(input) ? fallback : input;
  };
  // Wires move this camera, so a pose would have nowhere to go.
  if (isWire(inputs?.position) || isWire(inputs?.target)) return undefined;
  const pose = {
    position: asComponents(read('position'), 3),
    target: asComponents(read('target'), 3),
  };
  return { pose, fov: asNumber(read('fov')), orbit: asNumber(read('orbit')) };
}

function standIn({
  default: fallback,
}: InputPort): { node: string; inputs?: GraphNode['inputs'] } | undefined {
  return typeof fallback === 'object' && 'node' in fallback ? fallback : undefined;
}

/** `used` holds the top-level nodes that the picture depends on. */
export function findRig(
  doc: GraphDocument,
  library: Library,
  used: Iterable<string>,
): CameraRig | undefined {
  const nodes = [...used].flatMap((id) =>
    own(doc.nodes, id) ? [[id, doc.nodes[id]!] as const] : [],
  );
  const [id, camera] = nodes.findLast(([, { type }]) => type === 'camera') ?? [];
  if (id !== undefined) {
    const found = readCamera(doc, library, camera?.inputs);
    return found && { ...found, place: { node: id } };
  }

  // Inside a scene, an input that reads the camera gets the scene's, and must go on doing so.
  const hasScene = nodes.some(([, { type }]) => type === 'draw-mesh');
  const open = nodes.flatMap(([node, { type, inputs }]) =>
    Object.entries(library.nodes.get(type)?.inputs ?? {})
      .filter(([port, spec]) => {
        const readsCamera = !hasScene && 'type' in spec && spec.type === 'camera';
        const isOpen = readsCamera || ['camera', 'scene'].includes(standIn(spec)?.node ?? '');
        return isOpen && own(inputs, port) === undefined;
      })
      .map(([port, spec]) => ({ node, port, standIn: standIn(spec) })),
  );
  const inputs = open.find((port) => port.standIn?.node === 'camera')?.standIn?.inputs;
  const found = open.length > 0 ? readCamera(doc, library, inputs) : undefined;
  return found && { ...found, place: { ports: open, inputs } };
}

/** Returns the ids of the nodes that it added, the camera first. */
function addCamera(
  doc: GraphDocument,
  library: Library,
  ports: PortRef[],
  inputs: GraphNode['inputs'],
): string[] {
  const leftOf = (id: string): GraphNode['at'] =>
    offsetPoint(doc.nodes[id]?.at, [-NODE.width - 56, 0]);
  const camera = addNode(doc, { type: 'camera', inputs: { ...inputs } });
  const added = [camera];
  for (const port of ports) {
    const wanted = standIn(library.nodes.get(doc.nodes[port.node]!.type)!.inputs[port.port]!);
    let reader = port;
    if (wanted?.node === 'scene') {
      const scene = addNode(doc, {
        type: 'scene',
        at: leftOf(port.node),
        inputs: { ...wanted.inputs },
      });
      connect(doc, { node: scene, port: 'out' }, port);
      added.push(scene);
      reader = { node: scene, port: 'camera' };
    }
    connect(doc, { node: camera, port: 'out' }, reader);
    doc.nodes[camera]!.at ??= leftOf(reader.node);
  }
  return added;
}

/** Changes a draft. It adds a Camera node where there is none, and returns the nodes that it added. */
export function setPose(
  doc: GraphDocument,
  library: Library,
  { place }: CameraRig,
  pose: CameraPose,
): string[] {
  const added = 'node' in place ? [] : addCamera(doc, library, place.ports, place.inputs);
  const node = 'node' in place ? place.node : added[0]!;
  for (const port of ['position', 'target'] as const) {
    const value = pose[port].map((component) => Number(component.toFixed(3)) + 0);
    const input = own(doc.nodes[node]?.inputs, port);
    const parameter = isParameterLink(input) ? own(doc.parameters, input.parameter) : undefined;
    if (parameter) parameter.value = value;
    else setInput(doc, { node, port }, value);
  }
  return added;
}
