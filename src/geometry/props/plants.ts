/** Plants, each rooted at its origin. */
import type { BufferGeometry } from 'three';
import { between, blob, faceted, limb, patch, randomSeries, sheet, times, TURN } from './kit.ts';
import type { Triple } from './kit.ts';

export function palm(): BufferGeometry[] {
  const crown: Triple = [0.42, 1.7, 0];
  const frond = (i: number): BufferGeometry[] => {
    const rise = i % 2 ? 0.95 : 0.5;
    const leaf = (u: number, v: number): Triple => {
      const notch = Math.round(u * 14) % 2 ? 1 : 0.72;
      const side = (2 * v - 1) * 0.19 * notch * Math.sin(Math.PI * u ** 0.7);
      return [u * 0.9, rise * u - 0.85 * u * u - 0.45 * Math.abs(side), side];
    };
    const halves = sheet([14, 2], leaf, ({ x }) => between('#1f8f4e', '#8fd64a', x * rise * 1.3));
    return halves.map((half) => half.rotateY(i * 0.7).translate(...crown));
  };
  const trunk: Triple[] = [[-0.03, -0.3, 0], [0.04, 0.4, 0], [0.2, 1.1, 0], crown];
  return [
    limb(
      trunk,
      (along) => 0.1 - 0.05 * along,
      ({ y }) => between('#8d5a33', '#c8935a', 0.5 + Math.sin(y * 24)),
      8,
    ),
    ...times(9, frond),
    ...times(3, (i) =>
      blob(0.07, [0.09, -0.09, 0], '#6b4226')
        .rotateY(i * 2.1)
        .translate(...crown),
    ),
  ];
}

export function pine(): BufferGeometry[] {
  const tier = (i: number): BufferGeometry => {
    const [radius, foot] = [0.5 - 0.085 * i, 0.25 + 0.3 * i];
    const skirt = (u: number, v: number): Triple => {
      const isTip = Math.round(u * 12) % 2 === 0;
      const reach = radius * (1 - v) * (isTip ? 1 : 0.72);
      return [
        reach * Math.sin(u * TURN),
        foot + (isTip ? 0 : 0.06) * (1 - v) + 0.6 * v,
        reach * Math.cos(u * TURN),
      ];
    };
    return faceted(
      patch([12, 1], skirt, ({ y }) => between('#4c7f45', '#16382b', (y - foot) * 2.4 - 0.06 * i)),
    ).rotateY(i);
  };
  return [
    limb(
      [
        [0, -0.3, 0],
        [0, 0.6, 0],
      ],
      0.055,
      '#54392a',
      5,
    ),
    ...times(5, tier),
  ];
}

export function reeds({ seed = 0 }: Record<string, number>): BufferGeometry[] {
  const random = randomSeries(seed);
  const green = ({ y }: { y: number }) => between('#2c5a2a', '#a9c653', y * 0.8);
  const blade = (i: number): BufferGeometry[] => {
    const [height, lean, foot] = [0.7 + 0.6 * random(), 0.1 + 0.5 * random(), 0.14 * random()];
    const strip = (u: number, v: number): Triple => [
      foot + lean * v ** 3,
      -0.4 + (height + 0.4) * (v - 0.3 * lean * v ** 4),
      (u - 0.5) * 0.06 * (1 - v ** 3),
    ];
    return sheet([1, 7], strip, green).map((face) => face.rotateY(i * 2.4));
  };
  const cattail = (i: number): BufferGeometry[] => {
    const height = 1 + 0.4 * random();
    const parts = [
      limb(
        [
          [0, -0.4, 0],
          [0, height + 0.22, 0],
        ],
        (along) => 0.012 - 0.008 * along,
        green,
        4,
      ),
      blob([0.03, 0.13, 0.03], [0, height, 0], '#6a3f22'),
    ];
    const lean = 0.05 + 0.12 * random();
    return parts.map((part) =>
      part
        .rotateZ(lean)
        .translate(-0.05, 0, 0)
        .rotateY(i * 2.2),
    );
  };
  return [...times(13, blade), ...times(3, cattail)];
}

export function waterLily({ flower }: Record<string, number>): BufferGeometry[] {
  const disc = (u: number, v: number): Triple => {
    const angle = 0.16 + u * (TURN - 0.32);
    const radius = 0.5 * v * (1 + 0.025 * Math.sin(angle * 5));
    return [
      radius * Math.cos(angle),
      0.015 + v ** 4 * (0.025 + 0.012 * Math.sin(angle * 7)),
      radius * Math.sin(angle),
    ];
  };
  const veined = ({ x, z }: { x: number; z: number }) =>
    between(
      '#226334',
      '#74a845',
      0.1 + Math.hypot(x, z) * 0.9 + 0.14 * Math.cos(Math.atan2(z, x) * 11),
    );
  const petal = (i: number): BufferGeometry[] => {
    const ring = Math.floor(i / 8);
    const length = 0.33 - 0.05 * ring;
    const shape = (u: number, v: number): Triple => {
      const side = (2 * v - 1) * 0.065 * Math.sin(Math.PI * u ** 1.2);
      return [u * length, 0.06 * u * u + 6 * side * side, side];
    };
    const faces = sheet([6, 2], shape, ({ x }) =>
      between('#fff6f0', '#ff7fb0', (x / length) ** 1.5),
    );
    return faces.map((face) =>
      face
        .rotateZ(0.15 + 0.38 * ring)
        .rotateY(((i + ring / 2) * TURN) / 8)
        .translate(0, 0.04, 0),
    );
  };
  const blossom = flower
    ? [...times(24, petal), blob([0.06, 0.05, 0.06], [0, 0.12, 0], '#ffc928')]
    : [];
  return [...sheet([44, 4], disc, veined), ...blossom];
}
