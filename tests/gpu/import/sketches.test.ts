/** twigl, p5.js and glslViewer, against direct runs that do what their sources do. */
import { expect, test } from 'vitest';
import { draw, link, read, surface } from '../../support/direct-webgl.ts';
import { expectClose, graph, node, renderBytes, renderValues } from '../../support/gpu.ts';
import { drawImported, expectSame, HEIGHT, INPUT, TIME, WIDTH } from '../../support/pasted.ts';
import { imported, samplePicture } from '../../support/shaders.ts';

const FRAMES = 4;
const HEAD = '#version 300 es\nprecision highp float;\n';
const floats = (width = WIDTH, height = HEIGHT) => surface(width, height, { float: true });

function showOpaque(picture) {
  const screen = surface(WIDTH, HEIGHT);
  const show = `${HEAD}uniform sampler2D picture; out vec4 o;
    void main() { o = vec4(texelFetch(picture, ivec2(gl_FragCoord.xy), 0).rgb, 1.0); }`;
  draw(link(show), screen, { picture });
  return read(screen);
}

/** It leaves alpha at nothing like 1, and reads its last frame. */
const BODY = `vec2 p=(FC.xy*2.-r)/r.y-m*.3;
  for(float i=0.;i<3.;i++)o.rg+=.2*abs(sin(p*i+t));
  o.b=texture(b,(FC.xy-vec2(1,0))/r).b+f*.07*FC.y/r.y;`;

function directTwigl() {
  const program = link(`${HEAD}uniform vec2 r,m;uniform float t,f;uniform sampler2D b;out vec4 o;
    #define FC gl_FragCoord
    void main(){o=vec4(0);${BODY}}`);
  const pair = [floats(), floats()];
  for (let f = 1; f <= FRAMES; f++, pair.reverse())
    draw(program, pair[1], {
      r: [WIDTH, HEIGHT],
      m: [0.5, 0.5],
      t: TIME - (FRAMES - f) / 60,
      f,
      b: pair[0],
    });
  return showOpaque(pair[0]);
}

const plain = BODY.replaceAll('FC', 'gl_FragCoord');
const inOld = (text) => text.replace(/\bo\./g, 'gl_FragColor.').replace('texture(', 'texture2D(');
const LONG = { r: 'resolution', m: 'mouse', t: 'time', f: 'frame', b: 'backbuffer', o: 'outColor' };
const spelt = (text) => text.replace(/(?<![.\w])[rmtfbo]\b/g, (name) => LONG[name]);
const GEEK =
  'precision highp float;uniform vec2 r;uniform vec2 m;uniform float t,f;uniform sampler2D b;';
const MODES = {
  classic: spelt(inOld(`${GEEK}void main(){${plain}}`)),
  geek: inOld(`${GEEK}void main(){${plain}}`),
  geeker: inOld(`void main(){${plain}}`),
  geekest: inOld(BODY),
  'classic (300 es)': spelt(`${GEEK}out vec4 o;void main(){${plain}}`),
  'geek (300 es)': `${GEEK}out vec4 o;void main(){${plain}}`,
  'geeker (300 es)': `void main(){${plain}}`,
  'geekest (300 es)': BODY,
  'geekest with a main and a function': `vec2 at(){return FC.xy;}\nvoid main(){${BODY.replace('FC.xy', 'at()')}}`,
  'geekest with macros': `// Waves\n#define W abs(sin(p*i+t))\n${BODY.replace('abs(sin(p*i+t))', 'W')} // end`,
  'geekest (MRT), with its state in the second output': `${BODY.replace(/\bo\./g, 'o0.').replace('(b,', '(b1,').replace(').b+', ').a+')}o1=o0.bbbb;`,
};

test.each(Object.entries(MODES))('twigl in %s mode', async (_, code) => {
  await expectSame(imported(code), directTwigl(), { frames: FRAMES });
});

