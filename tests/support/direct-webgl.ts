/** Runs shaders on a WebGL2 context of its own, as their hosts do, with none of Tidewire's code. */
const gl = document.createElement('canvas').getContext('webgl2');
gl.getExtension('EXT_color_buffer_float');
gl.getExtension('OES_texture_float_linear');

const QUAD = `#version 300 es
in vec2 corner;
void main() { gl_Position = vec4(corner, 0.0, 1.0); }`;

gl.bindBuffer(gl.ARRAY_BUFFER, gl.createBuffer());
gl.bufferData(gl.ARRAY_BUFFER, Float32Array.of(-1, -1, 1, -1, -1, 1, 1, 1), gl.STATIC_DRAW);
gl.enableVertexAttribArray(0);
gl.vertexAttribPointer(0, 2, gl.FLOAT, false, 0, 0);

/** A vertex shader reads `corner`. */
export function link(fragment, vertex = QUAD) {
  const program = gl.createProgram();
  for (const [type, source] of [
    [gl.VERTEX_SHADER, vertex],
    [gl.FRAGMENT_SHADER, fragment],
  ]) {
    const shader = gl.createShader(type);
    gl.shaderSource(shader, source);
    gl.compileShader(shader);
    if (!gl.getShaderParameter(shader, gl.COMPILE_STATUS))
      throw new Error(gl.getShaderInfoLog(shader));
    gl.attachShader(program, shader);
  }
  gl.bindAttribLocation(program, 0, 'corner');
  gl.linkProgram(program);
  return program;
}

/** `texels` are bytes, bottom row first. */
export function surface(width, height, { float = false, texels = null } = {}) {
  const texture = gl.createTexture();
  gl.bindTexture(gl.TEXTURE_2D, texture);
  gl.texImage2D(
    gl.TEXTURE_2D,
    0,
    float ? gl.RGBA32F : gl.RGBA8,
    width,
    height,
    0,
    gl.RGBA,
    float ? gl.FLOAT : gl.UNSIGNED_BYTE,
    texels,
  );
  const framebuffer = gl.createFramebuffer();
  gl.bindFramebuffer(gl.FRAMEBUFFER, framebuffer);
  gl.framebufferTexture2D(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.TEXTURE_2D, texture, 0);
  return { width, height, texture, framebuffer };
}

function bind(unit, { texture, filter = 'linear', wrap = 'clamp' }) {
  gl.activeTexture(gl.TEXTURE0 + unit);
  gl.bindTexture(gl.TEXTURE_2D, texture);
  if (filter === 'mipmap') gl.generateMipmap(gl.TEXTURE_2D);
  const sampler = gl.createSampler();
  const minifying = { nearest: gl.NEAREST, linear: gl.LINEAR, mipmap: gl.LINEAR_MIPMAP_LINEAR };
  gl.samplerParameteri(sampler, gl.TEXTURE_MIN_FILTER, minifying[filter]);
  gl.samplerParameteri(
    sampler,
    gl.TEXTURE_MAG_FILTER,
    filter === 'nearest' ? gl.NEAREST : gl.LINEAR,
  );
  for (const axis of [gl.TEXTURE_WRAP_S, gl.TEXTURE_WRAP_T])
    gl.samplerParameteri(sampler, axis, wrap === 'repeat' ? gl.REPEAT : gl.CLAMP_TO_EDGE);
  gl.bindSampler(unit, sampler);
}

const SETTERS = {
  [gl.FLOAT]: 'uniform1fv',
  [gl.FLOAT_VEC2]: 'uniform2fv',
  [gl.FLOAT_VEC3]: 'uniform3fv',
  [gl.FLOAT_VEC4]: 'uniform4fv',
  [gl.INT]: 'uniform1iv',
  [gl.BOOL]: 'uniform1iv',
  [gl.INT_VEC2]: 'uniform2iv',
};

/** A sampler's value is a surface, with `filter` and `wrap` if they are not the usual. */
export function draw(program, target, uniforms) {
  gl.useProgram(program);
  for (let index = 0; index < gl.getProgramParameter(program, gl.ACTIVE_UNIFORMS); index++) {
    const { name, type } = gl.getActiveUniform(program, index);
    const value = uniforms[name.replace('[0]', '')];
    const location = gl.getUniformLocation(program, name);
    if (type !== gl.SAMPLER_2D) gl[SETTERS[type]](location, [value].flat(2));
    else {
      bind(index, value);
      gl.uniform1i(location, index);
    }
  }
  gl.bindFramebuffer(gl.FRAMEBUFFER, target.framebuffer);
  gl.viewport(0, 0, target.width, target.height);
  gl.drawArrays(gl.TRIANGLE_STRIP, 0, 4);
}

/** Top row first, like Tidewire's own pictures. */
export function read({ width, height, framebuffer }) {
  const data = new Uint8Array(width * height * 4);
  gl.bindFramebuffer(gl.FRAMEBUFFER, framebuffer);
  for (let y = 0; y < height; y++)
    gl.readPixels(0, y, width, 1, gl.RGBA, gl.UNSIGNED_BYTE, data, (height - 1 - y) * width * 4);
  return { width, height, data };
}
