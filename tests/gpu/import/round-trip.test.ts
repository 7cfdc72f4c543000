import { expect, test } from 'vitest';
import { templates } from '../../../src/library/templates.ts';
import { expectExportsToMatch, expectMatch, exported } from '../../support/export-match.ts';
import { from, graph, largestDifference, node, renderBytes } from '../../support/gpu.ts';
import { imported, isfText, mainImage, shadertoyJson } from '../../support/shaders.ts';

const TAKE = { width: 32, height: 20, time: 1.5, frames: 4, fps: 60 };

/** Sets each tab's channels as its first lines say, as a user would on the site. */
function asShadertoyJson(files) {
  const passes = Object.entries(files).flatMap(([name, code]) => {
    const key = name === 'image.glsl' ? 'image' : /^buffer-(\w)/.exec(name)?.[1].toUpperCase();
    const channels = [
      ...code.matchAll(/^\/\/ iChannel\d: Buffer (\w) \(Filter (\w+), Wrap (\w+)/gm),
    ];
    return key
      ? [
          [
            key,
            {
              code,
              channels: channels.map(([, buffer, filter, wrap]) => ({ buffer, filter, wrap })),
            },
          ],
        ]
      : [];
  });
  return shadertoyJson({ ...Object.fromEntries(passes), common: files['common.glsl'] });
}

const IMPORTERS = {
  shadertoy: (files) => imported(asShadertoyJson(files)),
  isf: (files) => imported(Object.entries(files).find(([name]) => name.endsWith('.fs'))[1], files),
};

const GRAPHS = {
  'a blurred trail with parameters': graph(
    {
      rings: node('glsl', { count: { parameter: 'count' } }),
      tinted: node('multiply', { a: from('rings'), b: { parameter: 'tint' } }),
      trail: node('trail', { source: from('tinted') }),
      blur: node('kawase-blur', { source: from('trail'), kernels: [1] }),
    },
    'blur',
    {
      parameters: { count: { type: 'float', value: 3 }, tint: { type: 'color', value: '#e08a4c' } },
    },
  ),
  'the first-steps template': templates.get('first-steps'),
};

test.each(
  Object.keys(GRAPHS).flatMap((name) => Object.keys(IMPORTERS).map((format) => [name, format])),
)('%s comes back from its %s export as the same picture', async (name, format) => {
  const back = IMPORTERS[format]((await exported(GRAPHS[name], format)).files);
  const expected = await renderBytes(GRAPHS[name], TAKE);
  expect(new Set(expected.data).size).toBeGreaterThan(20);
  expect(largestDifference(await renderBytes(back, TAKE), expected)).toBeLessThanOrEqual(1);
});

const CREDIT = /by sample-author[^]*Licence: MIT/;
const WAVES = mainImage(
  'color = vec4(vec3(wave(uv)), 1.0);',
  `// Waves. Licence: MIT
  #define TURNS 9.0
  float wave(vec2 at);
  float wave(float x) { return 0.5 + 0.5 * sin(x * TURNS + iTime); }
  float bend(vec2 at) { return at.x + at.y * at.y; }
  float wave(vec2 at) { return wave(bend(at)); }`,
);

test('an imported shader feeds the risograph print, and every export keeps its picture and credit', async () => {
  const doc = imported(shadertoyJson({ image: { code: WAVES } }, { username: 'sample-author' }));
  const take = { ...TAKE, frames: 1 };
  const plain = await renderBytes(doc, take);
  // The print's blurs need more buffers than Shadertoy has, so that export comes first.
  expect(await expectExportsToMatch(doc, plain, { take, formats: ['shadertoy'] })).toEqual({});
  expect((await exported(doc, 'shadertoy')).files['common.glsl']).toMatch(CREDIT);

  doc.nodes.print = node('risograph-print', { source: from('image') });
  doc.nodes.output.inputs.color = from('print');
  const printed = await renderBytes(doc, take);
  expect(largestDifference(printed, plain)).toBeGreaterThan(50);

  expect(await expectExportsToMatch(doc, printed, { take, formats: ['glsl'] })).toEqual({});
  for (const format of ['glsl', 'isf', 'html', 'three', 'postprocessing']) {
    const texts = Object.values((await exported(doc, format)).files).filter(
      (file) => typeof file === 'string',
    );
    expect(texts.join(), format).toMatch(CREDIT);
  }
});

test('a sized, persistent ISF buffer survives being exported and imported again', async () => {
  const header = {
    PASSES: [{ TARGET: 'sum', PERSISTENT: true, FLOAT: true, WIDTH: '$WIDTH / 4', HEIGHT: 3 }, {}],
  };
  const code = `void main() {
    vec4 before = IMG_THIS_PIXEL(sum);
    gl_FragColor = PASSINDEX == 0 ? before + vec4(gl_FragCoord.xy / 40.0, 0.1, 0.25) : before;
  }`;
  const doc = imported(isfText(header, code));
  const back = IMPORTERS.isf((await exported(doc, 'isf')).files);
  expectMatch(await renderBytes(back, TAKE), await renderBytes(doc, TAKE), 'isf', 1);
});
