import { expect, test } from 'vitest';
import { draw, link, read, surface } from '../../support/direct-webgl.ts';
import { renderBytes } from '../../support/gpu.ts';
import { expectSame, HEIGHT, INPUT, TIME, WIDTH } from '../../support/pasted.ts';
import { imported, isfText, samplePicture } from '../../support/shaders.ts';

const STAMP = samplePicture(5, 3, { opaque: false });
const asSurface = (picture) => surface(picture.width, picture.height, picture);

/** All of these hosts began on GLSL ES 1.00, so that is what the direct runs compile. */
const OLD_VERTEX =
  'attribute vec2 corner; varying vec2 at; void main() { at = corner * 0.5 + 0.5; gl_Position = vec4(corner, 0.0, 1.0); }';

const TYPES = {
  float: 'float',
  long: 'int',
  bool: 'bool',
  event: 'bool',
  point2D: 'vec2',
  color: 'vec4',
  image: 'sampler2D',
};

/** `passes` says in plain terms what the header's PASSES mean. */
function directIsf({ header, code, vertex, passes = [{}], expected = code }, frames) {
  const inputs = header.INPUTS ?? [];
  const buffers = Object.fromEntries(
    passes
      .filter(({ name }) => name)
      .map(({ name, size = [WIDTH, HEIGHT], float }) => [
        name,
        [0, 1].map(() => surface(...size, { float })),
      ]),
  );
  const images = ['stamp', ...Object.keys(buffers)];
  const head = `precision highp float; precision highp int;
    uniform int PASSINDEX, FRAMEINDEX; uniform vec2 RENDERSIZE; uniform float TIME, TIMEDELTA;
    varying vec2 isf_FragNormCoord;
    ${[...inputs, ...images.map((NAME) => ({ NAME, TYPE: 'image' }))].map(({ NAME, TYPE }) => `uniform ${TYPES[TYPE]} ${NAME}; uniform vec2 sizeOf_${NAME};`).join('\n')}
    #define vv_FragNormCoord isf_FragNormCoord
    #define IMG_NORM_PIXEL texture2D
    #define IMG_THIS_PIXEL(image) texture2D(image, isf_FragNormCoord)
    `;
  const body = expected
    .replace(/IMG_PIXEL\((\w+), (\w+)\)/g, 'texture2D($1, $2 / IMG_SIZE($1))')
    .replace(/IMG_SIZE\((\w+)\)/g, 'sizeOf_$1');
  const init =
    'attribute vec2 corner; void isf_vertShaderInit() { gl_Position = vec4(corner, 0.0, 1.0); isf_FragNormCoord = corner * 0.5 + 0.5; }\n';
  const program = link(
    head + body,
    head + init + (vertex ?? 'void main() { isf_vertShaderInit(); }'),
  );
  const screen = surface(WIDTH, HEIGHT);
  const pictures = { inputImage: asSurface(INPUT), stamp: asSurface(STAMP) };
  for (let frame = 0; frame < frames; frame++) {
    passes.forEach(({ name }, index) => {
      const target = buffers[name]?.[1] ?? screen;
      const samplers = {
        ...pictures,
        ...Object.fromEntries(Object.entries(buffers).map(([key, [front]]) => [key, front])),
      };
      draw(program, target, {
        ...Object.fromEntries(inputs.map(({ NAME, DEFAULT = 0 }) => [NAME, DEFAULT])),
        ...samplers,
        ...Object.fromEntries(
          Object.entries(samplers).map(([key, { width, height }]) => [
            `sizeOf_${key}`,
            [width, height],
          ]),
        ),
        PASSINDEX: index,
        FRAMEINDEX: frame,
        RENDERSIZE: [target.width, target.height],
        TIME: TIME - (frames - 1 - frame) / 60,
        TIMEDELTA: frame && 1 / 60,
      });
      buffers[name]?.reverse();
    });
  }
  return read(buffers[passes.at(-1).name]?.[0] ?? screen);
}

const IMAGE = { NAME: 'inputImage', TYPE: 'image' };