test('twigl’s helpers have the values that they have there', async () => {
  const third = (2 * Math.PI) / 3;
  const cases = [
    ['hsv(.25,.5,.8),PI2', [0.6, 0.8, 0.4, 2 * Math.PI]],
    ['hsv(-.1,1.,1.),PI', [1, 0, 0.6, Math.PI]],
    ['rotate2D(PI/2.)*vec2(1,2),vec2(1,2)*rotate2D(PI/2.)', [-2, 1, 2, -1]],
    [`rotate3D(${third},vec3(2))*vec3(1,2,3),0`, [3, 1, 2, 0]],
    // Read from twigl itself.
    [
      'snoise2D(vec2(.3,1.7)),snoise2D(vec2(-8.2,3.4)),snoise2D(vec2(301.6,-77.1)),snoise2D(vec2(.4))',
      [0.3882, -0.5792, 0.3781, -0.6522],
    ],
    [
      'snoise3D(vec3(.3,1.7,2.2)),snoise3D(vec3(-8.2,3.4,.9)),snoise3D(vec3(31.6,-77.1,5.3)),snoise3D(vec3(.2,.2,4.6))',
      [0.2959, -0.1359, 0.3048, 0.5255],
    ],
    [
      'snoise4D(vec4(.3,1.7,2.2,-.6)),snoise4D(vec4(-8.2,3.4,.9,5.1)),snoise4D(vec4(31.6,-77.1,5.3,.2)),snoise4D(vec4(.2,.7,4.6,1.3))',
      [0.0001, -0.1816, -0.0518, -0.0387],
    ],
  ];
  const code = `o=vec4[](${cases.map(([text]) => `vec4(${text})`)})[int(FC.x)];`;
  const doc = graph({ code: node('glsl', { code }) }, 'code.data');
  const { at } = await renderValues(doc, { width: cases.length, height: 1 });
  cases.forEach(([, expected], x) => expectClose(at(x, 0), expected, 2e-3));
});

const p5Filter = (body) => `precision highp float;
  varying vec2 vTexCoord;
  uniform sampler2D tex0;
  uniform vec2 texelSize, canvasSize;
  void main() { ${body} }`;

/** The input's texel, counted from the top left. */
const texelAt = ({ texels, width, height }, x, y) =>
  [...texels.subarray(((height - 1 - y) * width + x) * 4)].slice(0, 4);

test.each([
  ['texture2D(tex0, vTexCoord + vec2(3.0, 2.0) * texelSize).r'],
  ['texture(tex0, gl_FragCoord.xy * texelSize + vec2(3.0, 2.0) * texelSize).r'],
  ['texelFetch(tex0, ivec2(vTexCoord / texelSize) + ivec2(3, 2), 0).r'],
])('a p5.js filter counts from the top, and its canvas in CSS pixels: %s', async (red) => {
  const doc = imported(
    p5Filter(`gl_FragColor = vec4(${red}, vTexCoord.y, canvasSize.x / 45.0, 1.0);`),
  );
  const { at } = await drawImported(doc, { pixelRatio: 2 });
  for (const [x, y] of [
    [0, 0],
    [5, 1],
    [11, 8],
  ])
    expectClose(
      at(x, HEIGHT - 1 - y),
      [texelAt(INPUT, x + 3, y + 2)[0], (255 * (y + 0.5)) / HEIGHT, 51, 255],
      1,
    );
});

test('a p5.js filter reads and writes premultiplied alpha', async () => {
  const input = samplePicture(WIDTH, HEIGHT, { opaque: false });
  const code = p5Filter(
    'vec4 c = texture2D(tex0, vTexCoord); gl_FragColor = vec4(c.r, c.a - c.g, 0.0, c.a);',
  );
  const [red, green, , alpha] = texelAt(input, 2, HEIGHT - 2);
  expectClose(
    (await drawImported(imported(code), { input })).at(2, 1),
    [red, 255 - green, 0, alpha],
    2,
  );
});

test('a p5.js sketch whose vertex shader does not project turns its picture over itself', async () => {
  const vertex = `attribute vec3 aPosition; attribute vec2 aTexCoord; varying vec2 vTexCoord;
    void main() { vTexCoord = aTexCoord; gl_Position = vec4(aPosition.xy * 2.0 - 1.0, 0.0, 1.0); }`;
  const code = p5Filter('gl_FragColor = texture2D(tex0, vec2(vTexCoord.x, 1.0 - vTexCoord.y));');
  const { at } = await drawImported(imported(code, { 'sample.vert': vertex }));
  expectClose(at(4, HEIGHT - 1), texelAt(INPUT, 4, 0), 1);
});

