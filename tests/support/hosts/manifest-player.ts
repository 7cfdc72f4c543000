/** Plays a `glsl` export by what its README says, and by nothing else. */
import * as webgl from './webgl.ts';

const gl = webgl.createContext();

function createTarget({ format, scale, filter, wrap, feedback, depth, samples }, size) {
  const [width, height] = size.map((side) => Math.ceil(side * scale));
  const create = () =>
    webgl.createBuffer(gl, gl[format.toUpperCase()], width, height, { filter, wrap });
  const target = { previous: feedback && create(), color: create() };
  if (!depth) return target;

  target.depth = { texture: webgl.createTexture(gl, { filter: 'nearest' }) };
  gl.texStorage2D(gl.TEXTURE_2D, 1, gl.DEPTH_COMPONENT24, width, height);
  gl.framebufferTexture2D(
    gl.FRAMEBUFFER,
    gl.DEPTH_ATTACHMENT,
    gl.TEXTURE_2D,
    target.depth.texture,
    0,
  );
  target.sampled = { framebuffer: gl.createFramebuffer(), width, height };
  gl.bindFramebuffer(gl.FRAMEBUFFER, target.sampled.framebuffer);
  for (const [attachment, kind] of [
    [gl.COLOR_ATTACHMENT0, gl[format.toUpperCase()]],
    [gl.DEPTH_ATTACHMENT, gl.DEPTH_COMPONENT24],
  ]) {
    const storage = gl.createRenderbuffer();
    gl.bindRenderbuffer(gl.RENDERBUFFER, storage);
    gl.renderbufferStorageMultisample(gl.RENDERBUFFER, samples, kind, width, height);
    gl.framebufferRenderbuffer(gl.FRAMEBUFFER, attachment, gl.RENDERBUFFER, storage);
  }
  return target;
}

async function loadTexture(entry, files) {
  const format = entry.content === 'color' ? gl.SRGB8_ALPHA8 : gl.RGBA8;
  const { texture } = await webgl.pictureTexture(gl, files[entry.file], entry, format);
  const anisotropic = gl.getExtension('EXT_texture_filter_anisotropic');
  if (anisotropic)
    gl.texParameterf(gl.TEXTURE_2D, anisotropic.TEXTURE_MAX_ANISOTROPY_EXT, entry.anisotropy);
  return texture;
}

function drawMesh(program, draw, { file, vertexCount, indices, attributes }, files) {
  const { buffer } = files[file];
  gl.bindVertexArray(gl.createVertexArray());
  for (const [name, { size, byteOffset }] of Object.entries(attributes)) {
    webgl.setAttribute(
      gl,
      program,
      name,
      new Float32Array(buffer, byteOffset, vertexCount * size),
      size,
    );
  }
  gl.bindBuffer(gl.ELEMENT_ARRAY_BUFFER, gl.createBuffer());
  gl.bufferData(
    gl.ELEMENT_ARRAY_BUFFER,
    new Uint32Array(buffer, indices.byteOffset, indices.count),
    gl.STATIC_DRAW,
  );
  const features = [gl.BLEND, gl.DEPTH_TEST, gl.CULL_FACE];
  for (const feature of features.slice(0, draw.side === 'both' ? 2 : 3)) gl.enable(feature);
  if (!draw.depthTest) gl.disable(gl.DEPTH_TEST);
  gl.cullFace(draw.side === 'back' ? gl.FRONT : gl.BACK);
  gl.depthFunc(gl.LEQUAL);
  gl.depthMask(draw.depthWrite);
  gl.blendFuncSeparate(
    gl.ONE,
    draw.blend === 'add' ? gl.ONE : gl.ONE_MINUS_SRC_ALPHA,
    gl.ONE,
    gl.ONE_MINUS_SRC_ALPHA,
  );
  gl.drawElementsInstanced(gl.TRIANGLES, indices.count, gl.UNSIGNED_INT, 0, draw.instances);
  for (const feature of features) gl.disable(feature);
  gl.depthMask(true);
}

function resolve({ sampled, color }) {
  const box = [0, 0, color.width, color.height];
  gl.bindFramebuffer(gl.READ_FRAMEBUFFER, sampled.framebuffer);
  gl.bindFramebuffer(gl.DRAW_FRAMEBUFFER, color.framebuffer);
  gl.blitFramebuffer(...box, ...box, gl.COLOR_BUFFER_BIT | gl.DEPTH_BUFFER_BIT, gl.NEAREST);
}

export async function playManifest(files, take) {
  const manifest = JSON.parse(files['manifest.json']);
  const size = [take.width, take.height];
  [gl.canvas.width, gl.canvas.height] = size;
  const textures = {};
  for (const [id, entry] of Object.entries(manifest.textures))
    textures[id] = await loadTexture(entry, files);
  const targets = new Map(
    Object.entries(manifest.targets).map(([id, entry]) => [id, createTarget(entry, size)]),
  );
  const programs = manifest.passes.map((pass) =>
    webgl.link(gl, files[pass.vertex], files[pass.fragment]),
  );

  let lastPointer;
  for (const { time, index, pointer } of webgl.framesOf(take)) {
    const frame = {
      uResolution: size,
      uPixelRatio: 1,
      uTime: time,
      uDeltaTime: 1 / take.fps,
      uFrame: index,
      uPointer: pointer,
      uPointerVelocity: pointer.map((at, axis) => (at - (lastPointer ?? pointer)[axis]) * take.fps),
      uPointerDown: 0,
    };
    lastPointer = pointer;
    const values = {
      frame: (_, name) => manifest.frameUniforms[name] && frame[name],
      parameter: ({ parameter }) =>
        manifest.parameters.find(({ name }) => name === parameter).value,
      target: ({ target, read }) => targets.get(target)[read].texture,
      texture: ({ texture }) => textures[texture],
      'texture-size': ({ texture }) => [
        manifest.textures[texture].width,
        manifest.textures[texture].height,
      ],
    };
    manifest.passes.forEach(({ target: id, uniforms, draw }, at) => {
      const target = targets.get(id);
      webgl.drawTo(gl, target?.sampled ?? target?.color);
      webgl.useProgram(gl, programs[at], (name) =>
        values[uniforms[name].kind](uniforms[name], name),
      );
      if (target?.sampled && !draw) gl.clear(gl.DEPTH_BUFFER_BIT);
      if (draw) drawMesh(programs[at], draw, manifest.geometries[draw.geometry], files);
      else webgl.drawTriangle(gl, programs[at]);
      if (target?.sampled) resolve(target);
    });
    for (const target of targets.values()) {
      if (target.previous) [target.color, target.previous] = [target.previous, target.color];
    }
  }
  return webgl.readCanvas(gl);
}
