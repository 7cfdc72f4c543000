/** Plain WebGL for the test hosts. Nothing in this folder uses Tidewire's runtime. */

export function createContext(kind = 'webgl2') {
  const options = { antialias: false, depth: false, premultipliedAlpha: false };
  const gl = document.createElement('canvas').getContext(kind, options);
  for (const name of [
    'EXT_color_buffer_float',
    'OES_texture_float',
    'OES_texture_float_linear',
    'WEBGL_color_buffer_float',
  ]) {
    gl.getExtension(name);
  }
  return gl;
}

export function link(gl, vertex, fragment) {
  const program = gl.createProgram();
  const shaders = [
    [gl.VERTEX_SHADER, vertex],
    [gl.FRAGMENT_SHADER, fragment],
  ].map(([type, source]) => {
    const shader = gl.createShader(type);
    gl.shaderSource(shader, source);
    gl.compileShader(shader);
    gl.attachShader(program, shader);
    return shader;
  });
  gl.linkProgram(program);
  if (gl.getProgramParameter(program, gl.LINK_STATUS)) return program;
  throw new Error(
    shaders.map((shader) => gl.getShaderInfoLog(shader)).join('') + gl.getProgramInfoLog(program),
  );
}

export function setSampling(gl, texture, { filter = 'linear', wrap = 'clamp' } = {}) {
  gl.bindTexture(gl.TEXTURE_2D, texture);
  const minifying = { nearest: gl.NEAREST, linear: gl.LINEAR, mipmap: gl.LINEAR_MIPMAP_LINEAR };
  const wrapping = { clamp: gl.CLAMP_TO_EDGE, repeat: gl.REPEAT, mirror: gl.MIRRORED_REPEAT };
  gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, minifying[filter]);
  gl.texParameteri(
    gl.TEXTURE_2D,
    gl.TEXTURE_MAG_FILTER,
    filter === 'nearest' ? gl.NEAREST : gl.LINEAR,
  );
  gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_WRAP_S, wrapping[wrap]);
  gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_WRAP_T, wrapping[wrap]);
  return texture;
}

export const createTexture = (gl, sampling) => setSampling(gl, gl.createTexture(), sampling);

export function decodePng(bytes) {
  const options = {
    imageOrientation: 'flipY',
    premultiplyAlpha: 'none',
    colorSpaceConversion: 'none',
  };
  return createImageBitmap(new Blob([bytes]), options);
}

export async function pictureTexture(gl, png, sampling, format = gl.RGBA8) {
  const bitmap = await decodePng(png);
  const texture = createTexture(gl, sampling);
  gl.texImage2D(gl.TEXTURE_2D, 0, format, gl.RGBA, gl.UNSIGNED_BYTE, bitmap);
  if (sampling?.filter === 'mipmap') gl.generateMipmap(gl.TEXTURE_2D);
  return { texture, width: bitmap.width, height: bitmap.height };
}

export function createBuffer(gl, format, width, height, sampling) {
  const texture = createTexture(gl, sampling);
  gl.texStorage2D(gl.TEXTURE_2D, 1, format, width, height);
  const framebuffer = gl.createFramebuffer();
  gl.bindFramebuffer(gl.FRAMEBUFFER, framebuffer);
  gl.framebufferTexture2D(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.TEXTURE_2D, texture, 0);
  return { texture, framebuffer, width, height };
}

/** Without a buffer, to the canvas. */
export function drawTo(gl, buffer) {
  const { width, height } = buffer ?? gl.canvas;
  gl.bindFramebuffer(gl.FRAMEBUFFER, buffer?.framebuffer ?? null);
  gl.viewport(0, 0, width, height);
}

/** Sets each uniform that the program uses to `valueOf(name)`. A sampler takes a WebGL texture. */
export function useProgram(gl, program, valueOf) {
  gl.useProgram(program);
  const setters = {
    [gl.FLOAT]: 'uniform1fv',
    [gl.FLOAT_VEC2]: 'uniform2fv',
    [gl.FLOAT_VEC3]: 'uniform3fv',
    [gl.FLOAT_VEC4]: 'uniform4fv',
  };
  for (
    let index = 0, unit = 0;
    index < gl.getProgramParameter(program, gl.ACTIVE_UNIFORMS);
    index++
  ) {
    const { name, type } = gl.getActiveUniform(program, index);
    const [location, value] = [gl.getUniformLocation(program, name), valueOf(name)];
    if (value === undefined) throw new Error(`Nothing says what ${name} holds.`);
    if (type === gl.SAMPLER_2D) {
      gl.activeTexture(gl.TEXTURE0 + unit);
      gl.bindTexture(gl.TEXTURE_2D, value);
      gl.uniform1i(location, unit++);
    } else gl[setters[type] ?? 'uniform1iv'](location, [value].flat().map(Number));
  }
}

export function setAttribute(gl, program, name, values, size) {
  const location = gl.getAttribLocation(program, name);
  if (location < 0) return;
  gl.bindBuffer(gl.ARRAY_BUFFER, gl.createBuffer());
  gl.bufferData(gl.ARRAY_BUFFER, values, gl.STATIC_DRAW);
  gl.enableVertexAttribArray(location);
  gl.vertexAttribPointer(location, size, gl.FLOAT, false, 0, 0);
}

export function drawTriangle(gl, program) {
  gl.bindVertexArray(gl.createVertexArray());
  setAttribute(gl, program, 'position', new Float32Array([-1, -1, 0, 3, -1, 0, -1, 3, 0]), 3);
  gl.drawArrays(gl.TRIANGLES, 0, 3);
}

/** What is on the canvas, top row first. */
export function readCanvas(gl) {
  const { width, height } = gl.canvas;
  const data = new Uint8Array(width * height * 4);
  const rows = new Uint8Array(data.length);
  gl.readPixels(0, 0, width, height, gl.RGBA, gl.UNSIGNED_BYTE, rows);
  for (let y = 0; y < height; y++)
    data.set(rows.subarray(y * width * 4, (y + 1) * width * 4), (height - 1 - y) * width * 4);
  const error = gl.getError();
  if (error) throw new Error(`WebGL error ${error}`);
  return { width, height, data };
}

/** The frames of a take, each as `{ time, index, pointer }`. */
export function framesOf({ time, frames, fps, pointers = [] }) {
  return Array.from({ length: frames }, (_, index) => ({
    index,
    time: time - (frames - 1 - index) / fps,
    pointer: pointers[index] ?? [0.5, 0.5],
  }));
}
