/** Shapes of unit size. Their nodes size them in the vertex stage, so a slider rebuilds nothing. */
import {
  BoxGeometry,
  ConeGeometry,
  CylinderGeometry,
  PlaneGeometry,
  SphereGeometry,
  TorusGeometry,
  TorusKnotGeometry,
} from 'three';
import type { BufferGeometry } from 'three';

export type ShapeBuilder = (options: Record<string, number>) => BufferGeometry | BufferGeometry[];

const part = (segments: number, share: number, least: number): number =>
  Math.max(least, Math.round(segments * share));

/** `focus` draws the grid lines towards the middle. The uv stays even over the ground. */
function plane({ segments, focus = 0 }: Record<string, number>): BufferGeometry {
  const geometry = new PlaneGeometry(1, 1, segments, segments);
  const [positions, uvs] = [geometry.getAttribute('position'), geometry.getAttribute('uv')];
  const drawnIn = (x: number): number => x * (1 - focus + focus * (2 * x) ** 4);
  for (let i = 0; i < positions.count; i++) {
    const [x, y] = [drawnIn(positions.getX(i)), drawnIn(positions.getY(i))];
    positions.setXY(i, x, y);
    uvs.setXY(i, x + 0.5, y + 0.5);
  }
  return geometry.rotateX(-Math.PI / 2);
}

/** Round shapes have their seam at the back, so that the middle of a picture on them faces +z. */
export const PRIMITIVES: Record<string, ShapeBuilder> = {
  plane,
  box: ({ segments }) => new BoxGeometry(1, 1, 1, segments, segments, segments),
  sphere: ({ segments = 48 }) =>
    new SphereGeometry(1, segments, part(segments, 1 / 2, 2), -Math.PI / 2),
  cylinder: ({ segments, rings }) => new CylinderGeometry(1, 1, 1, segments, rings, false, Math.PI),
  cone: ({ segments, rings }) => new ConeGeometry(1, 1, segments, rings, false, Math.PI),
  torus: ({ segments = 64, tube }) =>
    new TorusGeometry(1, tube, part(segments, 1 / 2, 3), segments).rotateX(-Math.PI / 2),
  knot: ({ segments = 192, tube, turns, twists }) =>
    new TorusKnotGeometry(2 / 3, tube, segments, part(segments, 1 / 8, 3), turns, twists),
};
