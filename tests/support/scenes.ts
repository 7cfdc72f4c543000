import { PerspectiveCamera, Vector3 } from 'three';
import { renderValues } from './gpu.ts';
import { from, graph, node } from './graphs.ts';

export const ABOVE = { position: [0, 5, 0], target: [0, 0, 0], fov: 30 };
export const AHEAD = { position: [0, 0, 5], target: [0, 0, 0], fov: 30 };

/**
 * A scene on black. Each draw has a `mesh` (a node, or a wire to one of `nodes`), maybe the inputs
 * of a transform as `place`, and the inputs of its Draw Mesh. The last draw has the id `drawn`.
 */
export function sceneOf(camera, draws, nodes = {}, { scene = {}, shown = 'drawn', ...rest } = {}) {
  const all = {
    camera: node('camera', camera),
    scene: node('scene', { camera: from('camera'), background: '#000000', ...scene }),
    ...nodes,
  };
  let before = 'scene';
  draws.forEach(({ mesh, place, ...inputs }, i) => {
    if (!mesh.from) all[`mesh${i}`] = mesh;
    const shape = mesh.from ? mesh : from(`mesh${i}`);
    if (place) all[`placed${i}`] = node('transform-mesh', { mesh: shape, ...place });
    const id = i === draws.length - 1 ? 'drawn' : `draw${i}`;
    all[id] = node('draw-mesh', {
      scene: from(before),
      mesh: place ? from(`placed${i}`) : shape,
      ...inputs,
    });
    before = id;
  });
  return graph(all, shown, rest);
}

export const sheet = (size = 40, segments = 1) => node('plane', { size: [size, size], segments });

/** Where Three.js's own camera would show a point, in pixels of a square picture. */
export function pixelOf({ position, target, fov }, point, size) {
  const camera = new PerspectiveCamera(fov, 1);
  camera.position.set(...position);
  camera.lookAt(...target);
  camera.updateMatrixWorld();
  const { x, y } = new Vector3(...point).project(camera);
  return [x, y].map((part) => Math.floor((part / 2 + 0.5) * size));
}

/** The value on the camera's axis. */
export async function centreOf(doc, options = {}) {
  return (await renderValues(doc, { width: 33, ...options })).at(16, 16);
}

export const unit = (vector) => vector.map((part) => part / Math.hypot(...vector));
