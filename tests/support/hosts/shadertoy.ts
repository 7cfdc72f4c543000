/** Shadertoy's rules: float buffers A to D, then Image, each once a frame and after Common. */
import * as webgl from './webgl.ts';

const gl = webgl.createContext();
const VERTEX =
  '#version 300 es\nin vec3 position;\nvoid main() { gl_Position = vec4(position, 1.0); }';
const PRECISION = '#version 300 es\nprecision highp float;\nprecision highp int;';
const INPUTS = `uniform vec3 iResolution; uniform float iTime; uniform float iTimeDelta; uniform int iFrame;
uniform vec4 iMouse; uniform sampler2D iChannel0, iChannel1, iChannel2, iChannel3;`;
const MAIN = 'out vec4 harnessColor;\nvoid main() { mainImage(harnessColor, gl_FragCoord.xy); }';

export async function playShadertoy(files, take) {
  const { width, height } = take;
  Object.assign(gl.canvas, { width, height });
  const common = files['common.glsl'];
  const picture = take.input && (await webgl.pictureTexture(gl, take.input));
  const tabs = ['Buffer A', 'Buffer B', 'Buffer C', 'Buffer D', 'Image'].flatMap((title) => {
    const code = files[`${title.toLowerCase().replace(' ', '-')}.glsl`];
    if (!code) return [];
    const create = () => webgl.createBuffer(gl, gl.RGBA32F, width, height);
    return {
      title,
      // Shadertoy's editor checks Common without its inputs, so they come after it.
      program: webgl.link(gl, VERTEX, [PRECISION, common, INPUTS, code, MAIN].join('\n')),
      channels: Object.fromEntries(
        [...code.matchAll(/^\/\/ (iChannel\d): (.*) \(/gm)].map((match) => match.slice(1)),
      ),
      samplings: Object.fromEntries(
        [...code.matchAll(/^\/\/ (iChannel\d): .*Filter (\w+), Wrap (\w+)/gm)].map(
          ([, name, filter, wrap]) => [name, { filter, wrap }],
        ),
      ),
      pair: title === 'Image' ? undefined : [create(), create()],
    };
  });

  for (const { time, index, pointer } of webgl.framesOf(take)) {
    const inputs = {
      iResolution: [width, height, 1],
      iTime: time,
      iTimeDelta: 1 / take.fps,
      iFrame: index,
      iMouse: take.pointers ? [pointer[0] * width, pointer[1] * height, 0, 0] : [0, 0, 0, 0],
    };
    for (const { program, channels, samplings, pair } of tabs) {
      const source = (name) =>
        channels[name] === 'any picture or video'
          ? picture
          : tabs.find(({ title }) => title === channels[name])?.pair[0];
      for (const [name, sampling] of Object.entries(samplings))
        webgl.setSampling(gl, source(name).texture, sampling);
      webgl.drawTo(gl, pair?.[1]);
      webgl.useProgram(gl, program, (name) => inputs[name] ?? source(name)?.texture);
      webgl.drawTriangle(gl, program);
      pair?.reverse();
    }
  }
  return webgl.readCanvas(gl);
}
