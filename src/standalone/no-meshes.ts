/** Takes the place of src/geometry/build-geometry.ts in the player of a graph that has no meshes. */
export function buildGeometry(): never {
  throw new Error('This player was exported without meshes.');
}
