import { Box3, BufferAttribute, BufferGeometry, Matrix4, Quaternion, Vector3 } from 'three';
import { MODE, modelParts } from '../assets/gltf-parts.ts';
import type { ModelPart, Placement } from '../assets/gltf-parts.ts';
import { checkIndices, readAccessor } from './gltf-accessor.ts';

/** The longest side of a fitted model, which is that of the default sphere. */
const FITTED_SIZE = 2;

function worldMatrix(placement: Placement): Matrix4 {
  const world = new Matrix4();
  // A skinned mesh is stored in its bind pose, and glTF has it ignore its node's transform.
  if (placement.node.skin !== undefined) return world;
  for (let at: Placement | undefined = placement; at; at = at.parent) {
    const { matrix, translation = [], rotation = [], scale = [1, 1, 1] } = at.node;
    const turn = new Quaternion(...rotation).normalize();
    world.premultiply(
      matrix
        ? new Matrix4().fromArray(matrix)
        : new Matrix4().compose(new Vector3(...translation), turn, new Vector3(...scale)),
    );
  }
  return world;
}

/** Three indices for each triangle, anticlockwise from the front. */
function trianglesOf({ indices, position, mode }: ModelPart, isMirrored: boolean): Uint32Array {
  const stored = indices && checkIndices(readAccessor(indices), position.count);
  const { count } = indices ?? position;
  const triangles = new Uint32Array(
    3 * (mode === MODE.triangles ? Math.floor(count / 3) : count - 2),
  );
  return triangles.map((_, i) => {
    const triangle = Math.floor(i / 3);
    const isReversed = isMirrored !== (mode === MODE.strip && triangle % 2 === 1);
    const corner = isReversed ? 2 - (i % 3) : i % 3;
    const first = mode === MODE.triangles ? 3 * triangle : triangle;
    const place = mode === MODE.fan && corner === 0 ? 0 : first + corner;
    return stored?.[place] ?? place;
  });
}

/** The material's base colour times the vertex colours. Both are linear already. */
function colorsOf({ position, color, baseColor, isOpaque }: ModelPart): Float32Array {
  const painted = color && readAccessor(color);
  const size = color?.size ?? 0;
  return new Float32Array(position.count * 4).map((_, i) => {
    const channel = i % 4;
    if (channel === 3 && isOpaque) return 1;
    const own = channel < size ? painted?.[Math.floor(i / 4) * size + channel] : 1;
    return (own ?? 1) * (baseColor?.[channel] ?? 1);
  });
}

function geometryOf(part: ModelPart): BufferGeometry {
  const { position, normal, uv, color, baseColor } = part;
  const world = worldMatrix(part.placement);
  const geometry = new BufferGeometry();
  const set = (name: string, values: Float32Array, size: number) =>
    geometry.setAttribute(name, new BufferAttribute(values, size));
  set('position', readAccessor(position), 3);
  if (normal) set('normal', readAccessor(normal), 3);
  // In glTF, v runs downwards.
  if (uv)
    set(
      'uv',
      readAccessor(uv).map((value, i) => (i % 2 ? 1 - value : value)),
      2,
    );
  if (color || baseColor) set('color', colorsOf(part), 4);
  geometry.setIndex(new BufferAttribute(trianglesOf(part, world.determinant() < 0), 1));
  geometry.applyMatrix4(world);
  if (normal) return geometry;
  const faceted = geometry.toNonIndexed();
  faceted.computeVertexNormals();
  return faceted;
}

function fitTogether(geometries: readonly BufferGeometry[]): void {
  const bounds = new Box3();
  for (const geometry of geometries)
    bounds.union(
      new Box3().setFromBufferAttribute(geometry.getAttribute('position') as BufferAttribute),
    );
  const scale = FITTED_SIZE / (Math.max(...bounds.getSize(new Vector3())) || FITTED_SIZE);
  const { x, y, z } = bounds.getCenter(new Vector3());
  for (const geometry of geometries) geometry.translate(-x, -y, -z).scale(scale, scale, scale);
}

/** Throws a ModelFault for a file that is damaged or not supported. */
export function gltfModel(url: string, fit: boolean): BufferGeometry[] {
  const geometries = modelParts(url).map(geometryOf);
  if (fit) fitTogether(geometries);
  return geometries;
}
