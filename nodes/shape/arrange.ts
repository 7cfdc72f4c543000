import { choice, defineNode, field, float, reads, value } from '../../src/definition/index.ts';
import type {
  Arguments,
  Emitter,
  FieldReader,
  InputPorts,
  NodeSpec,
} from '../../src/definition/index.ts';
import type { Words } from '../coordinates/_warp.ts';
import { BOX, DISTANCE } from './_distance.ts';

interface Arrangement<Inputs extends InputPorts> extends Words {
  inputs: Inputs;
  /** The position of the shape that shows at `position`, and what corrects its distance there. */
  lookUp(position: string, inputs: Arguments<Inputs>, g: Emitter): { at: string; factor?: string };
  /** For a repeat: the distance to the nearest of several copies, unless the one at `at` will do. */
  measure?(
    shape: FieldReader,
    position: string,
    inputs: Arguments<Inputs>,
    g: Emitter,
  ): string | undefined;
}

const search = choice(['own', 'near', 'wide'], 'near', {
  advanced: true,
  help: 'Which copies are measured. Near suits any shape within its cell, and wide one that reaches into the next. Own is the fastest, for a centred, symmetric shape.',
});
const FAR = '1e20';

/** Like the coordinate nodes, each moves what is wired to it, and also gives the moved coordinates. */
function defineArrangement<Inputs extends InputPorts>({
  inputs,
  lookUp,
  measure,
  ...words
}: Arrangement<Inputs>): NodeSpec {
  return defineNode({
    ...words,
    inputs: {
      shape: field('float', BOX, {
        taps: measure ? 2 : 1,
        offScreen: true,
        help: 'The distance of a 3D shape.',
      }),
      ...(inputs as object),
      position: reads('position', { advanced: true }),
    },
    outputs: {
      out: DISTANCE,
      position: { type: 'vec3', help: 'The moved coordinates, for a Position input.' },
    },
    cost: 4,
    glsl: (given, g) => {
      const own = given as Arguments<Inputs>;
      const least = g.wants('out') ? measure?.(given.shape, given.position, own, g) : undefined;
      if (least && !g.wants('position')) return least;
      const { at, factor } = lookUp(given.position, own, g);
      g.code(`vec3 $position = ${at};`);
      return {
        out: () =>
          least ?? given.shape.at({ position: '$position' }) + (factor ? ` * ${factor}` : ''),
        position: '$position',
      };
    },
  });
}

