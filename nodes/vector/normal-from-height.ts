import { choice, defineNode, field, float } from '../../src/definition/index.ts';

export default defineNode({
  id: 'normal-from-height',
  title: 'Normal from Height',
  help: 'The direction that a relief faces. Wire it to a lighting node to emboss any pattern.',
  keywords: ['bump', 'height to normal', 'emboss', 'gradient', 'slope', 'derivative', 'relief'],
  inputs: {
    height: field('float', { node: 'perlin-noise' }, { taps: 4, offScreen: true }),
    strength: float(0.1, -1, 1, { help: 'How many units high a height of 1 is.' }),
    up: choice(['z', 'y'], 'z', {
      help: 'z for a picture or a tangent normal, and y for the ground.',
    }),
    spacing: float(0.002, 0.0001, 0.05, {
      advanced: true,
      help: 'How far to each side the height is read. More is smoother.',
    }),
  },
  outputs: {
    out: { type: 'vec3' },
    slope: { type: 'vec2', help: 'Uphill, and as long as it is steep.' },
  },
  glsl: ({ height, strength, up, spacing }, g) => {
    const rise = (axis: string): string =>
      `${height.at({ point: `${g.point} + $nudge.${axis}` })} - ${height.at({ point: `${g.point} - $nudge.${axis}` })}`;
    g.code(`
      vec2 $nudge = vec2(max(${spacing}, 1e-5), 0.0);
      float $riseX = ${rise('xy')};
      float $riseY = ${rise('yx')};
      vec2 $slope = ${strength} * vec2($riseX, $riseY) / (2.0 * $nudge.x);`);
    return {
      out: `normalize(${up === 'z' ? 'vec3(-$slope, 1.0)' : 'groundToWorld(-$slope, 1.0)'})`,
      slope: '$slope',
    };
  },
});
