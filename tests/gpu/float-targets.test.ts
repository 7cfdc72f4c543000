import { afterAll, expect, test } from 'vitest';
import { renderFloats } from '../../src/runtime/capture.ts';
import { Player } from '../../src/runtime/player.ts';
import { createRenderer } from '../../src/runtime/renderer.ts';
import { expectClose, from, graph, node, planOf } from '../support/gpu.ts';

/** An extension that is never asked for is really off, so a filtered float texture reads as black. */
function deviceWithout(...missing) {
  const canvas = document.createElement('canvas');
  const { getContext } = canvas;
  canvas.getContext = (...options) => {
    const gl = getContext.apply(canvas, options);
    const { getExtension } = WebGL2RenderingContext.prototype;
    gl.getExtension = (name) => (missing.includes(name) ? null : getExtension.call(gl, name));
    return gl;
  };
  const player = new Player(createRenderer(canvas));
  afterAll(() => player.renderer.forceContextLoss());
  return player;
}

const warning = [{ severity: 'warning', code: 'half-float-targets' }];
const phone = deviceWithout('OES_texture_float_linear');
const older = deviceWithout('EXT_color_buffer_float');

/** Starts at 600, where half floats are 0.5 apart, and adds 0.2 a frame. */
const counter = (read, filter = 'linear') =>
  graph(
    {
      before: node('previous-frame', { source: from('count') }),
      count: node('glsl', {
        code: `vec4 peek(sampler2D any, vec2 at) { return texture(any, at); }
          vec4 count(sampler2D last, vec2 uv) { return vec4(max(${read}.x, 600.0) + 0.2); }`,
        last: from('before'),
        'last-filter': filter,
      }),
    },
    'count',
  );

test.each([
  ['texelFetch(last, ivec2(gl_FragCoord.xy), 0)', 'linear'],
  ['texture(last, uv)', 'nearest'],
  ['texture(last, uv)', 'linear'],
  ['textureLod(last, uv + 0.1, 0.0)', 'linear'],
  ['peek(last, uv)', 'linear'],
])('without float filtering, a buffer read by %s, %s, keeps 32 bits', async (read, filter) => {
  expect(await phone.load(planOf(counter(read, filter), { raw: true }))).toEqual([]);
  const { data } = await renderFloats(phone, { width: 3, height: 3, frames: 10 });
  expectClose(data[0], 602);
});

test.each([
  ['clamp', [1000.125, 1000.875, 1001.875, 1003]],
  ['repeat', [1000.125, 1000.875, 1001.875, 1002.625]],
])('without float filtering, reads between texels are blended, with %s', async (wrap, top) => {
  const doc = graph({
    // 1000 + x + 0.25 y, which half floats cannot hold.
    ramp: node('glsl', {
      code: 'vec4 f(vec2 uv) { return vec4(1000.0 + dot(floor(uv * 4.0), vec2(1.0, 0.25))); }',
    }),
    read: node('glsl', {
      code: `vec4 f(sampler2D ramp) {
        vec2 first = vec2(0.5) / 4.0;
        return vec4(texture(ramp, first + vec2(0.0, 0.5) / 4.0).x, texture(ramp, first + vec2(0.75, 0.5) / 4.0).x,
          texture(ramp, first + vec2(1.5, 1.5) / 4.0).x, texture(ramp, first + vec2(3.125, 0.0) / 4.0).x);
      }`,
      ramp: from('ramp'),
      'ramp-wrap': wrap,
    }),
  });
  expect(await phone.load(planOf(doc, { raw: true }))).toEqual([]);
  expectClose([...(await renderFloats(phone, { width: 4, height: 4 })).data], top);
});

test('a mistake in a shader that filters for itself keeps its line number', async () => {
  const [{ line }] = await phone.load(planOf(counter('texture(last, uv).xy.zzzz')));
  expect(line).toBe(2);
});

test('a buffer that has to become 16-bit is reported, and still drawn', async () => {
  for (const doc of [
    counter('texture(last, uv)', 'mipmap'),
    counter('textureOffset(last, uv, ivec2(1))'),
  ]) {
    expect(await phone.load(planOf(doc, { raw: true }))).toMatchObject(warning);
    expectClose((await renderFloats(phone, { width: 2, height: 2, frames: 2 })).data[0], 600, 0.5);
  }
});

// Firefox has no such extension to fall back on.
test.runIf(older.renderer.extensions.has('EXT_color_buffer_half_float'))(
  'so is one on a device with only 16-bit targets',
  async () => {
    expect(await older.load(planOf(counter('texture(last, uv)', 'nearest')))).toMatchObject(
      warning,
    );
    expect(await older.load(planOf(graph({ kept: node('cache', { source: '#f00f00' }) })))).toEqual(
      [],
    );
  },
);