test('glslViewer draws buffers, then double buffers, each at its size, then the picture and its postprocessing', async () => {
  const code = `uniform sampler2D u_buffer0; // 0.5
    uniform sampler2D u_doubleBuffer0; // 6x4
    uniform sampler2D u_doubleBuffer1;
    uniform sampler2D u_scene;
    uniform vec2 u_resolution;
    uniform int u_frame;
    void main() {
      vec2 st = gl_FragCoord.xy / u_resolution;
    #if defined(BUFFER_0)
      gl_FragColor = vec4(st.x * 0.1, texture2D(u_doubleBuffer1, st).r, u_resolution.x / 20.0, 1.0);
    #elif defined( DOUBLE_BUFFER_0 )
      gl_FragColor = texture2D(u_doubleBuffer0, st + vec2(1.0, 0.0) / u_resolution) + texture2D(u_buffer0, st).r;
    #elif defined(DOUBLE_BUFFER_1)
      gl_FragColor = u_frame < 1 ? st.yyyy * 0.3 : texture2D(u_doubleBuffer1, st) + 0.2 * texture2D(u_doubleBuffer0, st);
    #elif defined(POSTPROCESSING)
      gl_FragColor = texture2D(u_scene, 1.0 - st).gbra;
    #else
      vec4 first = texture2D(u_buffer0, st);
      gl_FragColor = vec4(texture2D(u_doubleBuffer0, st).r * 3.0, texture2D(u_doubleBuffer1, st).r, first.g + first.b, 1.0);
    #endif
    }`;
  const run = (macro, target, values) => {
    const program = link(
      `${HEAD}#define ${macro}\n#define texture2D texture\nout vec4 o;\n${code.replaceAll('gl_FragColor', 'o')}`,
    );
    draw(program, target, { ...values(), u_resolution: [target.width, target.height] });
  };
  const [half, scene, screen] = [floats(9, 6), surface(WIDTH, HEIGHT), surface(WIDTH, HEIGHT)];
  const pairs = [
    [floats(6, 4), floats(6, 4)],
    [floats(), floats()],
  ];
  for (let frame = 0; frame < FRAMES; frame++) {
    const values = () => ({
      u_frame: frame,
      u_scene: scene,
      u_buffer0: { ...half, wrap: 'repeat' },
      u_doubleBuffer0: { ...pairs[0][0], wrap: 'repeat' },
      u_doubleBuffer1: { ...pairs[1][0], wrap: 'repeat' },
    });
    run('BUFFER_0', half, values);
    pairs.forEach((pair, index) => {
      run(`DOUBLE_BUFFER_${index}`, pair[1], values);
      pair.reverse();
    });
    run('PICTURE', scene, values);
    run('POSTPROCESSING', screen, values);
  }
  await expectSame(imported(code), read(screen), { frames: FRAMES });
});

test('a stored graph keeps the values and the alpha that it gave such uniforms', async () => {
  const stored = (code, inputs) =>
    renderBytes(graph({ code: node('glsl', { code, ...inputs }) }), { width: 1, time: 0.2 });
  const geek = 'uniform vec2 r; uniform float t; void main() { gl_FragColor = vec4(r, t, 0.4); }';
  expect((await stored(geek, { r: [0.2, 0.4], t: 0.6 })).at(0, 0)).toEqual([51, 102, 153, 102]);
  expect((await stored(geek, {})).at(0, 0)).toEqual([255, 255, 51, 255]);
  const own = 'uniform float t; // = 0.8\nvoid main() { gl_FragColor = vec4(t); }';
  expect((await stored(own, {})).at(0, 0)).toEqual([204, 204, 204, 204]);
  const sandbox = 'uniform float time; void main() { gl_FragColor = vec4(time); }';
  expect((await stored(sandbox, {})).at(0, 0)).toEqual([51, 51, 51, 51]);
});
