import { choice, color, defineNode, float } from '../../src/definition/index.ts';

/** The modes of CSS Compositing and Blending, then two that paint programs add. */
const MODES = {
  normal: (_base, top) => top,
  multiply: (base, top) => `${base} * ${top}`,
  screen: (base, top) => `blendScreen(${base}, ${top})`,
  overlay: (base, top) => `blendHardLight(${top}, ${base})`,
  darken: (base, top) => `min(${base}, ${top})`,
  lighten: (base, top) => `max(${base}, ${top})`,
  'color-dodge': (base, top) => `blendDodge(${base}, ${top})`,
  'color-burn': (base, top) => `blendBurn(${base}, ${top})`,
  'hard-light': (base, top) => `blendHardLight(${base}, ${top})`,
  'soft-light': (base, top) => `blendSoftLight(${base}, ${top})`,
  difference: (base, top) => `abs(${base} - ${top})`,
  exclusion: (base, top) => `${base} + ${top} - 2.0 * ${base} * ${top}`,
  hue: (base, top) => `withLumaOf(withSaturationOf(${top}, ${base}), ${base})`,
  saturation: (base, top) => `withLumaOf(withSaturationOf(${base}, ${top}), ${base})`,
  color: (base, top) => `withLumaOf(${top}, ${base})`,
  luminosity: (base, top) => `withLumaOf(${base}, ${top})`,
  add: (base, top) => `${base} + ${top}`,
  subtract: (base, top) => `max(${base} - ${top}, 0.0)`,
} satisfies Record<string, (base: string, top: string) => string>;

export default defineNode({
  id: 'blend',
  title: 'Blend',
  help: 'Lays one picture over another. The modes are those of CSS and paint programs.',
  keywords: [
    'composite',
    'layer',
    'over',
    'mix',
    'hard light',
    'multiply',
    'screen',
    'overlay',
    'burn',
    'dodge',
  ],
  inputs: {
    base: color('#808080'),
    top: color('#427b8a'),
    mode: choice(Object.keys(MODES) as (keyof typeof MODES)[], 'normal'),
    opacity: float(1, 0, 1),
    space: choice(['srgb', 'linear'], 'srgb', {
      advanced: true,
      help: 'sRGB matches CSS, and clips at white. Linear blends light, and keeps values above 1.',
    }),
  },
  outputs: { out: { type: 'color' } },
  cost: 8,
  glsl: ({ base, top, mode, opacity, space }, g) => {
    const over = (below: string, above: string): string =>
      `composite(${below}, ${above}, ${MODES[mode](`${below}.rgb`, `${above}.rgb`)}, ${opacity})`;
    if (space === 'linear') return over(base, top);
    g.code(`
      vec4 $base = encodeColor(${base});
      vec4 $top = encodeColor(${top});`);
    const blended = over('$base', '$top');
    return `decodeColor(${mode === 'add' ? `min(${blended}, 1.0)` : blended})`;
  },
});
