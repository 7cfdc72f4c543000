import { EffectAttribute } from 'postprocessing';
import { GLSL3, SRGBColorSpace } from 'three';
import { afterAll, expect, test } from 'vitest';
import { ThreeHost } from '../../support/hosts/three.ts';
import { drawImported, expectSame, HEIGHT, INPUT, TIME, WIDTH } from '../../support/pasted.ts';
import { imported } from '../../support/shaders.ts';

const three = new ThreeHost(WIDTH, HEIGHT);
afterAll(() => three.dispose());

const material = (body, head = '') => `varying vec2 vUv;\n${head}\nvoid main() {\n${body}\n}`;

/** Each column of the picture shows another expression, which can use `x` and `v`. */
const columns = (expressions) => `float x = vUv.y;
  vec3 v = vec3(x, fract(x * 3.7 + 0.2), fract(x * 7.3 + 0.6));
  vec3 shown[${expressions.length}] = vec3[](${expressions.map((text) => `vec3(${text})`).join(',\n')});
  gl_FragColor = vec4(shown[int(gl_FragCoord.x) % ${expressions.length}], 1.0);`;

const OUTPUT = '#include <tonemapping_fragment>\n#include <colorspace_fragment>';
const TURN =
  'mat4(0.0, 1.0, 0.0, 0.0, -1.0, 0.0, 0.0, 0.0, 0.0, 0.0, 1.0, 0.0, 5.0, 6.0, 7.0, 1.0)';

