import { defineNode, field, float, NodeFault, toggle, value } from '../../src/definition/index.ts';
import type { Emitter, MeshFacts } from '../../src/definition/index.ts';

/** Moves `$rest` to the point of the still water that the waves carry to `$origin`. */
function findRest(g: Emitter, moved: (position: string) => string): void {
  g.code(`
    // Newton's method. A step that makes things worse is halved.
    vec3 $stride = vec3(0.0);
    float $error = 1e20;
    for (int $round = 0; $round < 12 && $error > 1e-4; $round++) {
      vec3 $guess = $rest + $stride;
      vec2 $miss = (${moved('$guess')} - $origin).xz;
      if (length($miss) >= $error) {
        $stride *= 0.5;
        continue;
      }
      $rest = $guess;
      $error = length($miss);
      vec2 $alongX = (${moved('$guess + vec3(0.01, 0.0, 0.0)')} - $origin).xz - $miss;
      vec2 $alongZ = (${moved('$guess + vec3(0.0, 0.0, 0.01)')} - $origin).xz - $miss;
      mat2 $stretch = mat2($alongX, $alongZ) / 0.01;
      $stride.xz = determinant($stretch) > 0.02 ? -(inverse($stretch) * $miss) : -$miss;
    }`);
}

export default defineNode({
  id: 'buoyancy',
  title: 'Buoyancy',
  help: 'Floats a mesh on waves. Place it at the level of the still water first. Each scattered copy floats by itself.',
  keywords: ['float', 'bob', 'boat', 'buoy', 'ride', 'rock'],
  inputs: {
    mesh: value('mesh', { node: 'buoy' }),
    waves: field(
      'T',
      { node: 'gerstner-wave', output: 'offset' },
      {
        offScreen: true,
        taps: 16,
        help: 'The height or offset that displaces the water.',
      },
    ),
    tilt: float(1, 0, 1, { help: 'How far it leans with the surface.' }),
    footprint: float(0.3, 0.01, 3, {
      help: 'The width over which it feels the slope. Wider is calmer.',
    }),
    sink: float(0, -1, 1, { help: 'How far below the surface its origin rides.' }),
    anchored: toggle(true, { help: 'It keeps its spot. Otherwise it circles with the water.' }),
  },
  outputs: { out: { type: 'mesh' } },
  mesh: (_, { upstream }) => upstream as MeshFacts,
  glsl: ({ mesh, waves, tilt, footprint, sink, anchored }, g) => {
    const type = g.typeOf('waves');
    if (type === 'vec2' || type === 'vec4')
      throw new NodeFault(
        `Waves takes a float or a vec3, but is given a ${type}.`,
        'waves',
        'type-mismatch',
      );
    const moved = (position: string): string => {
      const wave = waves.at({ position });
      const height = g.isColor ? `luminance(${wave}.rgb)` : wave;
      return `${position} + ${type === 'vec3' ? wave : `vec3(0.0, ${height}, 0.0)`}`;
    };
    g.code(`
      vec3 $origin = ${mesh}.origin;
      vec3 $rest = $origin;`);
    if (anchored && type === 'vec3') findRest(g, moved);
    g.code(`
      vec3 $side = vec3(0.5 * max(${footprint}, 1e-3), 0.0, 0.0);
      vec3 $east = ${moved('$rest + $side')} - (${moved('$rest - $side')});
      vec3 $south = ${moved('$rest + $side.zyx')} - (${moved('$rest - $side.zyx')});
      mat3 $lean = leanTowards(mix(vec3(0.0, 1.0, 0.0), safeNormalize(cross($south, $east)), ${tilt}));
      vec3 $afloat = ${moved('$rest')} - vec3(0.0, ${sink}, 0.0);`);
    return `placeVertex(${mesh}, $lean, $afloat - $lean * $origin)`;
  },
});
