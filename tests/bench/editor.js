/** Cases that work the built editor as a user does. BENCH_ROUNDS shortens them while tuning. */
import { readFileSync } from 'node:fs';
import { gridGraph } from './editor-graph.js';
import { median } from './page/statistics.js';
import { meterOf } from './profile.js';

const ROUNDS = Number(process.env.BENCH_ROUNDS ?? 5);
const MOVES = 20;
const THUMBNAILED = new URL('../fixtures/format-1/first-steps.tidewire.json', import.meta.url);
const [LARGE, SMALL] = [gridGraph(40, 25), gridGraph(6, 5)];
const BLANK = { tidewire: 1, nodes: { blank: { type: 'output', at: [0, 0] } } };

async function newTab(page) {
  const options = { viewport: { width: 1520, height: 800 }, reducedMotion: 'reduce' };
  const tab = await page.context().browser().newPage(options);
  tab.setDefaultTimeout(120_000);
  tab.on('pageerror', (error) => console.error(error));
  page.on('close', () => tab.close().catch(() => {}));
  return { tab, meter: await meterOf(tab) };
}

async function hashOf(page, doc) {
  return page.evaluate((doc) => window.hashOf(doc), doc);
}

async function openEditor(tab, { page, url }, doc) {
  if (page.url() !== `${url}tools.html`) await page.goto(`${url}tools.html`);
  await tab.goto('about:blank');
  await tab.goto(`${url}editor/${await hashOf(page, doc)}`);
  await tab.locator('[data-kind=nodes], .overview').first().waitFor({ state: 'attached' });
}

const frames = (tab, count) =>
  tab.evaluate(async (count) => {
    for (let frame = 0; frame < count; frame++) await new Promise(requestAnimationFrame);
  }, count);

/** Runs in the page. From following a link, or from Rete's first node, until the graph is painted. */
async function timeOpening({ hash, doc }) {
  const start = performance.now();
  if (hash) location.hash = hash;
  else await window.openInRete(doc);
  do await new Promise(requestAnimationFrame);
  while (!document.querySelector('.overview, [data-testid=connection]'));
  await new Promise((painted) => setTimeout(painted));
  return performance.now() - start;
}

export async function open(bench) {
  const [ours, peer] = [await newTab(bench.page), await newTab(bench.page)];
  ours.prepare = async () => {
    await openEditor(ours.tab, bench, BLANK);
    await frames(ours.tab, 5);
    return { hash: await hashOf(bench.page, LARGE.doc) };
  };
  peer.prepare = async () => (await peer.tab.goto(`${bench.url}rete.html`), { doc: LARGE.doc });
  const times = [[], []];
  for (let round = 0; round < Math.min(ROUNDS, 3); round++) {
    for (const [index, { tab, meter, prepare }] of [ours, peer].entries()) {
      const graph = await prepare();
      times[index].push(await meter.measure(() => tab.evaluate(timeOpening, graph)));
      await tab.goto('about:blank');
    }
  }
  const graph = await ours.prepare();
  const profile = await ours.meter.profile(() => ours.tab.evaluate(timeOpening, graph));
  return {
    title: 'opening 1,000 nodes, to the first painted frame, against stock Rete',
    ours: median(times[0]),
    peer: median(times[1]),
    target: 0.25,
    notes: [`peer, ${peer.meter.describe()}`, `ours, ${ours.meter.describe()}`, profile],
  };
}

async function dragAcross(tab, handle, around) {
  const box = await handle.boundingBox();
  const [x, y] = [box.x + box.width / 2, box.y + box.height / 2];
  await tab.mouse.move(x, y);
  await tab.mouse.down();
  await tab.mouse.move(x + 8, y);
  await frames(tab, 2);
  const result = await around(async () => {
    for (let move = 1; move <= MOVES; move++) {
      await tab.mouse.move(x + 8 + 2 * move, y + move);
      await frames(tab, 1);
    }
  });
  await tab.mouse.up();
  await tab.keyboard.press('ControlOrMeta+z');
  await frames(tab, 2);
  return result;
}

