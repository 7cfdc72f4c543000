import { Vector2, Vector3 } from 'three';

type Derivatives = [alongU: Float32Array, alongV: Float32Array];

/** Each triangle's derivatives, summed at its corners and weighted by the angle there. */
function meanOverTriangles(
  indices: Uint32Array,
  positions: Float32Array,
  uvs: Float32Array,
): Derivatives {
  const sums: Derivatives = [
    new Float32Array(positions.length),
    new Float32Array(positions.length),
  ];
  const weights = new Float32Array(positions.length / 3);
  const [corner, toNext, toLast, sum] = [
    new Vector3(),
    new Vector3(),
    new Vector3(),
    new Vector3(),
  ];
  const [uv, uvToNext, uvToLast] = [new Vector2(), new Vector2(), new Vector2()];
  const add = (to: Float32Array, vertex: number, ofNext: number, ofLast: number): void => {
    sum.fromArray(to, vertex * 3).addScaledVector(toNext, ofNext);
    sum.addScaledVector(toLast, ofLast).toArray(to, vertex * 3);
  };

  indices.forEach((vertex, i) => {
    const start = i - (i % 3);
    const next = indices[start + ((i + 1) % 3)] ?? 0;
    const last = indices[start + ((i + 2) % 3)] ?? 0;
    corner.fromArray(positions, vertex * 3);
    toNext.fromArray(positions, next * 3).sub(corner);
    toLast.fromArray(positions, last * 3).sub(corner);
    uv.fromArray(uvs, vertex * 2);
    uvToNext.fromArray(uvs, next * 2).sub(uv);
    uvToLast.fromArray(uvs, last * 2).sub(uv);
    const uvArea = uvToNext.cross(uvToLast);
    if (Math.abs(uvArea) < 1e-14 || toNext.lengthSq() * toLast.lengthSq() === 0) return;
    const angle = toNext.angleTo(toLast);
    const share = angle / uvArea;
    add(sums[0], vertex, share * uvToLast.y, -share * uvToNext.y);
    add(sums[1], vertex, -share * uvToLast.x, share * uvToNext.x);
    weights[vertex] = (weights[vertex] ?? 0) + angle;
  });
  const mean = (total: number, i: number): number => total / (weights[Math.floor(i / 3)] || 1);
  return [sums[0].map(mean), sums[1].map(mean)];
}

/** At a pole one derivative vanishes, and without uvs both do. The pair must still span the surface. */
function mend(alongU: Vector3, alongV: Vector3, normal: Vector3, scratch: Vector3): void {
  const [lengthU, lengthV] = [alongU.length(), alongV.length()];
  const longer = Math.max(lengthU, lengthV);
  if (scratch.crossVectors(alongU, alongV).length() > 1e-4 * longer * longer) return;
  if (!(longer > 1e-12 && longer < Infinity)) {
    const isLevel = Math.abs(normal.y) > 0.999;
    if (isLevel) alongU.set(1, 0, 0).projectOnPlane(normal);
    else alongU.set(normal.z, 0, -normal.x);
    alongV.crossVectors(normal, alongU.normalize());
  } else if (lengthU >= lengthV) alongV.crossVectors(normal, alongU);
  else alongU.crossVectors(alongV, normal);
}

/** ∂position/∂u and ∂position/∂v at every vertex, in the plane of its normal. */
export function uvDerivatives(
  indices: Uint32Array,
  positions: Float32Array,
  normals: Float32Array,
  uvs: Float32Array,
): Derivatives {
  const [allU, allV] = meanOverTriangles(indices, positions, uvs);
  const [alongU, alongV, normal] = [new Vector3(), new Vector3(), new Vector3()];
  const scratch = new Vector3();
  for (let offset = 0; offset < positions.length; offset += 3) {
    normal.fromArray(normals, offset);
    alongU.fromArray(allU, offset).projectOnPlane(normal);
    alongV.fromArray(allV, offset).projectOnPlane(normal);
    mend(alongU, alongV, normal, scratch);
    alongU.toArray(allU, offset);
    alongV.toArray(allV, offset);
  }
  return [allU, allV];
}
