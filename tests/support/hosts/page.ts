/** An exported page in a frame of its own, on a clock that the test moves. */
import { framesOf, readCanvas } from './webgl.ts';

const CLOCK =
  '<script>window.due = []; requestAnimationFrame = (callback) => due.push(callback);</script>';

async function untilIdle(gl) {
  const fence = gl.fenceSync(gl.SYNC_GPU_COMMANDS_COMPLETE, 0);
  gl.flush();
  while (gl.getSyncParameter(fence, gl.SYNC_STATUS) !== gl.SIGNALED)
    await new Promise((done) => setTimeout(done));
}

/** The page's canvas is premultiplied. Not rounded, so that no second error joins the first. */
function straightened({ width, height, data }) {
  const straight = (value, at) => (at % 4 === 3 ? value : (value * 255) / (data[at | 3] || 255));
  return { width, height, data: Float32Array.from(data, straight) };
}

export async function playPage(files, take) {
  const frame = document.createElement('iframe');
  Object.assign(frame, {
    width: take.width,
    height: take.height,
    srcdoc: files['index.html'].replace('<head>', `<head>${CLOCK}`),
  });
  await new Promise((loaded) => document.body.append(Object.assign(frame, { onload: loaded })));
  const { tidewire, due, document: page } = frame.contentWindow;
  const gl = page.querySelector('canvas').getContext('webgl2');
  try {
    await tidewire.ready;
    for (const { time, index } of framesOf(take)) {
      if (index === 0) tidewire.seek(time);
      await untilIdle(gl);
      for (const callback of due.splice(0)) callback(time * 1000);
    }
    return straightened(readCanvas(gl));
  } finally {
    gl.getExtension('WEBGL_lose_context').loseContext();
    frame.remove();
  }
}