const ISF = {
  'every type of input, and alpha': {
    header: {
      ISFVSN: '2',
      INPUTS: [
        { NAME: 'length', TYPE: 'float', DEFAULT: 0.3 },
        { NAME: 'pass', TYPE: 'long', VALUES: [1, 2, 4], LABELS: ['a', 'b', 'c'], DEFAULT: 2 },
        { NAME: 'lit', TYPE: 'bool', DEFAULT: true },
        { NAME: 'flash', TYPE: 'event' },
        { NAME: 'spot', TYPE: 'point2D', DEFAULT: [0.25, 0.6] },
        { NAME: 'tint', TYPE: 'color', DEFAULT: [0.9, 0.31, 0.13, 0.7] },
      ],
    },
    code: `void main() {
      vec2 away = abs(isf_FragNormCoord - spot) * float(pass);
      gl_FragColor = lit && !flash ? tint * vec4(away, length + fract(TIME), 1.0) : vec4(0.0);
    }`,
  },
  'the IMG_ functions, on the input and on an imported picture': {
    header: { INPUTS: [IMAGE], IMPORTED: { stamp: { PATH: './stamp.png' } } },
    code: `void main() {
      vec2 pixel = mod(gl_FragCoord.xy, IMG_SIZE(stamp));
      vec4 moved = IMG_NORM_PIXEL(inputImage, 1.0 - isf_FragNormCoord, -100.0);
      gl_FragColor = vec4(IMG_THIS_PIXEL(inputImage).r, moved.g, IMG_PIXEL(stamp, pixel).ba);
    }`,
  },
  'passes whose sizes follow the picture and an input': {
    header: {
      INPUTS: [IMAGE, { NAME: 'rows', TYPE: 'float', DEFAULT: 2.5 }],
      PASSES: [
        { TARGET: 'small', WIDTH: 'floor($WIDTH / 3.0)', HEIGHT: 'max($rows * 2, 1)', FLOAT: true },
        {},
      ],
    },
    passes: [{ name: 'small', size: [6, 5], float: true }, {}],
    code: `void main() {
      if (PASSINDEX == 0) gl_FragColor = vec4(gl_FragCoord.xy, RENDERSIZE.x * RENDERSIZE.y, -2.0);
      else gl_FragColor = IMG_THIS_PIXEL(small) / vec4(IMG_SIZE(small), 50.0, -2.0);
    }`,
  },
  'persistent buffers: a float one keeps what one of bytes loses': {
    header: {
      PASSES: [
        { TARGET: 'fine', PERSISTENT: true, FLOAT: true },
        { TARGET: 'coarse', PERSISTENT: true },
        {},
      ],
    },
    passes: [{ name: 'fine', float: true }, { name: 'coarse' }, {}],
    code: `void main() {
      vec4 rise = vec4(0.001, 0.3, TIMEDELTA * isf_FragNormCoord.x, float(FRAMEINDEX));
      if (PASSINDEX == 0) { gl_FragColor = IMG_THIS_PIXEL(fine) + rise; }
      else if (PASSINDEX == 1) { gl_FragColor = IMG_THIS_PIXEL(coarse) + rise; }
      else {
        vec4 a = IMG_THIS_PIXEL(fine), b = IMG_THIS_PIXEL(coarse);
        gl_FragColor = vec4((a.r - b.r) * 50.0, b.g / a.g, a.b * 6.0, a.a / 50.0);
      }
    }`,
  },
  'version 1, whose last pass draws to a persistent buffer': {
    header: { INPUTS: [IMAGE], PERSISTENT_BUFFERS: ['trail'], PASSES: [{ TARGET: 'trail' }] },
    passes: [{ name: 'trail' }],
    code: `void main() {
      vec4 before = IMG_NORM_PIXEL(trail, vv_FragNormCoord - vec2(1.0, 0.0) / RENDERSIZE);
      gl_FragColor = gl_FragCoord.x < 1.0 ? IMG_THIS_PIXEL(inputImage) : before.gbra;
    }`,
  },
  'a vertex shader with varyings, a moved quad and names of its own': {
    header: { INPUTS: [{ NAME: 'lean', TYPE: 'float', DEFAULT: 0.37 }] },
    vertex: `varying vec2 curve; varying float steps[2];
      const float gain = 2.0;
      void main() {
        isf_vertShaderInit();
        curve = isf_FragNormCoord * isf_FragNormCoord.x / gain;
        steps[0] = 0.2; steps[1] = isf_FragNormCoord.y;
        gl_Position.w = 1.4 + lean * gl_Position.y;
      }`,
    code: `varying vec2 curve; varying float steps[2];
      const float gain = 1.5;
      void main() { gl_FragColor = vec4(curve * gain, steps[0] * steps[1] + isf_FragNormCoord.x * 0.5, 1.0); }`,
  },
  'desktop GLSL, which turns ints into floats by itself': {
    header: { INPUTS: [{ NAME: 'bands', TYPE: 'long', DEFAULT: 3 }] },
    code: `float part(float x, float n) { if (x > 1) return 1; return floor(x * n) / n; }
      void main() {
        ivec2 cell = ivec2(gl_FragCoord.xy) / 4;
        vec2 at = isf_FragNormCoord * 2 + cell / 10.0;
        float half_ = bands / 2;
        gl_FragColor = vec4(part(at.x, bands), pow(at.y, 2) / 5, at.x < 1 ? 0 : half_ / 4, 1);
      }`,
    expected: `float part(float x, float n) { if (x > 1.0) return 1.0; return floor(x * n) / n; }
      void main() {
        vec2 at = isf_FragNormCoord * 2.0 + floor(gl_FragCoord.xy / 4.0) / 10.0;
        gl_FragColor = vec4(part(at.x, 3.0), at.y * at.y / 5.0, at.x < 1.0 ? 0.0 : 0.25, 1.0);
      }`,
  },
};

