/** Nodes that read from and write to the program that plays an export. No file names them. */
import {
  FIT,
  MIPMAPPED,
  PLACEMENT,
  samplingOf,
  showTexture,
} from '../../../nodes/media/_picture.ts';
import { compound, defineNode, field, toggle, value, wire } from '../../definition/index.ts';
import type { NodeSpec, TextureSource } from '../../definition/index.ts';
import type { Library } from '../../definition/node.ts';
import type { GraphNode } from '../../graph/document.ts';
import type { Hosting, HostParameter, HostTexture } from '../../plan/host.ts';

/** One transparent black texel, until the host gives its own texture. */
function standIn(host: HostTexture): TextureSource & { kind: 'data' } {
  return {
    kind: 'data',
    host,
    width: 1,
    height: 1,
    texels: 'AAAAAA==',
    filter: 'linear',
    wrap: 'clamp',
  };
}

const parameter = (name: HostParameter): { parameter: string } => ({ parameter: name });
const COLOR = { out: { type: 'color' } } as const;

const placedPicture = defineNode({
  id: 'host-placed-picture',
  title: 'Input',
  help: "The host's picture.",
  inputs: PLACEMENT,
  ...MIPMAPPED,
  outputs: COLOR,
  glsl: (inputs, g) =>
    showTexture(g, inputs, { ...standIn('color'), ...samplingOf(inputs) }, 'input'),
});

const screenPicture = defineNode({
  id: 'host-screen-picture',
  title: 'Input',
  help: "The host's picture.",
  inputs: {},
  outputs: COLOR,
  glsl: (_, g) => `textureLod(${g.texture('input', standIn('color')).sampler}, ${g.uv}, 0.0)`,
});

const decoded = defineNode({
  id: 'host-decoded',
  title: 'Decode',
  help: 'Video textures arrive as sRGB.',
  inputs: { color: value('color', '#000'), isEncoded: value('float', 0) },
  outputs: COLOR,
  glsl: ({ color, isEncoded }) =>
    `${isEncoded} > 0.0 ? vec4(srgbToLinear(${color}.rgb), ${color}.a) : ${color}`,
});

function pictureGraph(input: Hosting['input'], fit: string): Record<string, GraphNode> {
  if (input === 'screen') return { picture: { type: screenPicture.id } };
  const placed = { type: placedPicture.id, inputs: { fit } };
  if (input === 'fit') return { picture: placed };
  const inputs = { color: wire('placed.out'), isEncoded: parameter('host decodes input') };
  return { placed, picture: { type: decoded.id, inputs } };
}

const axis = value('vec3', 0);
const camera = defineNode({
  id: 'host-camera',
  title: 'Camera',
  help: "The host's camera.",
  inputs: { position: axis, right: axis, up: axis, back: axis, lens: axis },
  outputs: { out: { type: 'camera' } },
  glsl: ({ position, right, up, back, lens }) =>
    `Camera(${position}, mat3(${right}, ${up}, ${back}), ${lens}.x, ${lens}.y, ${lens}.z)`,
});

const cameraPorts = ['position', 'right', 'up', 'back', 'lens'] as const;
export const HOST_CAMERA: GraphNode = {
  type: camera.id,
  inputs: Object.fromEntries(cameraPorts.map((port) => [port, parameter(`host camera ${port}`)])),
};

const depthBuffer = defineNode({
  id: 'host-depth',
  title: 'Depth',
  help: "The host's depth buffer.",
  inputs: {},
  outputs: { out: { type: 'float' } },
  glsl: (_, g) => `texelAt(${g.texture('input depth', standIn('depth')).sampler}, ${g.uv}).x`,
});

const mesh = defineNode({
  id: 'host-mesh',
  title: 'Mesh',
  help: "The host's mesh.",
  // As a field it is never computed. It only says what 2D patterns follow.
  inputs: { like: field('mesh', { node: 'plane' }) },
  outputs: { out: { type: 'mesh' } },
  mesh: (_, { upstream }) => ({
    geometry: { kind: 'shape', shape: 'host', options: {} },
    instances: 1,
    mapping: upstream?.mapping ?? 'uv',
  }),
  // The exporter writes this function, in the host's terms.
  glsl: (_, g) => {
    g.code('Vertex $placed = hostVertex();');
    return '$placed';
  },
});

const linearOutput = defineNode({
  id: 'host-linear-output',
  title: 'Output',
  help: 'Linear light with straight alpha.',
  inputs: { color: value('color', '#000'), dither: toggle(false) },
  outputs: COLOR,
  glsl: ({ color, dither }, g) =>
    `clamp(finite(${dither ? `ditherColor(${color}, ${g.uv} * uResolution)` : color}), vec4(0.0), vec4(vec3(65504.0), 1.0))`,
});

const screenOutput = defineNode({
  id: 'host-screen-output',
  title: 'For a screen',
  help: 'A canvas takes sRGB, and usually premultiplied.',
  inputs: {
    color: value('color', '#000'),
    encodes: value('float', 0),
    premultiplies: value('float', 0),
  },
  outputs: COLOR,
  glsl: ({ color, encodes, premultiplies }, g) => {
    g.code(`vec4 $encoded = ${encodes} > 0.0 ? toDisplay(${color}) : ${color};`);
    return `${premultiplies} > 0.0 ? premultiply($encoded) : $encoded`;
  },
});

export function screenOutputOf(color: string): GraphNode {
  const inputs = {
    color: wire(color),
    encodes: parameter('host encodes output'),
    premultiplies: parameter('host premultiplies output'),
  };
  return { type: screenOutput.id, inputs };
}

export function hostLibrary({ nodes, glsl }: Library, { input }: Hosting): Library {
  const [scene, inputPicture] = [nodes.get('scene'), nodes.get('input-picture')] as [
    NodeSpec,
    NodeSpec,
  ];
  const depth = field('float', { node: depthBuffer.id }, { offScreen: true });
  const added: NodeSpec[] = [
    ...[
      placedPicture,
      screenPicture,
      decoded,
      camera,
      depthBuffer,
      mesh,
      linearOutput,
      screenOutput,
    ],
    { ...scene, id: 'host-scene', inputs: { ...scene.inputs, depthBuffer: depth } },
  ];
  if (input) {
    const graph = ({ fit = FIT.default }): ReturnType<typeof compound> =>
      compound(pictureGraph(input, fit), { out: wire('picture.out') });
    added.push({ ...inputPicture, graph });
  }
  const entries = added.map((spec) => [spec.id, { ...spec, category: 'host' }] as const);
  return { nodes: new Map([...nodes, ...entries]), glsl };
}