export async function drag(bench) {
  const sides = [];
  for (const { doc, middle } of [LARGE, SMALL]) {
    const { tab } = await newTab(bench.page);
    await openEditor(tab, bench, doc);
    await tab.keyboard.press('0');
    sides.push({ tab, node: tab.locator(`[data-kind=nodes][data-id=${middle}]`) });
  }
  const handles = {
    node: (node) => node.locator('.title'),
    slider: (node) => node.getByRole('spinbutton', { name: 'B', exact: true }),
  };
  const rows = [];
  for (const [name, handleOf] of Object.entries(handles)) {
    const meters = await Promise.all(sides.map(({ tab }) => meterOf(tab)));
    for (let round = 0; round < ROUNDS; round++)
      for (const [index, { tab, node }] of sides.entries())
        await dragAcross(tab, handleOf(node), (moves) => meters[index].measure(moves, MOVES));
    const [[large, small], [{ tab, node }]] = [meters, sides];
    rows.push({
      title: `the main thread's time for one move of a ${name} among 1,000, against among 30`,
      ours: large.cpu(),
      peer: small.cpu(),
      target: 1.5,
      notes: [
        `among 30, ${small.describe()}`,
        `among 1,000, ${large.describe()}`,
        await dragAcross(tab, handleOf(node), large.profile),
      ],
    });
  }
  return rows;
}

/** Runs in the page. The mean time between draws to the canvas, of which a frame has one. */
async function timeFrames(count) {
  const gl = document.querySelector('[aria-label=Viewport] canvas').getContext('webgl2');
  const { bindFramebuffer, drawArrays } = WebGL2RenderingContext.prototype;
  const times = [];
  let isOnCanvas = true;
  gl.bindFramebuffer = (kind, buffer) => {
    if (kind !== gl.READ_FRAMEBUFFER) isOnCanvas = !buffer;
    bindFramebuffer.call(gl, kind, buffer);
  };
  await new Promise((done) => {
    gl.drawArrays = (...args) => {
      drawArrays.apply(gl, args);
      if (isOnCanvas && times.push(performance.now()) > count + 2) done();
    };
  });
  delete gl.drawArrays;
  delete gl.bindFramebuffer;
  return (times.at(-1) - times[2]) / count;
}

export async function thumbnails(bench) {
  const doc = JSON.parse(readFileSync(THUMBNAILED, 'utf8'));
  const sides = [];
  for (const thumbnail of [true, undefined]) {
    const side = await newTab(bench.page);
    // At a fixed size, or the viewport would answer slow frames with fewer pixels.
    await side.tab.addInitScript(() => {
      if (location.protocol === 'http:') localStorage['tidewire:viewport-quality'] = '"half"';
    });
    for (const node of Object.values(doc.nodes)) node.thumbnail = thumbnail;
    await openEditor(side.tab, bench, doc);
    await side.tab.waitForFunction(() => !document.querySelector('.picture.absent'));
    sides.push({ ...side, times: [] });
  }
  const play = async (tab, count) => {
    await tab.keyboard.press('k');
    const time = await tab.evaluate(timeFrames, count);
    await tab.keyboard.press('k');
    return time;
  };
  const [on, off] = sides;
  // The thumbnails' programs are linked while the clock stands still.
  const pictures = on.tab.locator('[data-kind=nodes] canvas');
  await settle(on.tab);
  for (let round = 0; round < ROUNDS; round++) {
    for (const { tab, meter, times } of sides) {
      times.push(await meter.measure(() => play(tab, MOVES), MOVES));
      await settle(tab);
    }
  }
  return {
    title: `a frame of ${doc.name} with ${await pictures.count()} thumbnails, against none`,
    ours: median(on.times),
    peer: median(off.times),
    target: 1.15,
    notes: [
      `off, ${off.meter.describe()}`,
      `on, ${on.meter.describe()}`,
      await on.meter.profile(() => play(on.tab, MOVES)),
    ],
  };
}

/** Waits until a paused page has stopped drawing, so that it takes nothing from the other. */
function settle(tab) {
  return tab.evaluate(async () => {
    const gl = document.querySelector('[aria-label=Viewport] canvas').getContext('webgl2');
    let isQuiet;
    gl.fenceSync = (...args) => {
      isQuiet = false;
      return WebGL2RenderingContext.prototype.fenceSync.apply(gl, args);
    };
    while (!isQuiet) {
      isQuiet = true;
      gl.finish();
      await new Promise((later) => setTimeout(later, 1000));
    }
    delete gl.fenceSync;
  });
}
