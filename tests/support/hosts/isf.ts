import { Parser, Renderer } from 'interactive-shader-format';
import { vi } from 'vitest';
import * as webgl from './webgl.ts';

const gl = webgl.createContext();
const oldGl = webgl.createContext('webgl');
const sourceOf = (files) => Object.entries(files).find(([name]) => name.endsWith('.fs'))[1];

export function parseIsf(files) {
  const model = new Parser();
  model.parse(sourceOf(files));
  if (!model.valid) throw model.error;
  return model;
}

/**
 * The npm package's own renderer. It has WebGL 1, loads no IMPORTED pictures, and gives every pass
 * the buffers of the frame before, so it plays only single passes rightly.
 */
export async function playIsfPackage(files, take) {
  const { canvas } = oldGl;
  Object.assign(canvas, { width: take.width, height: take.height });
  const renderer = new Renderer(oldGl);
  renderer.loadSource(sourceOf(files));
  if (!renderer.valid) throw new Error(renderer.error.message);
  const image = renderer.uniforms.inputImage && new Image();
  await (image &&
    Object.assign(image, { src: URL.createObjectURL(new Blob([take.input])) }).decode());
  for (const { time } of webgl.framesOf(take)) {
    // As in its own example, the picture is handed in before every frame.
    if (image) renderer.setValue('inputImage', image);
    const now = renderer.startTime + time * 1000;
    renderer.lastRenderTime = now - 1000 / take.fps;
    const clock = vi.spyOn(Date, 'now').mockReturnValue(now);
    renderer.draw(canvas);
    clock.mockRestore();
  }
  // It binds a texture to a missing uniform for the last pass, which is harmless.
  oldGl.getError();
  return webgl.readCanvas(oldGl);
}

/** The package's shaders on WebGL 2, with passes and pictures as the ISF specification has them. */
export async function playIsf(files, take) {
  const { width, height } = take;
  Object.assign(gl.canvas, { width, height });
  const model = parseIsf(files);
  const program = webgl.link(
    gl,
    `#version 300 es\n#define attribute in\n#define varying out\n${model.vertexShader}`,
    `#version 300 es\n#define varying in\n#define texture2D texture\nout highp vec4 isfColor;\n${model.fragmentShader.replace('gl_FragColor', 'isfColor')}`,
  );
  const images = {};
  for (const [name, { PATH }] of Object.entries(model.imports))
    images[name] = await webgl.pictureTexture(gl, files[PATH]);
  if (take.input) images.inputImage = await webgl.pictureTexture(gl, take.input);
  const defaults = Object.fromEntries(
    model.inputs.map(({ NAME, DEFAULT }) => [`$${NAME}`, DEFAULT]),
  );
  const evaluate = (formula) =>
    new Function('names', `with (Math) with (names) return ${formula}`)({
      ...defaults,
      $WIDTH: width,
      $HEIGHT: height,
    });
  const spares = {};
  for (const pass of model.passes.filter(({ target }) => target)) {
    const create = () =>
      webgl.createBuffer(
        gl,
        pass.float ? gl.RGBA32F : gl.RGBA8,
        evaluate(pass.width),
        evaluate(pass.height),
      );
    [images[pass.target], spares[pass.target]] = [create(), create()];
  }

  for (const { time, index, pointer } of webgl.framesOf(take)) {
    model.passes.forEach(({ target, persistent }, PASSINDEX) => {
      if (target && !persistent) {
        webgl.drawTo(gl, images[target]);
        gl.clear(gl.COLOR_BUFFER_BIT);
      }
      const drawn = spares[target] ?? gl.canvas;
      const values = {
        ...Object.fromEntries(model.inputs.map(({ NAME, DEFAULT }) => [NAME, DEFAULT])),
        ...{ PASSINDEX, TIME: time, TIMEDELTA: 1 / take.fps, FRAMEINDEX: index },
        ...{ RENDERSIZE: [drawn.width, drawn.height], uPointer: pointer },
      };
      for (const [name, image] of Object.entries(images)) {
        values[name] = image.texture;
        values[`_${name}_imgSize`] = [image.width, image.height];
        values[`_${name}_imgRect`] = [0, 0, 1, 1];
        values[`_${name}_flip`] = false;
      }
      webgl.drawTo(gl, spares[target]);
      webgl.useProgram(gl, program, (name) => values[name]);
      webgl.drawTriangle(gl, program);
      if (target) [images[target], spares[target]] = [spares[target], images[target]];
    });
  }
  return webgl.readCanvas(gl);
}
