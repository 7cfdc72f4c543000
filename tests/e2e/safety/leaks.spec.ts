import { readFileSync } from 'node:fs';
import { graphLink } from '../../../src/graph/file/serialize-link.ts';
import { expect, from, test } from '../editor/driver.ts';
import { countGpu, frames, GREY } from './mishaps.ts';

const SWITCHES = 200;
/** Between them they have thumbnails, histories, lettering, meshes and multisampled targets. */
const TEMPLATES = ['first-steps', 'mouse-trail', 'ascii', 'gerstner-ocean'];

async function tiny(doc) {
  const { url } = await graphLink({ tidewire: 1, ...doc, size: [16, 12] }, '');
  return { url, name: doc.name };
}

const through = (type) =>
  tiny({
    name: type,
    nodes: {
      ...GREY,
      [type]: { type, at: [0, 300], inputs: { source: from('level') } },
      output: { ...GREY.output, inputs: { color: from(type) } },
    },
  });

/** Runs in the page. It opens each graph, waits for its picture, edits it, and lets it be stored. */
async function visit(graphs) {
  const until = async (isDone) => {
    while (!isDone()) await new Promise(requestAnimationFrame);
  };
  const press = (key, more) =>
    document.body.dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true, ...more }));
  const lastStored = () => sessionStorage.getItem('tidewire:last-open');
  for (const { url, name } of graphs) {
    const previous = lastStored();
    location.hash = url;
    await until(() => document.title.startsWith(name) && !document.querySelector('.absent'));
    const { work } = window.gpuCounts();
    press('.');
    await until(() => window.gpuCounts().work > work);
    press('a', { [/Mac/.test(navigator.platform) ? 'metaKey' : 'ctrlKey']: true });
    press('ArrowDown', { shiftKey: true });
    await until(() => document.title.startsWith('•') && lastStored() !== previous);
  }
}

test('200 switches and edits leave no texture, target, program or DOM node behind', async ({
  editor,
  page,
}) => {
  test.slow();
  const read = (id) => JSON.parse(readFileSync(`templates/${id}.tidewire.json`, 'utf8'));
  const templates = await Promise.all(TEMPLATES.map(read).map(tiny));
  // Linking in software is slow, so most of the switches are among small graphs.
  const small = await Promise.all(['cache', 'trail'].map(through));
  const gpu = await countGpu(page);
  const session = await page.context().newCDPSession(page);
  await page.setViewportSize({ width: 720, height: 360 });
  await editor.open(GREY);
  await editor.button('Size and quality').click();
  await page.getByRole('menuitemcheckbox', { name: 'Pixel for pixel' }).click();

  /** The browser's count of DOM nodes includes those that are detached but still held. */
  async function counts() {
    await frames(page);
    await session.send('HeapProfiler.collectGarbage');
    const { nodes } = await session.send('Memory.getDOMCounters');
    return { ...(await gpu()).alive, nodes };
  }

  // The first time round fills caches that stay, such as Svelte's templates.
  await page.evaluate(visit, [...templates, ...small]);
  const before = await counts();
  expect(before.Program).toBeGreaterThan(0);
  const rest = Array.from({ length: SWITCHES - templates.length }, (_, index) => small[index % 2]);
  await page.evaluate(visit, [...templates, ...rest]);
  await expect.poll(counts).toEqual(before);
});