const MATERIALS = {
  'the output chunks': [material(`gl_FragColor = vec4(vUv * vUv, 0.05, 1.0);\n${OUTPUT}`)],
  'every function of <common>': [
    material(
      columns([
        'PI * x / 4.0, PI2 * x / 8.0, PI_HALF * x',
        'RECIPROCAL_PI, RECIPROCAL_PI2, EPSILON * 5e5',
        'saturate(v * 2.0 - 0.5) * saturate(x * 3.0)',
        'whiteComplement(v * 1.5)',
        'pow2(x), pow3(x), pow4(x)',
        'pow2(v)',
        'max3(v), average(v), luminance(v)',
        'rand(floor(v.xy * 4.0)), precisionSafeLength(v) * 0.5, 0.0',
        `transformDirection(v, ${TURN}) * 0.5 + 0.5`,
        `inverseTransformDirection(v, ${TURN}) * 0.5 + 0.5`,
        `equirectUv(normalize(v - 0.5)), isPerspectiveMatrix(${TURN})`,
        'BRDF_Lambert(v)',
        'F_Schlick(v, 0.9, x)',
        'F_Schlick(0.04, 1.0, x)',
        'IncidentLight(v, v, true).color',
      ]),
      '#include <common>',
    ),
  ],
  'every function of <packing>, and the colour spaces': [
    material(
      columns([
        'packNormalToRGB(v - 0.5)',
        'unpackRGBToNormal(v)',
        'packDepthToRGBA(depthAt(x)).rgb',
        'packDepthToRGBA(depthAt(x)).gba',
        'packDepthToRGB(depthAt(x))',
        'packDepthToRG(depthAt(x)), 0.0',
        'unpackRGBAToDepth(v.xyzx), unpackRGBToDepth(v), unpackRGToDepth(v.xy)',
        '(unpackRGBAToDepth(vec4(0.0, 0.0, v.yz)) * 65536.0)',
        'pack2HalfToRGBA(v.xy * 0.37).yzw',
        'unpackRGBATo2Half(v.xyzx), 0.0',
        'viewZToOrthographicDepth(-x * 9.0, 0.5, 8.0), viewZToPerspectiveDepth(-x * 9.0, 0.5, 8.0), 0.0',
        'orthographicDepthToViewZ(x, 0.5, 8.0) / -8.0, perspectiveDepthToViewZ(x, 0.5, 8.0) / -8.0, 0.0',
        'sRGBTransferOETF(v.xyzx)',
        'sRGBTransferEOTF(v.xyzx)',
        'linearToOutputTexel(LinearTransferOETF(v.zyxx))',
      ]),
      '#include <packing>\nfloat depthAt(float x) { return floor(x * 12.0) * 0.1171875 - 0.1 * step(x, 0.1) + 0.00123; }',
    ),
  ],
  'every tone curve': [
    material(
      columns(
        ['Linear', 'Reinhard', 'Cineon', 'ACESFilmic', 'AgX', 'Neutral'].flatMap((curve) =>
          ['0.1', '1.0', '6.0'].map((gain) => `${curve}ToneMapping(v * ${gain})`),
        ),
      ) + '\n#include <colorspace_fragment>',
    ),
    { toneMapping: 'Linear' },
  ],
  'the output chunks, switched on': [
    material(
      `vec3 outgoingLight = vec3(vUv * 3.0, 0.3);
      vec4 diffuseColor = vec4(0.5);
      #include <opaque_fragment>
      ${OUTPUT}
      gl_FragColor.a = 0.6;
      #include <premultiplied_alpha_fragment>
      vec3 plain = gl_FragColor.rgb;
      #include <dithering_fragment>
      gl_FragColor.b = 0.5 + 100.0 * (gl_FragColor.g - plain.g);`,
      '#include <common>\n#include <dithering_pars_fragment>',
    ),
    { toneMapping: 'ACESFilmic', dithering: true, premultipliedAlpha: true },
    '#define TONE_MAPPING\n#define toneMapping ACESFilmicToneMapping\n#define DITHERING\n#define PREMULTIPLIED_ALPHA\n',
  ],
  'chunks that do nothing by default, and overloads of a chunk’s functions': [
    material(
      `#include <logdepthbuf_fragment>
      gl_FragColor = vec4(pow3(vUv), pow3(vUv.x + 0.2), 1.0);
      #include <fog_fragment>
      #include <premultiplied_alpha_fragment>
      #include <dithering_fragment>`,
      `#include <common>
      #include <fog_pars_fragment>
      #include <dithering_pars_fragment>
      vec2 pow3(vec2 v) { return vec2(pow3(v.y), pow3(v.x)); }`,
    ),
  ],
  'a ShaderPass, whose picture is not its first sampler': [
    material(
      'gl_FragColor = texture2D(tDiffuse, vUv + vec2(2.0, 1.0) / resolution) * fract(uTime) + 0.0 * texture2D(tOther, vUv);',
      'uniform sampler2D tOther, tDiffuse; uniform vec2 resolution; uniform float uTime;',
    ),
    { values: { tDiffuse: three.texture(INPUT), resolution: [WIDTH, HEIGHT], uTime: TIME } },
  ],
  'a colour texture, which is linear light where the result is encoded': [
    material(
      `gl_FragColor = vec4(texture2D(map, vUv).rgb * 0.5, 1.0);\n${OUTPUT}`,
      'uniform sampler2D map;',
    ),
    { values: { map: three.texture(INPUT, SRGBColorSpace) } },
  ],
  'macros and functions of its own, under names that the chunks use': [
    material(
      `gl_FragColor = linearToSrgb(vec4(saturate(vUv * 2.0), pow2(color), 1.0));\n${OUTPUT}`,
      `#define saturate(a) clamp(a, 0.0, 1.0)
      #include <common>
      #define color 0.5
      vec4 linearToSrgb(vec4 c) { return c.yxzw; }`,
    ),
  ],
  'GLSL 3': [
    'in vec2 vUv; out vec4 ink; void main() { ink = linearToOutputTexel(vec4(vUv, 0.2, 1.0)); }',
    { glslVersion: GLSL3 },
  ],
};

test.each(Object.entries(MATERIALS))(
  '%s: as in Three.js',
  async (_, [code, options, switches = '']) => {
    await expectSame(imported(switches + code), three.material(code, options));
  },
);

