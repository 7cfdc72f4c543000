import { choice, defineNode, field, float, reads, texture } from '../../src/definition/index.ts';

const SPECIES = ['base', 'spiky', 'speckle', 'glint', 'circle'] as const;

/** In cells. A star this far off centre and this large still ends within the 3×3 cells searched. */
const WANDER = 0.3;
const MAX_RADIUS = 1.2;

export default defineNode({
  id: 'sparkles',
  title: 'Sparkles',
  help: 'Stars that bloom and fade where a picture is bright. It gives three masks, to colour with Blend.',
  keywords: ['stars', 'glitter', 'twinkle', 'glints', 'shine', 'flare', 'bling'],
  inputs: {
    source: texture('color', '#ffffff'),
    room: field('float', 1000, {
      min: 0,
      max: 1000,
      help: "The most pixels that a star may reach from its centre. Wire a border's distance to keep stars inside it.",
    }),
    species: choice(['all', ...SPECIES], 'all'),
    cellSize: float(20, 6, 80, { help: 'In pixels. Each cell holds at most one star.' }),
    density: float(0.4, 0, 1, {
      help: 'The share of cells with a star, where the picture is white.',
    }),
    threshold: float(0.7, 0, 1, { help: 'The luma below which there are none.' }),
    size: float(1, 0, 1, { help: 'At 1, the largest stars reach just over a cell.' }),
    fullBelow: float(0.15, 0, 1, {
      advanced: true,
      help: 'Stars have their full size below this share of the height.',
    }),
    noneAbove: float(0.7, 0, 2, { advanced: true, help: 'They shrink to nothing at this height.' }),
    shortestCycle: float(2, 0.1, 10, { advanced: true, help: 'In seconds.' }),
    longestCycle: float(5, 0.1, 10, { advanced: true, help: 'In seconds.' }),
    time: reads('time', { advanced: true }),
  },
  outputs: {
    masks: { type: 'vec3', help: 'Core, streaks and glow on one wire.' },
    core: { type: 'float' },
    streaks: { type: 'float' },
    glow: { type: 'float' },
  },
  cost: 120,
  glsl: (inputs, g) => {
    const {
      source,
      room,
      species,
      cellSize,
      density,
      threshold,
      size,
      fullBelow,
      noneAbove,
      shortestCycle,
      longestCycle,
      time,
    } = inputs;
    const kind =
      species === 'all' ? `int($look.x * ${SPECIES.length}.0)` : SPECIES.indexOf(species);
    g.code(`
      vec3 $masks = vec3(0.0);
      vec2 $cellUv = max(${cellSize}, 1.0) / ${g.size};
      vec2 $here = ${g.uv} / $cellUv;
      for (int $neighbour = 0; $neighbour < 9; $neighbour++) {
        vec2 $cell = floor($here) + vec2($neighbour % 3 - 1, $neighbour / 3 - 1);
        vec4 $fate = cellRandom4($cell, 2.0);
        vec2 $center = ($cell + 0.5) * $cellUv;
        vec2 $offset = $here - $cell - 0.5 - ${WANDER} * (2.0 * $fate.yz - 1.0);
        bool $isOutside = $center != clamp($center, 0.0, 1.0);
        if ($fate.x >= ${density} || $isOutside || length($offset) > ${MAX_RADIUS}) continue;

        float $bright = smoothRamp(${threshold}, 1.0, luma601(linearToSrgb(${source.at('$center')}.rgb)));
        // A star fades in as the chance passes its number, where a plain test would make it flicker.
        float $presence = smoothstep(0.0, 0.02, ${density} * $bright * $bright - $fate.x);
        vec4 $look = cellRandom4($cell, 3.0);
        float $cycle = max(mix(${shortestCycle}, ${longestCycle}, $look.y), 1e-3);
        float $life = $presence * sparkleLife(fract(${time} / $cycle + $fate.w));
        float $nearness = smoothRamp(${noneAbove}, ${fullBelow}, $center.y);
        float $radius = ${MAX_RADIUS} * clamp(${size}, 0.0, 1.0) * mix(0.6, 1.0, $look.z) * $nearness * $life;
        if ($radius <= length($offset)) continue;
        $radius = min($radius, $life * ${room.at({ uv: `${g.uv} - $offset * $cellUv` })} / max(${cellSize}, 1.0));
        if ($radius < 0.01) continue;
        $masks = max($masks, sqrt($life) * sparkleShape($offset / $radius, ${kind}, 0.4 * ($look.w - 0.5)));
      }`);
    return { masks: '$masks', core: '$masks.x', streaks: '$masks.y', glow: '$masks.z' };
  },
});
