import { expect, test } from 'vitest';
import { draw, link, read, surface } from '../../support/direct-webgl.ts';
import { largestDifference, renderBytes } from '../../support/gpu.ts';
import { imported, mainImage, samplePicture, shadertoyJson } from '../../support/shaders.ts';

const [WIDTH, HEIGHT, TIME, FPS] = [20, 12, 1.5, 30];
const PICTURE = samplePicture(8, 4, { opaque: false });

const HEAD = `#version 300 es
precision highp float;
precision highp int;
uniform vec3 iResolution, iChannelResolution[4];
uniform float iTime, iTimeDelta, iFrameRate, iSampleRate, iChannelTime[4];
uniform int iFrame;
uniform vec4 iMouse, iDate;
uniform highp sampler2D iChannel0, iChannel1, iChannel2, iChannel3;
out vec4 written;
`;

/** Each buffer in turn draws to its back surface and swaps, and then the image is drawn. */
function direct({ common = '', ...passes }, frames) {
  const picture = surface(PICTURE.width, PICTURE.height, PICTURE);
  const stages = Object.keys(passes)
    .sort()
    .map((key) => {
      const end = `void main() { vec4 c; mainImage(c, gl_FragCoord.xy); written = ${key === 'image' ? 'vec4(c.rgb, 1.0)' : 'c'}; }`;
      const pair = [0, 1].map(() => surface(WIDTH, HEIGHT, { float: key !== 'image' }));
      return { key, pair, program: link([HEAD, common, passes[key].code, end].join('\n')) };
    });
  for (let iFrame = 0; iFrame < frames; iFrame++) {
    const iTime = TIME - (frames - 1 - iFrame) / FPS;
    for (const { key, pair, program } of stages) {
      const channels = (passes[key].channels ?? []).map((channel) => ({
        ...(stages.find((stage) => stage.key === channel.buffer)?.pair[0] ?? picture),
        ...channel,
      }));
      draw(program, pair[1], {
        ...Object.fromEntries(channels.map((channel, index) => [`iChannel${index}`, channel])),
        iChannelResolution: channels.map(({ width, height }) => [width, height, 1]),
        iChannelTime: [iTime, iTime, iTime, iTime],
        iResolution: [WIDTH, HEIGHT, 1],
        iTime,
        iFrame,
        iTimeDelta: 1 / FPS,
        iFrameRate: FPS,
        iSampleRate: 44100,
        iMouse: [15, 3, 5, -9],
        iDate: [2025, 0, 1, iTime],
      });
      pair.reverse();
    }
  }
  return read(stages.at(-1).pair[0]);
}

const shows = (buffer, value = 'texture(iChannel0, uv)', sampling = {}) => ({
  code: mainImage(`color = ${value};`),
  channels: [{ buffer, ...sampling }],
});
const CHECKS = { code: mainImage('color = vec4(mod(pixel, vec2(2, 3)) / 3.0, uv.x * uv.y, 0.0);') };

