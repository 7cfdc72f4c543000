import { CylinderGeometry, TorusGeometry } from 'three';
import type { BufferGeometry } from 'three';
import { blob, block, colorOf, faceted, limb, paint, stepped, times, TURN, turned } from './kit.ts';

const [RED, WHITE, STONE, IRON, DOOR] = ['#e8483c', '#fff8ec', '#b9aea6', '#2f4058', '#2a7f9e'];
const LAMP = colorOf('#ffdf6b').multiplyScalar(2.2);
const [FOOT, GALLERY, STRIPES] = [0.2, 2.1, 5];

const towerRadius = (height: number): number => 0.29 + 0.22 * (1 - height / GALLERY) ** 1.3;

/** A round-topped door or window that faces +z. */
function opening(width: number, sill: number, z: number, color: string): BufferGeometry[] {
  const arch = (size: number, depth: number, tint: string): BufferGeometry[] => {
    const top = new CylinderGeometry(size / 2, size / 2, depth, 14).rotateX(TURN / 4);
    return [
      block([size, width + size / 4, depth], [0, sill + width - (width + size / 4) / 2, z], tint),
      paint(top.translate(0, sill + width, z), tint),
    ];
  };
  return [...arch(width + 0.05, 0.1, WHITE), ...arch(width, 0.12, color)];
}

function tower(): BufferGeometry[] {
  const stripe = (index: number): BufferGeometry => {
    const heights = times(3, (i) => FOOT + ((index + i / 2) / STRIPES) * (GALLERY - FOOT));
    return turned(
      heights.map((y) => [towerRadius(y), y]),
      index % 2 ? RED : WHITE,
    );
  };
  const windowAt = (sill: number, angle: number): BufferGeometry[] =>
    opening(0.09, sill, towerRadius(sill) - 0.045, IRON).map((part) => part.rotateY(angle));
  return [
    ...stepped(
      [
        [0.64, -0.4],
        [0.62, 0.1],
        [0.56, 0.1],
        [0.55, FOOT],
        [0, FOOT],
      ],
      STONE,
      10,
    ).map(faceted),
    ...times(STRIPES, stripe),
    ...opening(0.2, FOOT + 0.04, 0.44, DOOR),
    ...times(3, (i) => [
      ...windowAt(1.08, (i * TURN) / 3 + 0.5),
      ...windowAt(1.46, (i * TURN) / 3 - 0.5),
    ]),
  ];
}

function lantern(): BufferGeometry[] {
  const rail = (y: number): BufferGeometry =>
    paint(new TorusGeometry(0.44, 0.013, 5, 28).rotateX(TURN / 4).translate(0, y, 0), IRON);
  const bars = (count: number, radius: number, from: number, to: number): BufferGeometry[] =>
    times(count, (i) =>
      limb(
        [
          [radius, from, 0],
          [radius, to, 0],
        ],
        0.013,
        IRON,
      ).rotateY((i * TURN) / count),
    );
  return [
    ...stepped(
      [
        [0.29, 1.98],
        [0.46, GALLERY],
        [0.47, 2.16],
        [0, 2.16],
      ],
      IRON,
    ),
    ...stepped(
      [
        [0.25, 2.16],
        [0.25, 2.3],
        [0, 2.3],
      ],
      WHITE,
    ),
    turned(
      [
        [0.22, 2.3],
        [0.22, 2.62],
      ],
      LAMP,
    ),
    ...bars(14, 0.44, 2.16, 2.35),
    rail(2.35),
    ...bars(8, 0.23, 2.3, 2.62),
    ...stepped(
      [
        [0, 2.62],
        [0.35, 2.61],
        [0.35, 2.65],
      ],
      RED,
    ),
    turned(
      [
        [0.35, 2.65],
        [0.2, 2.76],
        [0.09, 2.87],
        [0.015, 2.99],
      ],
      RED,
    ),
    blob(0.045, [0, 3, 0], '#ffc94d'),
  ];
}

function cottage(): BufferGeometry[] {
  const gable = new CylinderGeometry(0.36, 0.36, 0.7, 3).rotateX(-TURN / 4).rotateY(TURN / 4);
  const roof = (side: number): BufferGeometry =>
    block([0.84, 0.045, 0.48], [0, 0, side * 0.225], RED)
      .rotateX(side * 0.66)
      .translate(0.74, 0.79, 0);
  return [
    block([0.76, 0.5, 0.68], [0.74, -0.15, 0], STONE),
    block([0.7, 0.44, 0.6], [0.73, 0.32, 0], WHITE),
    paint(faceted(gable.scale(1, 0.44, 0.96).translate(0.73, 0.615, 0)), WHITE),
    roof(1),
    roof(-1),
    block([0.11, 0.3, 0.11], [0.95, 0.82, -0.1], STONE),
    ...[0.26, -0.26].flatMap((z) =>
      opening(0.12, 0.25, z, DOOR).map((part) => part.translate(0.8, 0, 0)),
    ),
    ...opening(0.12, 0.3, 1.04, DOOR).map((part) => part.rotateY(TURN / 4)),
  ];
}

/** Three units high. Its foundation reaches below the origin, so that it can stand on a slope. */
export function lighthouse(options: Record<string, number>): BufferGeometry[] {
  return [...tower(), ...lantern(), ...(options.cottage ? cottage() : [])];
}