test('a material’s varyings are those of a square, with its vertex shader or without', async () => {
  const head = 'varying vec3 vNormal, vWorldPosition, vViewPosition;';
  const vertexShader = `${head} varying float vGlow; uniform float uTime, uGain;
    #include <common>
    void main() {
      #include <begin_vertex>
      #include <project_vertex>
      vNormal = normalize(normalMatrix * normal);
      vWorldPosition = (modelMatrix * vec4(position, 1.0)).xyz;
      vViewPosition = -mvPosition.xyz;
      vGlow = uv.y * uGain + fract(uTime) / PI2;
    }`;
  const shade = (blue, more) => `${head} ${more}
    #include <common>
    void main() {
      float facing = dot(normalize(cameraPosition - vWorldPosition), vNormal);
      gl_FragColor = vec4(pow2(facing), normalize(vViewPosition).x * 0.5 + 0.5, ${blue}, 1.0);
    }`;
  const guessed = shade('vWorldPosition.y', '');
  await expectSame(imported(guessed), three.material(guessed, { vertexShader }));

  const own = shade('vGlow * uGain', 'varying float vGlow; uniform float uGain;');
  await expectSame(
    imported(own, { 'vertex.glsl': vertexShader }, 'fragment.glsl'),
    three.material(own, { vertexShader, values: { uTime: TIME, uGain: 0.8 } }),
    { values: { uGain: 0.8 } },
  );
});

const effect = (body, head = '', depth = '') => `${head}
void mainImage(const in vec4 inputColor, const in vec2 uv, ${depth}out vec4 outputColor) {\n${body}\n}`;

const EFFECTS = {
  'a tint in linear light': [
    effect(
      'outputColor = vec4(inputColor.rgb * weights + 0.1 * uv.x, inputColor.a);',
      'uniform vec3 weights;',
    ),
    { values: { weights: [0.5, 1.4, 0.2] } },
  ],
  'the built-in uniforms': [
    effect(`vec4 moved = texture2D(inputBuffer, vUv + texelSize * vec2(3.0, -1.0));
      outputColor = vec4(moved.r, uv.x / aspect * fract(time), uv.y * resolution.y / 20.0, 1.0);`),
    { attributes: EffectAttribute.CONVOLUTION },
  ],
  'mainUv alone': ['void mainUv(inout vec2 uv) { uv.x += 0.1 * sin(uv.y * PI2 + time); }'],
  'mainUv and mainImage': [
    effect(
      'outputColor = vec4(inputColor.r, uv.x, vUv.x, 1.0);',
      'uniform float cells;\nvoid mainUv(inout vec2 uv) { uv = (floor(uv * cells) + 0.5) / cells; }',
    ),
    { values: { cells: 3 } },
  ],
  'its helpers': [
    effect(`vec3 hsl = RGBToHSL(inputColor.rgb);
      vec3 shown[6] = vec3[](hsl, RGBToHCV(inputColor.rgb), HSLToRGB(hsl * vec3(0.5, 0.8, 1.0)), HueToRGB(uv.y),
        sRGBToLinear(inputColor).rgb, vec3(saturate(luminance(inputColor.rgb) * 2.0), unpackRGBAToFloat(packFloatToRGBA(uv.y)), 0.0));
      outputColor = vec4(shown[int(gl_FragCoord.x) % 6], 1.0);`),
  ],
  'depth, where nothing has been drawn': [
    effect(
      'outputColor = vec4(inputColor.r * depth, uv.x * readDepth(uv), uv.y * getViewZ(0.5) / -cameraNear * cameraFar / 3000.0, 1.0);',
      '',
      'const in float depth, ',
    ),
    { attributes: EffectAttribute.DEPTH },
  ],
  'a vertex shader': [
    effect(
      'outputColor = texture2D(inputBuffer, vShifted) * gain;',
      'varying vec2 vShifted; uniform float gain;',
    ),
    {
      vertexShader:
        'varying vec2 vShifted; uniform float gain;\nvoid mainSupport(const in vec2 uv) { vShifted = uv + texelSize * 2.0 * gain; }',
      values: { gain: 1 },
    },
  ],
};

test.each(Object.entries(EFFECTS))(
  'an effect with %s: as in postprocessing',
  async (_, [code, options = {}]) => {
    const doc = imported(code, { 'sample.vert': options.vertexShader });
    await expectSame(doc, three.effect(code, INPUT, { time: TIME, ...options }), {
      values: options.values,
    });
  },
);

test('an effect hands on light above 1', async () => {
  const doc = imported(effect('outputColor = vec4(4.0, 2.0, 0.0, 1.0);'));
  doc.nodes.dim = { type: 'multiply', inputs: { a: doc.nodes.output.inputs.color, b: 0.125 } };
  doc.nodes.output.inputs.color = { from: 'dim.out' };
  expect((await drawImported(doc)).at(0, 0)).toEqual([188, 137, 0, 255]);
});
