/** Things that float. The waterline of each is at its origin. */
import { TorusGeometry } from 'three';
import type { BufferGeometry } from 'three';
import {
  blob,
  block,
  colorOf,
  limb,
  paint,
  patch,
  sheet,
  stepped,
  times,
  TURN,
  turned,
} from './kit.ts';
import type { Triple } from './kit.ts';

const [RED, WHITE, NAVY, WOOD, GOLD] = ['#e8483c', '#fff8ec', '#2f4058', '#b9763f', '#ffc94d'];

export function buoy(): BufferGeometry[] {
  const leg = (i: number): BufferGeometry =>
    limb(
      [
        [0.22, 0.18, 0],
        [0.085, 0.78, 0],
      ],
      0.022,
      RED,
    ).rotateY(((i + 0.5) * TURN) / 4);
  return [
    turned(
      [
        [0, -0.32],
        [0.2, -0.27],
        [0.32, -0.14],
        [0.36, 0.02],
      ],
      RED,
    ),
    turned(
      [
        [0.36, 0.02],
        [0.36, 0.11],
      ],
      WHITE,
    ),
    turned(
      [
        [0.36, 0.11],
        [0.33, 0.17],
        [0.24, 0.21],
        [0, 0.22],
      ],
      RED,
    ),
    ...times(4, leg),
    ...stepped(
      [
        [0, 0.58],
        [0.16, 0.58],
        [0.135, 0.7],
      ],
      WHITE,
    ),
    ...stepped(
      [
        [0.135, 0.7],
        [0.12, 0.79],
        [0, 0.8],
      ],
      RED,
    ),
    turned(
      [
        [0, 0.38],
        [0.1, 0.37],
      ],
      GOLD,
      14,
    ),
    turned(
      [
        [0.1, 0.37],
        [0.07, 0.42],
        [0.055, 0.52],
        [0, 0.57],
      ],
      GOLD,
      14,
    ),
    blob([0.07, 0.085, 0.07], [0, 0.86, 0], colorOf('#ffdf6b').multiplyScalar(2)),
    ...stepped(
      [
        [0, 0.92],
        [0.095, 0.92],
        [0, 1],
      ],
      NAVY,
      14,
    ),
  ];
}

export function lifebelt(): BufferGeometry[] {
  return times(8, (i) => {
    const arc = new TorusGeometry(0.3, 0.1, 10, 5, TURN / 8).rotateX(TURN / 4);
    return paint(arc.rotateY((i * TURN) / 8).translate(0, 0.03, 0), i % 2 ? RED : WHITE);
  });
}

/** `along` runs from stern to bow, and `across` from −1 at one gunwale past the keel to 1. */
function hullPoint(along: number, across: number): Triple {
  const beam = 0.4 * Math.sin(Math.PI * (0.24 + 0.76 * along)) ** 0.7;
  const sheer = 0.22 + 0.42 * (along - 0.35) ** 2;
  const depth = Math.cos((across * Math.PI) / 2);
  const keel = -0.17 + 0.14 * along ** 4;
  return [
    -0.75 + along * (1.65 - 0.2 * depth),
    sheer + (keel - sheer) * depth,
    beam * Math.sin((across * Math.PI) / 2),
  ];
}

function hull(): BufferGeometry[] {
  const strake = (from: number, to: number, color: string): BufferGeometry =>
    patch([16, 4], (u, v) => hullPoint(u, from + (to - from) * v), color);
  const deck = (plank: number): BufferGeometry =>
    patch(
      [16, 1],
      (u, v) => {
        const [x, y, z] = hullPoint(u, 1);
        return [x, y - 0.03, z * (1 - (plank + v) / 3)];
      },
      plank % 2 ? '#e9b877' : '#dba563',
    );
  const stern = (u: number, v: number): Triple => {
    const [x, y, z] = hullPoint(0, v);
    return [x, y, z * (2 * u - 1)];
  };
  const gunwale = (side: number): BufferGeometry =>
    limb(
      times(7, (i) => [hullPoint(i / 6, side)]),
      0.026,
      WOOD,
    );
  return [
    strake(-1, -0.8, WHITE),
    strake(-0.8, 0.8, '#1f6f9c'),
    strake(0.8, 1, WHITE),
    patch([1, 8], stern, WHITE),
    ...times(6, deck),
    gunwale(1),
    gunwale(-1),
    limb([hullPoint(0, -1), hullPoint(0, 1)], 0.026, WOOD),
    block([0.42, 0.14, 0.34], [-0.15, 0.26, 0], WHITE),
    block([0.48, 0.03, 0.4], [-0.15, 0.34, 0], RED),
    ...[-0.25, -0.06].map((x) => blob([0.035, 0.035, 0.185], [x, 0.275, 0], NAVY)),
  ];
}

