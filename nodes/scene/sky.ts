import { color, defineNode, field, float, reads } from '../../src/definition/index.ts';

export default defineNode({
  id: 'sky',
  title: 'Sky',
  help: 'A sky with a sun, and clouds if a noise is wired in. Use it as a background or in a Reflection.',
  keywords: ['background', 'environment', 'horizon', 'atmosphere', 'clouds', 'skybox'],
  inputs: {
    sun: reads('sun'),
    zenith: color('#5b9bd8'),
    horizon: color('#e4eef2'),
    ground: color('#b9c9cf', { advanced: true, help: 'Below the horizon.' }),
    haze: float(0.25, 0.02, 1, { help: "How far up the horizon's colour reaches." }),
    glow: float(0.5, 0, 2, { help: 'Brightens the sky around the sun.' }),
    sunSize: float(1.5, 0, 10, { advanced: true, help: 'Its radius in degrees.' }),
    clouds: field('float', 0, {
      offScreen: true,
      min: 0,
      max: 1,
      help: 'Cover from 0 to 1, on a sheet one unit overhead.',
    }),
    cloudColor: color('#ffffff', { label: 'Cloud colour', advanced: true }),
    direction: reads('direction', { advanced: true }),
  },
  outputs: { out: { type: 'color' } },
  cost: 12,
  glsl: (
    { sun, zenith, horizon, ground, haze, glow, sunSize, clouds, cloudColor, direction },
    g,
  ) => {
    // The sheet sags towards the horizon, which keeps far clouds from shrinking to noise.
    const overhead = `worldToGround(${direction}) / (abs($up) + 0.12)`;
    g.code(`
      float $up = ${direction}.y;
      vec3 $air = mix(${zenith}.rgb, ${horizon}.rgb, exp(-max($up, 0.0) / max(${haze}, 1e-4)));
      $air += sunInSky(${sun}, ${direction}, ${sunSize}, ${glow});
      float $cover = clamp(${clouds.at({ point: overhead })}, 0.0, 1.0);
      $air = mix($air, ${cloudColor}.rgb, $cover * smoothstep(0.0, 0.1, $up));`);
    return `vec4(mix($air, ${ground}.rgb, smoothstep(0.0, 0.1, -$up)), 1.0)`;
  },
});
