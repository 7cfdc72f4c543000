/** Finds a model's triangles and checks all that its JSON says about them, reading no vertex. */
import { damaged, ModelFault, openGltf } from './gltf-file.ts';
import type { Bytes } from './gltf-file.ts';
import type { ComponentType, Gltf, GltfNode, GltfPrimitive } from './gltf-schema.ts';

export const MODE = { triangles: 4, strip: 5, fan: 6 };
export const COMPONENT_BYTES = { 5120: 1, 5121: 1, 5122: 2, 5123: 2, 5125: 4, 5126: 4 };
const SIZES = new Map([
  ['SCALAR', 1],
  ['VEC2', 2],
  ['VEC3', 3],
  ['VEC4', 4],
]);
const MAX_VERTICES = 4_000_000;
const MAX_INDICES = 6 * MAX_VERTICES;

/** Evenly spaced items in a buffer. */
export interface Run {
  read(): DataView;
  count: number;
  size: number;
  stride: number;
  componentType: ComponentType;
}

export interface Accessor {
  count: number;
  size: number;
  normalized?: boolean;
  /** Without it, all values are zero. */
  dense?: Run;
  sparse?: { indices: Run; values: Run };
}

export interface Placement {
  node: GltfNode;
  parent?: Placement;
}

export interface ModelPart {
  placement: Placement;
  mode: number;
  baseColor?: number[];
  /** The alpha of its colours is to be ignored. */
  isOpaque: boolean;
  position: Accessor;
  normal?: Accessor;
  uv?: Accessor;
  color?: Accessor;
  indices?: Accessor;
}

type Model = { gltf: Gltf; buffers: Bytes[] };

function item<Item>(list: readonly Item[], index: number, what: string): Item {
  const found = list[index];
  if (found === undefined) throw damaged(`it refers to ${what} ${index}, which it does not have`);
  return found;
}

function runOf(
  { gltf, buffers }: Model,
  { bufferView, byteOffset }: { bufferView: number; byteOffset: number },
  { count, size, componentType }: Pick<Run, 'count' | 'size' | 'componentType'>,
): Run {
  const view = item(gltf.bufferViews, bufferView, 'buffer view');
  const buffer = item(buffers, view.buffer, 'buffer');
  const itemBytes = size * COMPONENT_BYTES[componentType];
  const stride = view.byteStride || itemBytes;
  const length = count && stride * (count - 1) + itemBytes;
  if (byteOffset + length > view.byteLength || view.byteOffset + view.byteLength > buffer.length)
    throw damaged(`buffer view ${bufferView} is too short for the data that it should hold`);
  return {
    count,
    size,
    stride,
    componentType,
    read: () => buffer.read(view.byteOffset + byteOffset, length),
  };
}

function accessorOf(model: Model, index: number, sizes: readonly number[]): Accessor {
  const { type, count, componentType, normalized, bufferView, byteOffset, sparse } = item(
    model.gltf.accessors,
    index,
    'accessor',
  );
  const size = SIZES.get(type) ?? 0;
  if (!sizes.includes(size)) throw damaged(`accessor ${index} has the wrong type for its use`);
  const format = { count, size, componentType };
  return {
    count,
    size,
    normalized,
    dense: bufferView === undefined ? undefined : runOf(model, { bufferView, byteOffset }, format),
    sparse: sparse && {
      indices: runOf(model, sparse.indices, { ...sparse.indices, count: sparse.count, size: 1 }),
      values: runOf(model, sparse.values, { ...format, count: sparse.count }),
    },
  };
}

function partOf(
  model: Model,
  placement: Placement,
  { attributes, indices, material, mode }: GltfPrimitive,
): ModelPart[] {
  if (attributes.POSITION === undefined || !Object.values(MODE).includes(mode)) return [];
  const position = accessorOf(model, attributes.POSITION, [3]);
  const perVertex = (index: number | undefined, ...sizes: number[]): Accessor | undefined => {
    const accessor = index === undefined ? undefined : accessorOf(model, index, sizes);
    if (accessor && accessor.count !== position.count)
      throw damaged(
        `accessor ${index} has ${accessor.count} values for ${position.count} vertices`,
      );
    return accessor;
  };
  const look =
    material === undefined ? undefined : item(model.gltf.materials, material, 'material');
  const part = {
    placement,
    mode,
    baseColor: look && (look.pbrMetallicRoughness?.baseColorFactor ?? [1, 1, 1, 1]),
    isOpaque: !look || look.alphaMode === 'OPAQUE',
    position,
    normal: perVertex(attributes.NORMAL, 3),
    uv: perVertex(attributes.TEXCOORD_0, 2),
    color: perVertex(attributes.COLOR_0, 3, 4),
    indices: indices === undefined ? undefined : accessorOf(model, indices, [1]),
  };
  return (part.indices ?? position).count < 3 ? [] : [part];
}

/** The nodes of the default scene, each after its parent. */
function placementsOf({ scene, scenes, nodes }: Gltf): Placement[] {
  const children = new Set(nodes.flatMap((node) => node.children));
  const roots =
    scenes.length > 0
      ? item(scenes, scene, 'scene').nodes
      : [...nodes.keys()].filter((i) => !children.has(i));
  const placed = new Map<number, Placement>();
  const place = (index: number, parent?: Placement): void => {
    if (placed.has(index)) throw damaged(`node ${index} is its own ancestor, or has two parents`);
    placed.set(index, { node: item(nodes, index, 'node'), parent });
  };
  for (const root of roots) place(root);
  for (const parent of placed.values())
    for (const child of parent.node.children) place(child, parent);
  return [...placed.values()];
}

/** Throws a ModelFault for a file that is damaged or not supported. */
export function modelParts(url: string): ModelPart[] {
  const model = openGltf(url);
  const parts = placementsOf(model.gltf).flatMap((placement) => {
    const { mesh } = placement.node;
    const primitives = mesh === undefined ? [] : item(model.gltf.meshes, mesh, 'mesh').primitives;
    return primitives.flatMap((primitive) => partOf(model, placement, primitive));
  });
  if (parts.length === 0)
    throw new ModelFault('has no triangles in its scene. Points and lines are not drawn.');
  const total = (of: 'position' | 'indices'): number =>
    parts.reduce((sum, part) => sum + (part[of]?.count ?? 0), 0);
  if (total('position') > MAX_VERTICES || total('indices') > MAX_INDICES)
    throw new ModelFault(
      `is too large: the limit is ${MAX_VERTICES} vertices and ${MAX_INDICES / 3} triangles.`,
    );
  return parts;
}

/** A sentence on what the model holds that a user would miss, if there is any such thing. */
export function modelOmissions(name: string, url: string): string | undefined {
  const { gltf } = openGltf(url);
  const unread = (['textures', 'animations'] as const).filter((part) => gltf[part].length > 0);
  if (unread.length === 0) return undefined;
  return `The model ${JSON.stringify(name)} has ${unread.join(' and ')}, which are not read.`;
}

/** The sentence for a ModelFault. Any other error is thrown on. */
export function modelMessage(name: string, fault: unknown): string {
  if (!(fault instanceof ModelFault)) throw fault;
  return `The model ${JSON.stringify(name)} ${fault.message}`;
}