test.each(Object.entries(ISF))('ISF, %s: as in a direct run of ten frames', async (_, shader) => {
  const doc = imported(isfText(shader.header, shader.code), {
    'sample.vs': shader.vertex,
    'stamp.png': STAMP.file,
  });
  await expectSame(doc, directIsf(shader, 10), { frames: 10 });
});

test('a GL Transition, with its commented defaults', async () => {
  const code = `uniform ivec2 tiles; // = ivec2(3, 2)
    uniform vec3 edge /* = vec3(0.9, 0.4, 0.2) */;
    uniform bool reverse; // = true
    uniform float soft, wide; // = 0.25 ; // both of them
    float shift = progress * ratio * wide;
    vec4 transition(vec2 uv) {
      vec2 cell = fract(uv * vec2(tiles));
      vec4 mixed = mix(getFromColor(uv), getToColor(reverse ? 1.0 - uv : uv), cell.x * shift + soft);
      return vec4(mixed.rgb * edge, 1.0);
    }`;
  const head = `precision highp float; varying vec2 at; uniform sampler2D picture; uniform float progress, ratio;
    #define getFromColor(uv) texture2D(picture, uv)
    #define getToColor getFromColor\n`;
  const screen = surface(WIDTH, HEIGHT);
  const values = {
    tiles: [3, 2],
    edge: [0.9, 0.4, 0.2],
    reverse: 1,
    soft: 0.25,
    wide: 0.25,
    progress: 0.8,
    ratio: WIDTH / HEIGHT,
  };
  draw(link(`${head}${code}\nvoid main() { gl_FragColor = transition(at); }`, OLD_VERTEX), screen, {
    ...values,
    picture: asSurface(INPUT),
  });

  const doc = imported(code);
  doc.parameters.progress.value = 0.8;
  const { inputs } = doc.nodes.sample;
  inputs.to = inputs.from;
  await expectSame(doc, read(screen));
});

test('a glslCanvas fragment in GLSL ES 1.00, with words that are now reserved', async () => {
  const code = `#ifdef GL_ES
    precision mediump float;
    #endif
    uniform vec2 u_resolution, u_mouse, textureResolution;
    uniform float u_time;
    uniform sampler2D texture;
    varying vec2 at;
    float round(float x) { return floor(x + 0.25); }
    float max(vec2 v) { return max(v.x, v.y); }
    void main() {
      vec2 st = gl_FragCoord.xy / u_resolution;
      vec4 sample = texture2D(texture, at);
      float smooth = max(abs(st - u_mouse / textureResolution));
      gl_FragColor = vec4(sample.r, round(st.x * 4.0) / 4.0, smooth * fract(u_time), 1.0);
    }`;
  const screen = surface(WIDTH, HEIGHT);
  const size = [WIDTH, HEIGHT];
  draw(link(code, OLD_VERTEX), screen, {
    u_resolution: size,
    textureResolution: size,
    u_mouse: [WIDTH / 2, HEIGHT / 2],
    u_time: TIME,
    texture: asSurface(INPUT),
  });
  await expectSame(imported(code), read(screen));
});

test('an ISF cube map is read from a panorama', async () => {
  const header = { IMPORTED: [{ NAME: 'sky', TYPE: 'cube', PATH: ['a.jpg', 'b.jpg'] }] };
  const code =
    'void main() { gl_FragColor = textureCube(sky, vec3(0.1, isf_FragNormCoord.y - 0.5, 0.1)); }';
  const { at } = await renderBytes(imported(isfText(header, code)));
  expect(at(0, 7)[2]).toBeGreaterThan(2 * at(0, 0)[2]);
});

test('glslCanvas buffers and the back buffer keep state', async () => {
  const code = `uniform sampler2D u_buffer0, backbuffer;
    void main() {
    #if defined(BUFFER_0)
      gl_FragColor = texture2D(u_buffer0, vec2(0.5)) + 2.0;
    #else
      gl_FragColor = vec4(texture2D(u_buffer0, vec2(0.5)).r / 10.0, texture2D(backbuffer, vec2(0.5)).r, 0.0, 1.0);
    #endif
    }`;
  const { at } = await renderBytes(imported(code), { frames: 4 });
  expect(at(3, 3)).toEqual([204, 153, 0, 255]);
});
