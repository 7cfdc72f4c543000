import { bundle } from '../../../src/tools/bundles.js';
import { scriptText } from '../../../src/export/text.ts';

/** A page that holds the script of `tidewire render`, for any engine to open. */
export async function recordingPage() {
  const { code } = await bundle('render');
  return `<!doctype html><script>${scriptText(code)}</script>`;
}

/** In that page. With `codec`, the browser admits to no other encoder. */
export async function recordIn(page, plan, shot, codec = '') {
  const job = { plan, shot: { pixelRatio: 1, time: 1, frames: 1, fps: 10, ...shot } };
  const { faults, notes, chunks } = await page.evaluate(
    async ([text, prefix]) => {
      const chunks = [];
      Object.assign(window, { reportProgress() {}, sendChunk: (chunk) => chunks.push(chunk) });
      const ask = (window.askEncoder ??= VideoEncoder.isConfigSupported.bind(VideoEncoder));
      VideoEncoder.isConfigSupported = async (config) =>
        config.codec.startsWith(prefix) ? ask(config) : { supported: false };
      return { ...(await window.Tidewire.run(text)), chunks };
    },
    [JSON.stringify(job), codec],
  );
  if (faults) throw new Error(faults.map(({ message }) => message).join(' '));
  return { notes, bytes: Buffer.concat(chunks.map((chunk) => Buffer.from(chunk, 'base64'))) };
}
