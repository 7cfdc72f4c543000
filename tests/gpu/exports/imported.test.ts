import { expect, test } from 'vitest';
import { expectExportsToMatch, exported, viewport } from '../../support/export-match.ts';
import { imported, isfText, mainImage, shadertoyJson } from '../../support/shaders.ts';

const SHADERTOY = shadertoyJson(
  {
    common: `struct Dot { vec2 at; float size; };
      float size = 0.3, total;
      float glow(Dot spot, vec2 uv);
      float fade(float x) { return exp(-x); }
      float glow(Dot spot, vec2 uv) { return fade(distance(spot.at, uv) / spot.size); }
      float rand(vec2 at) { return fract(at.x * 0.37 + at.y * 0.61); }`,
    A: {
      code: mainImage(
        'color = 0.5 * texture(iChannel0, uv * 2.0 + 0.003) + 0.4 * vec4(glow(Dot(vec2(0.3), size), uv), rand(floor(pixel)), uv);',
      ),
      channels: [{ buffer: 'A', filter: 'nearest', wrap: 'repeat' }],
    },
    image: {
      code: mainImage(
        'total += glow(Dot(vec2(0.7), size), uv); color = textureOffset(iChannel0, uv, ivec2(1, 0)) + 0.2 * total;',
      ),
      channels: [{ buffer: 'A' }],
    },
  },
  { username: 'Ada */ </script>' },
);

const ISF = isfText(
  {
    INPUTS: [{ NAME: 'rows', TYPE: 'float', DEFAULT: 5, MIN: 1, MAX: 20 }],
    PASSES: [{ TARGET: 'small', FLOAT: true, WIDTH: '$WIDTH / 3', HEIGHT: '$rows' }, {}],
  },
  `void main() {
    gl_FragColor = PASSINDEX == 0 ? vec4(fract(gl_FragCoord.xy / 3.2), 0.5, 1.0) : IMG_NORM_PIXEL(small, isf_FragNormCoord);
  }`,
);

const TWIGL = 'o.rg+=snoise2D(FC.xy/r*rotate2D(t))*.3+.3;o.b=texture(b,FC.xy/r).r+hsv(t,.5,.4).b;';

const MATERIAL = `#include <common>
  varying vec3 vPosition;
  void main() {
    gl_FragColor = vec4(saturate(pow2(vPosition)) + RECIPROCAL_PI * 0.1, 1.0);
    #include <colorspace_fragment>
  }`;

test.each([
  ['twigl', TWIGL, 'a.frag', undefined],
  ['Three.js', MATERIAL, 'a.frag', undefined],
  ['Shadertoy', SHADERTOY, 'a.json', undefined],
  ['ISF', ISF, 'a.fs', ['three', 'postprocessing', 'shadertoy', 'isf']],
])('a shader imported from %s is exported again', async (_, text, name, formats) => {
  const doc = imported(text, {}, name);
  expect(await expectExportsToMatch(doc, await viewport(doc), { formats })).toEqual({});
});

test('its author is credited in every format', async () => {
  for (const format of ['html', 'glsl', 'three', 'postprocessing', 'shadertoy', 'isf']) {
    const { files } = await exported(imported(SHADERTOY, {}, 'a.json'), format);
    expect(Object.values(files).join(), format).toContain('Ada');
  }
});
