/** Counts what a frame asks of any GPU, by watching the renderer. It treats all contestants alike. */
import { WebGLRenderTarget } from 'three';
import { median, sum } from './statistics.js';
import { countReads } from './texture-reads.ts';

const PROFILED_FRAMES = 7;

/** Of the bound target. The driver is asked, so that it holds for any format. */
function bytesOfTexel(gl, { textures, samples }) {
  const bits = textures.flatMap((_, index) =>
    ['RED', 'GREEN', 'BLUE', 'ALPHA'].map((channel) =>
      gl.getFramebufferAttachmentParameter(
        gl.FRAMEBUFFER,
        gl.COLOR_ATTACHMENT0 + index,
        gl[`FRAMEBUFFER_ATTACHMENT_${channel}_SIZE`],
      ),
    ),
  );
  // A multisampled target has its samples and the texture that they are resolved into.
  return (sum(bits) / 8) * (samples + 1);
}

/** Draws a frame, and gives what `onPass` returns for each of its passes. */
function watch(renderer, draw, time, onPass) {
  const { render } = renderer;
  const results = [];
  renderer.render = (scene, camera) =>
    void results.push(onPass(render.bind(renderer), scene, camera));
  draw(time);
  renderer.render = render;
  return results;
}

function passTimes(renderer, draw, time) {
  const gl = renderer.getContext();
  const marker = new WebGLRenderTarget(1, 1);
  const finish = () => {
    const before = renderer.getRenderTarget();
    renderer.setRenderTarget(marker);
    renderer.clear();
    gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(4));
    renderer.setRenderTarget(before);
  };
  const frames = Array.from({ length: PROFILED_FRAMES }, (_, frame) =>
    watch(renderer, draw, time + frame / 60, (render, scene, camera) => {
      finish();
      const start = performance.now();
      render(scene, camera);
      finish();
      return performance.now() - start;
    }),
  );
  marker.dispose();
  return frames[0].map((_, pass) => median(frames.map((times) => times[pass])));
}

function namesOf(scene, plan) {
  const names = [];
  const bodyOf = (source) => source.slice(source.indexOf('\n'));
  scene.traverse(({ material }) => {
    if (!material) return;
    const pass = plan?.passes.find(
      ({ fragment }) => bodyOf(fragment.source) === bodyOf(material.fragmentShader),
    );
    names.push(pass?.id ?? material.name);
  });
  return names;
}

function passesOf(renderer, draw, time) {
  return watch(renderer, draw, time, (render, scene, camera) => {
    const target = renderer.getRenderTarget();
    const { width, height } = target ?? renderer.domElement;
    const texelBytes = target ? bytesOfTexel(renderer.getContext(), target) : 0;
    const reads = countReads(renderer, render, scene, camera, { width, height });
    render(scene, camera);
    return { target, width, height, texelBytes, reads, names: namesOf(scene, draw.player?.plan) };
  });
}

/** A line for the frame and, with `profile`, one for each pass. */
export function describeWork(renderer, draw, time, profile) {
  const passes = passesOf(renderer, draw, time);
  const bytes = new Map(
    passes.map(({ target, width, height, texelBytes }) => [target, width * height * texelBytes]),
  );
  const pixels = renderer.domElement.width * renderer.domElement.height;
  const total = [
    `${sum(passes.map(({ names }) => names.length))} passes`,
    `${(sum(passes.map(({ reads }) => reads)) / pixels).toFixed(1)} texture reads a pixel`,
    `${(sum([...bytes.values()]) / 1e6).toFixed(1)} MB of targets drawn to`,
  ].join(', ');
  if (!profile) return [total];
  const times = passTimes(renderer, draw, time);
  const lines = passes.map(({ target, width, height, texelBytes, reads, names }, index) =>
    [
      `${times[index].toFixed(1).padStart(8)} ms`,
      `${width}×${height}`.padStart(8),
      (target ? `${texelBytes} B` : 'canvas').padStart(6),
      `${(reads / width / height).toFixed(1).padStart(5)} reads`,
      names.join(' '),
    ].join('  '),
  );
  return [total, ...lines];
}