const SHADERS = {
  'colours, with alpha ignored': {
    image: { code: mainImage('color = vec4(uv * 1.4 - 0.2, 0.5, 0.1);') },
  },
  'the clock uniforms': {
    image: {
      code: mainImage(`color.rgb = fract(vec3(iTime + iChannelTime[2] * uv.x, iTimeDelta * 7.0 + iFrameRate / 90.0 + uv.y,
        float(iFrame) / 16.0 + iSampleRate / 1e5 + dot(iDate, vec4(1e-4, 0.1, 0.2, 0.1))));`),
    },
  },
  'the mouse': {
    image: {
      code: mainImage(
        'color.rgb = abs(pixel.x < 10.0 ? iMouse.xyz : vec3(iMouse.w, sign(iMouse.zw) + 3.0)) / 20.0;',
      ),
    },
  },
  'exact pixel coordinates, and derivatives': {
    image: {
      code: mainImage(
        'color.rgb = vec3(fract(pixel) == vec2(0.5), gl_FragCoord.y / 16.0, fwidth(uv.x * uv.x) * 8.0);',
      ),
    },
  },
  'macros, structs, arrays, prototypes and shadowed globals': {
    common:
      '#define SQUARE(x) ((x) * (x))\n#define CALL(f) f\nstruct Dot { vec2 at; float size; };',
    image: {
      code: mainImage(
        `float size = size * 2.0;
        for (int i = 0; i < COUNT; i++) { Dot spot = Dot(vec2(STEPS[i]), size); total += CALL(glow)(spot, uv); }
        color = vec4(total, SQUARE(-uv.x) - -0.1, float(calls) / 4.0, 1.0);`,
        `#if defined(GL_ES) && !defined NOTHING && 2 * 3 > 5
        #define COUNT 2
        #else
        #define COUNT 1
        #endif
        const float STEPS[] = float[](0.3, 0.7);
        float size = 0.1, total;
        int calls = 0;
        float glow(Dot spot, vec2 uv);
        float fade(float x) { calls++; return exp(-x); }
        float glow(Dot spot, vec2 uv) { return fade(distance(spot.at, uv) / spot.size); }`,
      ),
    },
  },
  'a texture at its own size, with its own numbers': {
    image: {
      code: mainImage(`vec4 texel = texelFetch(iChannel0, ivec2(pixel) % ivec2(iChannelResolution[0].xy), 0);
        color = uv.x < 0.5 ? texel.argb : texture(iChannel1, uv * 3.1);`),
      channels: ['nearest', 'linear'].map((filter) => ({
        type: 'texture',
        filepath: '/media/a/picture.png',
        filter,
        wrap: 'repeat',
      })),
    },
  },
  'buffers of 32-bit floats, beyond the range of half floats, with zero alpha': {
    A: { code: mainImage('color = vec4(1e6 + pixel.x, -3.0 * uv.y, 1.0 + uv.x * 1e-4, 0.0);') },
    image: shows(
      'A',
      '(texelFetch(iChannel0, ivec2(pixel), 0) - vec4(1e6, 0, 1, 0)) * vec4(0.04, -0.3, 1e4, 1)',
    ),
  },
  'bits packed in a buffer': {
    A: {
      code: mainImage(
        'color = vec4(uintBitsToFloat(packUnorm2x16(vec2(uv.x, 0.25 + uv.y * 0.2))));',
      ),
    },
    image: shows(
      'A',
      'vec4(unpackUnorm2x16(floatBitsToUint(texelFetch(iChannel0, ivec2(pixel), 0).x)), 0, 1)',
    ),
  },
  'a mipmapped buffer': {
    A: CHECKS,
    image: shows('A', 'textureLod(iChannel0, uv, uv.x * 3.0)', { filter: 'mipmap' }),
  },
  'one buffer through two samplers': {
    A: CHECKS,
    image: {
      code: mainImage(
        'color = 0.5 * (texture(iChannel0, uv * 1.73 - 0.31) + texture(iChannel1, uv * 1.73 - 0.31));',
      ),
      channels: [{ buffer: 'A', filter: 'nearest', wrap: 'repeat' }, { buffer: 'A' }],
    },
  },
  'feedback of a buffer to itself': {
    A: {
      code: mainImage(
        'color = iFrame == 0 ? vec4(uv, 1, 0) : texture(iChannel0, uv + vec2(0.07, 0.03)) * 0.95 + 0.01;',
      ),
      channels: [{ buffer: 'A', wrap: 'repeat' }],
    },
    image: shows('A'),
  },
  'cross feedback among four buffers, in their order and not the file’s': {
    image: {
      code: mainImage('color = mix(get(iChannel0), get(iChannel1).gbra, 0.5);'),
      channels: [{ buffer: 'D' }, { buffer: 'B' }],
    },
    D: {
      code: mainImage('color = 0.6 * get(iChannel0) + 0.3 * get(iChannel1);'),
      channels: [{ buffer: 'C' }, { buffer: 'D' }],
    },
    C: {
      code: mainImage('color = abs(get(iChannel0) - 0.4 * get(iChannel1));'),
      channels: [{ buffer: 'A' }, { buffer: 'B' }],
    },
    B: {
      code: mainImage('color = get(iChannel0).gbra - 0.5 * get(iChannel1);'),
      channels: [{ buffer: 'A' }, { buffer: 'C', filter: 'nearest' }],
    },
    A: {
      code: mainImage(
        'color = vec4(uv, iFrame % 3, 1) * 0.4 + 0.5 * get(iChannel0) + 0.2 * get(iChannel1);',
      ),
      channels: [{ buffer: 'D' }, { buffer: 'B' }],
    },
    common: '#define get(channel) texelFetch(channel, ivec2(pixel), 0)',
  },
};

test.each(Object.entries(SHADERS))('%s: as in a direct run of ten frames', async (_, passes) => {
  const doc = imported(shadertoyJson(passes), { 'picture.png': PICTURE.file });
  const pointer = {
    position: [0.76, 0.3],
    velocity: [0, 0],
    down: true,
    drag: [0.76, 0.3, 0.26, -0.8],
  };
  const ours = await renderBytes(doc, {
    width: WIDTH,
    height: HEIGHT,
    time: TIME,
    fps: FPS,
    frames: 10,
    pointer,
  });
  const expected = direct(passes, 10);
  expect(new Set(expected.data).size).toBeGreaterThan(5);
  expect(largestDifference(ours, expected)).toBeLessThanOrEqual(1);
});

test('what is not supported stands aside, and the rest draws', async () => {
  const code =
    mainImage(`float keys = texelFetch(iChannel0, ivec2(37, 0), 0).x + texture(iChannel1, uv).x;
    color = uv.x < 0.5 ? vec4(0.2 + keys) : texture(iChannel2, vec3(0.2, 1.0, 0.1));`);
  const channels = ['keyboard', 'music', 'cubemap'].map((type) => ({ type }));
  const { at } = await renderBytes(imported(shadertoyJson({ image: { code, channels } })));
  expect(at(0, 0)).toEqual([51, 51, 51, 255]);
  const [red, , blue] = at(7, 0);
  expect(blue).toBeGreaterThan(red);
});

test('the noise stand-in repeats red in green, (37, 17) texels on', async () => {
  const code = mainImage(`ivec2 at = ivec2(pixel);
    color = vec4(texelFetch(iChannel0, at, 0).r, texelFetch(iChannel0, at + ivec2(37, 17), 0).g, 0, 1);`);
  const channels = [{ type: 'texture', filepath: '/presets/tex16.png', vflip: 'false' }];
  const { channel } = await renderBytes(imported(shadertoyJson({ image: { code, channels } })));
  expect(channel(1)).toEqual(channel(0));
  expect(new Set(channel(0)).size).toBeGreaterThan(40);
});
