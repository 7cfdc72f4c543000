/** The parts of glTF 2.0 that a mesh is made from. */
import * as v from 'valibot';

const index = v.pipe(v.number(), v.safeInteger(), v.minValue(0));
const numbers = (length: number) =>
  v.optional(v.pipe(v.array(v.pipe(v.number(), v.finite())), v.length(length)));
const list = <Item extends v.GenericSchema>(item: Item) => v.optional(v.array(item), []);

const componentType = v.picklist([5120, 5121, 5122, 5123, 5125, 5126]);
const stored = { bufferView: index, byteOffset: v.optional(index, 0) };

const accessor = v.object({
  ...stored,
  bufferView: v.optional(index),
  componentType,
  normalized: v.optional(v.boolean()),
  count: index,
  type: v.string(),
  sparse: v.optional(
    v.object({
      count: index,
      indices: v.object({ ...stored, componentType }),
      values: v.object(stored),
    }),
  ),
});

const primitive = v.object({
  attributes: v.object({
    POSITION: v.optional(index),
    NORMAL: v.optional(index),
    TEXCOORD_0: v.optional(index),
    COLOR_0: v.optional(index),
  }),
  indices: v.optional(index),
  material: v.optional(index),
  mode: v.optional(index, 4),
});

const node = v.object({
  children: list(index),
  mesh: v.optional(index),
  skin: v.optional(index),
  matrix: numbers(16),
  translation: numbers(3),
  rotation: numbers(4),
  scale: numbers(3),
});

export const GLTF = v.object({
  asset: v.object({ version: v.string() }),
  extensionsRequired: list(v.string()),
  scene: v.optional(index, 0),
  scenes: list(v.object({ nodes: list(index) })),
  nodes: list(node),
  meshes: list(v.object({ primitives: v.array(primitive) })),
  materials: list(
    v.object({
      alphaMode: v.optional(v.string(), 'OPAQUE'),
      pbrMetallicRoughness: v.optional(v.object({ baseColorFactor: numbers(4) })),
    }),
  ),
  textures: list(v.unknown()),
  animations: list(v.unknown()),
  accessors: list(accessor),
  bufferViews: list(
    v.object({
      buffer: index,
      byteOffset: v.optional(index, 0),
      byteLength: index,
      byteStride: v.optional(index),
    }),
  ),
  buffers: list(v.object({ byteLength: index, uri: v.optional(v.string()) })),
});

export type Gltf = v.InferOutput<typeof GLTF>;
export type GltfNode = v.InferOutput<typeof node>;
export type GltfPrimitive = v.InferOutput<typeof primitive>;
export type ComponentType = v.InferOutput<typeof componentType>;