export default [
  defineArrangement({
    id: 'sdf-transform',
    title: 'Transform SDF',
    help: 'Scales, turns and then moves a 3D shape. Its distances stay true.',
    keywords: ['translate', 'move', 'rotate', 'scale', 'mapping', 'transform 3d'],
    inputs: {
      offset: value('vec3', [0, 0, 0], { min: -4, max: 4 }),
      rotation: value('vec3', [0, 0, 0], {
        min: -180,
        max: 180,
        help: 'Degrees about x, then y, then z.',
      }),
      scale: float(1, 0.05, 4),
    },
    lookUp: (position, { offset, rotation, scale }, g) => {
      g.code(`float $size = max(${scale}, 1e-4);`);
      return {
        at: `(${position} - ${offset}) * rotation3d(radians(${rotation})) / $size`,
        factor: '$size',
      };
    },
  }),
  defineArrangement({
    id: 'sdf-repeat',
    title: 'Repeat SDF',
    help: 'Rows of copies of a 3D shape. However many there are, only those around each point are measured.',
    keywords: ['array', 'grid', 'tile 3d', 'domain repetition', 'clone', 'infinite'],
    inputs: {
      spacing: value('vec3', [1, 1, 1], { min: 0.05, max: 4 }),
      count: value('vec3', [3, 1, 3], {
        min: 0,
        max: 16,
        step: 1,
        help: 'Copies along each axis. 0 is endless.',
      }),
      search,
    },
    measure: (shape, position, { spacing, count, search }, g) => {
      if (search === 'own') return undefined;
      g.code(`
        vec3 $pitch = max(${spacing}, 1e-4);
        vec3 $first, $last;
        copyRange(${position} / $pitch, ${count}, ${search === 'wide' ? '1.0' : '0.0'}, $first, $last);
        ivec3 $more = ivec3($last - $first + 0.5);
        float $least = ${FAR};
        for (int $z = 0; $z <= $more.z; $z++) {
          for (int $y = 0; $y <= $more.y; $y++) {
            for (int $x = 0; $x <= $more.x; $x++) {
              $least = min($least, ${shape.at({ position: `${position} - ($first + vec3($x, $y, $z)) * $pitch` })});
            }
          }
        }`);
      return '$least';
    },
    lookUp: (position, { spacing, count }) => ({
      at: `nearestCopy(${position}, ${spacing}, ${count})`,
    }),
  }),
  defineArrangement({
    id: 'sdf-radial-repeat',
    title: 'Radial Repeat SDF',
    help: 'A ring of copies of a 3D shape around the y axis. However many there are, only those around each point are measured.',
    keywords: ['polar array', 'circular array', 'clone', 'gear', 'colonnade'],
    inputs: { count: float(8, 1, 32, { step: 1 }), radius: float(1.2, 0, 4), search },
    measure: (shape, position, { count, radius, search }, g) => {
      if (search === 'own') return undefined;
      const measured = (): string =>
        shape.at({ position: `vec3($turned.x - ${radius}, ${position}.y, $turned.y)` });
      const isWide = search === 'wide';
      g.code(`
        float $sector = TAU / max(${count}, 1.0);
        float $before = floor(angleOf(${position}.xz) / $sector) - ${isWide ? '1.0' : '0.0'};
        mat2 $onward = rotation2d($sector);
        vec2 $turned = rotated(${position}.xz, -$sector * $before);
        float $least = ${measured()};`);
      for (let copy = 1; copy < (isWide ? 4 : 2); copy++)
        g.code(`$turned *= $onward;\n$least = min($least, ${measured()});`);
      return '$least';
    },
    lookUp: (position, { count, radius }, g) => {
      g.code(`vec2 $wedge = foldAround(${position}.xz, max(${count}, 1.0));`);
      return { at: `vec3($wedge.x - ${radius}, ${position}.y, $wedge.y)` };
    },
  }),
  defineArrangement({
    id: 'sdf-mirror',
    title: 'Mirror SDF',
    help: 'Reflects the positive side of a 3D shape onto the negative side.',
    keywords: ['symmetry', 'fold', 'reflect'],
    inputs: {
      axes: choice(['x', 'y', 'z', 'xy', 'xz', 'yz', 'xyz'], 'x'),
      offset: float(0.5, 0, 4, { help: 'How far the shape is moved from each mirror first.' }),
    },
    lookUp: (position, { axes, offset }) => {
      const fold = (axis: string): string =>
        axes.includes(axis) ? `abs(${position}.${axis}) - ${offset}` : `${position}.${axis}`;
      return { at: `vec3(${['x', 'y', 'z'].map(fold).join(', ')})` };
    },
  }),
  defineArrangement({
    id: 'sdf-twist',
    title: 'Twist SDF',
    help: 'Wrings a 3D shape about the y axis.',
    keywords: ['screw', 'helix', 'spiral', 'deform'],
    inputs: {
      angle: float(90, -360, 360, { help: 'Degrees per unit of height.' }),
      radius: float(0.5, 0, 4, {
        advanced: true,
        help: 'How far the shape reaches from the axis. Raise it if holes appear.',
      }),
    },
    lookUp: (position, { angle, radius }) => ({
      at: `rotateAbout(${position}, vec3(0.0, 1.0, 0.0), -radians(${angle}) * ${position}.y)`,
      // Twisting stretches space, and rays would overshoot the unshortened distance.
      factor: `inversesqrt(1.0 + pow(abs(radians(${angle}) * ${radius}), 2.0))`,
    }),
  }),
];