function rig(): BufferGeometry[] {
  const belly = (u: number, v: number): number =>
    0.15 * Math.sin(Math.PI * u) * Math.cos((v * Math.PI) / 2);
  const mainsail = (from: number, to: number, color: string): BufferGeometry[] =>
    sheet(
      [8, 4],
      (u, share) => {
        const v = from + (to - from) * share;
        return [0.16 - u * 0.88 * (1 - v ** 1.4), 0.5 + 1.2 * v, belly(u, v)];
      },
      color,
    );
  const jib = (u: number, v: number): Triple => [
    0.2 + (1 - v) * (0.06 + 0.6 * u),
    0.46 + 1.08 * v,
    belly(u, v) * 0.8,
  ];
  const pennant = (u: number, v: number): Triple => [
    0.17 - 0.3 * u,
    1.78 + (v - 0.5) * 0.12 * (1 - u),
    0.03 * Math.sin(u * 7),
  ];
  return [
    limb(
      [
        [0.18, 0.15, 0],
        [0.18, 1.85, 0],
      ],
      0.022,
      WOOD,
    ),
    blob(0.033, [0.18, 1.86, 0], GOLD),
    limb(
      [
        [0.18, 0.48, 0],
        [-0.76, 0.48, 0],
      ],
      0.018,
      WOOD,
    ),
    limb([hullPoint(1, 1), [0.18, 1.58, 0]], 0.006, NAVY),
    ...mainsail(0, 0.2, WHITE),
    ...mainsail(0.2, 0.34, RED),
    ...mainsail(0.34, 1, WHITE),
    ...sheet([6, 8], jib, GOLD),
    ...sheet([6, 1], pennant, RED),
  ];
}

/** A sailing boat with its bow towards +x. */
export function boat(): BufferGeometry[] {
  return [...hull(), ...rig()];
}

/** A carp that swims towards +x, just under its origin. */
export function koi({ seed = 0 }: Record<string, number>): BufferGeometry[] {
  const spine = (along: number): number => 0.07 * Math.sin(along * 4.5);
  const markings = ({ x, z }: { x: number; z: number }) =>
    colorOf(
      Math.sin(x * 13 + seed * 2.4) + Math.sin(z * 17 + x * 6 + seed) > -0.35 ? '#ff5a1f' : WHITE,
    );
  const body = (u: number, v: number): Triple => {
    const girth = 0.105 * Math.sin(Math.PI * v ** 1.7) ** 0.55 + 0.014 * (1 - v);
    return [v * 0.8 - 0.35, girth * Math.sin(u * TURN), spine(v) - girth * Math.cos(u * TURN)];
  };
  const fin = (along: number, heading: number, length: number): BufferGeometry[] =>
    sheet(
      [4, 1],
      (u, v) => {
        const angle = heading + (u - 0.5) * 0.7;
        const reach = v * length * (0.8 + 0.2 * Math.sin(Math.PI * u));
        return [
          along * 0.8 - 0.35 - reach * Math.cos(angle),
          -0.02 * v,
          spine(along) + reach * Math.sin(angle),
        ];
      },
      '#ffd9bd',
    );
  return [
    patch([14, 28], body, markings),
    ...[1, -1].flatMap((side) => [
      ...fin(0.05, side * 0.4 - 0.3, 0.26),
      ...fin(0.74, side * 1.05, 0.25),
      blob(0.014, [0.39, 0.035, spine(0.925) + side * 0.052], NAVY),
    ]),
  ];
}
