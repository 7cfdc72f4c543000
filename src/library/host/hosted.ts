/** Rewrites a graph to run inside another program, so that the compiler needs no modes for that. */
import { wire } from '../../definition/compound.ts';
import { definitionOf } from '../../definition/lookup.ts';
import type { Library } from '../../definition/node.ts';
import { isWire, own, wireSource } from '../../graph/document.ts';
import type { Graph, GraphDocument, GraphNode, Input } from '../../graph/document.ts';
import { freshKey } from '../../graph/editing/edits.ts';
import { HOST_PARAMETERS } from '../../plan/host.ts';
import type { Hosting } from '../../plan/host.ts';
import { HOST_CAMERA, hostLibrary, screenOutputOf } from './nodes.ts';

/** Gives the new node's output. */
function add({ nodes }: Graph, wish: string, node: GraphNode): string {
  const id = freshKey(nodes, wish);
  nodes[id] = node;
  return `${id}.out`;
}

function wiredTo({ nodes }: Graph, input: Input | undefined): GraphNode | undefined {
  return isWire(input) ? own(nodes, wireSource(input).node) : undefined;
}

function takeHostScenes(doc: GraphDocument, library: Library): void {
  const scenes = Object.values(doc.nodes)
    .filter(({ type }) => type === 'input-picture')
    .flatMap(({ inputs }) => wiredTo(doc, inputs?.fallback) ?? [])
    .filter((node) => definitionOf(node, doc, library)?.outputs.out?.type === 'scene');
  for (const scene of new Set(scenes)) {
    const picture = add(doc, 'input', { type: 'input-picture', inputs: { fit: 'stretch' } });
    scene.type = 'host-scene';
    scene.inputs = { camera: wire(add(doc, 'camera', HOST_CAMERA)), background: wire(picture) };
  }
}

/** The ids of the top-level nodes that draw a mesh into a scene. */
export function materialNodes(doc: GraphDocument, library: Library): string[] {
  return Object.entries(doc.nodes).flatMap(([id, node]) => {
    const { inputs, outputs } = definitionOf(node, doc, library) ?? {};
    return inputs?.mesh && inputs.scene && outputs?.out?.type === 'scene' ? [id] : [];
  });
}

/** The host's scene keeps the light, background and fog of the one that the node was drawn into. */
function isolateMaterial(doc: GraphDocument, draw: GraphNode): void {
  const chain = new Set([draw]);
  for (const node of chain) chain.add(wiredTo(doc, node.inputs?.scene) ?? node);
  const stage = [...chain].find(({ type }) => type === 'scene');
  const camera = wire(add(doc, 'camera', HOST_CAMERA));
  const like = draw.inputs?.mesh;
  draw.inputs = {
    ...draw.inputs,
    scene: wire(add(doc, 'scene', { type: 'host-scene', inputs: { ...stage?.inputs, camera } })),
    mesh: wire(add(doc, 'mesh', { type: 'host-mesh', inputs: like === undefined ? {} : { like } })),
  };
}

function writeForHost(doc: GraphDocument, output: GraphNode, mode: Hosting['output']): void {
  const linear = add(doc, 'linear', { type: 'host-linear-output', inputs: output.inputs });
  output.inputs = {
    color: wire(mode === 'linear' ? linear : add(doc, 'shown', screenOutputOf(linear))),
  };
}

interface HostOptions {
  raw: boolean;
  view?: { path: string[]; output: string };
  without: ('still-work' | 'hoist-to-vertex')[];
  pinned: string[];
}

/** The arguments for `compile`. */
export function hosted(
  original: GraphDocument,
  library: Library,
  hosting: Hosting,
): [GraphDocument, Library, HostOptions] {
  const hostParameters = Object.entries(HOST_PARAMETERS).map(([name, type]) => [
    name,
    { type, value: 0 },
  ]);
  const doc: GraphDocument = {
    ...original,
    nodes: structuredClone(original.nodes),
    parameters: { ...original.parameters, ...Object.fromEntries(hostParameters) },
  };
  const { material, scene, output } = hosting;
  const outputNode = Object.values(doc.nodes).find(({ type }) => type === 'output');
  if (scene) takeHostScenes(doc, library);
  if (output && outputNode) writeForHost(doc, outputNode, output);
  if (material !== undefined) isolateMaterial(doc, own(doc.nodes, material) as GraphNode);
  const view = material === undefined ? undefined : { path: [material], output: 'out' };
  return [
    doc,
    hostLibrary(library, hosting),
    {
      raw: output !== undefined,
      view,
      without: hosting.redrawsAll ? ['still-work', 'hoist-to-vertex'] : [],
      pinned: material === undefined ? [] : ['worldToClip'],
    },
  ];
}
