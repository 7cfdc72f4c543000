/** What the props are modelled with. */
import {
  BoxGeometry,
  BufferAttribute,
  CatmullRomCurve3,
  Color,
  LatheGeometry,
  MathUtils,
  PlaneGeometry,
  SphereGeometry,
  TubeGeometry,
  Vector2,
  Vector3,
} from 'three';
import type { BufferGeometry } from 'three';
import { hexToLinear } from '../../plan/color.ts';

export type Triple = readonly [x: number, y: number, z: number];
export type Paint = string | Color | ((position: Vector3, normal: Vector3) => Color);

export const TURN = 2 * Math.PI;

export function colorOf(hex: string): Color {
  return new Color().fromArray(hexToLinear(hex) ?? []);
}

export function between(from: string, to: string, amount: number): Color {
  return colorOf(from).lerp(colorOf(to), MathUtils.clamp(amount, 0, 1));
}

export function paint(geometry: BufferGeometry, color: Paint): BufferGeometry {
  const [positions, normals] = [geometry.getAttribute('position'), geometry.getAttribute('normal')];
  const flat = typeof color === 'string' ? colorOf(color) : color;
  const values = new Float32Array(positions.count * 4).fill(1);
  const read = (from: typeof normals, i: number) => new Vector3().fromBufferAttribute(from, i);
  for (let i = 0; i < positions.count; i++) {
    const here = flat instanceof Color ? flat : flat(read(positions, i), read(normals, i));
    here.toArray(values, i * 4);
  }
  return geometry.setAttribute('color', new BufferAttribute(values, 4));
}

export function times<Item>(count: number, make: (index: number) => Item | Item[]): Item[] {
  return Array.from({ length: count }, (_, index) => make(index)).flat() as Item[];
}

/** Numbers in 0..1 that depend on the seed alone. Finish with one series before starting another. */
export function randomSeries(seed: number): () => number {
  MathUtils.seededRandom(seed * 7919 + 1);
  return () => MathUtils.seededRandom();
}

export function faceted(geometry: BufferGeometry): BufferGeometry {
  const separate = geometry.index ? geometry.toNonIndexed() : geometry;
  separate.computeVertexNormals();
  return separate;
}

export function block(size: Triple, centre: Triple, color: Paint): BufferGeometry {
  return paint(new BoxGeometry(...size).translate(...centre), color);
}

export function blob(radii: number | Triple, centre: Triple, color: Paint): BufferGeometry {
  const size: Triple = typeof radii === 'number' ? [radii, radii, radii] : radii;
  const segments = Math.max(...size) < 0.04 ? 8 : 16;
  const ball = new SphereGeometry(1, segments, segments * 0.75);
  return paint(ball.scale(...size).translate(...centre), color);
}

type Profile = readonly (readonly [radius: number, height: number])[];

/** A smooth profile, from the bottom up, turned about the y axis. */
export function turned(profile: Profile, color: Paint, segments = 28): BufferGeometry {
  const points = profile.map((point) => new Vector2(...point));
  const geometry = new LatheGeometry(points, segments);
  geometry.normalizeNormals();
  return paint(geometry, color);
}

/** The same, with a sharp edge at every point of the profile. */
export function stepped(profile: Profile, color: Paint, segments?: number): BufferGeometry[] {
  return times(profile.length - 1, (i) => turned(profile.slice(i, i + 2), color, segments));
}

export function curveThrough(points: readonly Triple[]): CatmullRomCurve3 {
  return new CatmullRomCurve3(points.map((point) => new Vector3(...point)));
}

/** A tube through points. Its radius may depend on the share of its length. */
export function limb(
  points: readonly Triple[],
  radius: number | ((along: number) => number),
  color: Paint,
  sides = 6,
): BufferGeometry {
  const path = curveThrough(points);
  const steps = points.length === 2 ? 1 : points.length * 4;
  const geometry = new TubeGeometry(path, steps, 1, sides);
  const positions = geometry.getAttribute('position');
  for (let i = 0; i < positions.count; i++) {
    const along = Math.floor(i / (sides + 1)) / steps;
    const outside = new Vector3().fromBufferAttribute(positions, i);
    const point = path
      .getPointAt(along)
      .lerp(outside, typeof radius === 'number' ? radius : radius(along));
    positions.setXYZ(i, point.x, point.y, point.z);
  }
  return paint(geometry, color);
}

type Patch = (u: number, v: number) => Triple;

/** A surface over the unit square. It faces the side from which u runs right and v runs up. */
export function patch(cells: readonly [number, number], at: Patch, color: Paint): BufferGeometry {
  const geometry = new PlaneGeometry(1, 1, ...cells);
  const [positions, uvs] = [geometry.getAttribute('position'), geometry.getAttribute('uv')];
  for (let i = 0; i < positions.count; i++) positions.setXYZ(i, ...at(uvs.getX(i), uvs.getY(i)));
  geometry.computeVertexNormals();
  return paint(geometry, color);
}

/** A patch with two faces, such as a sail or a leaf. */
export function sheet(cells: readonly [number, number], at: Patch, color: Paint): BufferGeometry[] {
  return [patch(cells, at, color), patch(cells, (u, v) => at(1 - u, v), color)];
}
