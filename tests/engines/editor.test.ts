import { mkdirSync, writeFileSync } from 'node:fs';
import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest';
import { graphLink } from '../../src/graph/file/serialize-link.ts';
import { openEngine } from '../support/engines/engine.ts';
import { serveSite } from '../support/engines/site.ts';
import { exportOf } from '../support/exports.ts';
import { from, graph, node } from '../support/graphs.ts';
import { Hands, PICTURE, until } from '../support/journeys/hands.ts';
import { doMainJob } from '../support/journeys/main-job.ts';

const SCREENSHOTS = 'test-results/engines';
const GRAPH = '[aria-label=Graph]';

/** Red that is clear, half clear and opaque. */
const THIRDS = graph({
  red: node('color', { value: '#ff0000' }),
  uv: node('uv'),
  alpha: node('expression', { expression: 'floor(a.x * 3) / 2', a: from('uv') }),
  shown: node('set-alpha', { source: from('red'), alpha: from('alpha') }),
});
const OVER_BLUE = [
  [0, 0, 255],
  [128, 0, 127],
  [255, 0, 0],
];

const site = await serveSite();
afterAll(site.close);

describe.each(['chromium', 'firefox', 'webkit'])('%s', (name) => {
  let engine, page, hands;

  async function open(doc) {
    await page.goto('about:blank');
    await page.goto((await graphLink(doc, site.url)).url);
    await hands.box('[data-kind=nodes]');
  }

  /** As the screen shows it, since reading the canvas would leave the browser's compositor out. */
  async function expectOverBlue(selector) {
    const { width } = await hands.box(selector);
    await page.evaluate(
      (canvas) => void (document.querySelector(canvas).parentElement.style.background = '#00f'),
      selector,
    );
    const thirds = async () => {
      const pixels = await hands.pixels(selector);
      return [1, 3, 5].map((sixth) => pixels[20 * width + Math.round((width * sixth) / 6)]);
    };
    const isRight = (found) => found.flat().every((c, i) => Math.abs(c - OVER_BLUE.flat()[i]) <= 1);
    await until('red over blue', thirds, isRight);
    // Safari takes every canvas as premultiplied, and WebKitGTK does not show that fault.
    const attributes = (canvas) =>
      document.querySelector(canvas).getContext('webgl2').getContextAttributes();
    expect(await page.evaluate(attributes, selector)).toMatchObject({ premultipliedAlpha: true });
  }

  beforeAll(async () => {
    engine = await openEngine(name);
    [page, hands] = [engine.page, new Hands(engine.page)];
    await page.setViewportSize({ width: 1280, height: 800 });
    return engine.close;
  });

  afterEach(async ({ task }) => {
    mkdirSync(SCREENSHOTS, { recursive: true });
    const file = `${SCREENSHOTS}/${name} ${task.name}.png`.replaceAll(/[ ,]+/g, '-');
    writeFileSync(file, await page.screenshot());
  });

  test('half-clear red mixes with a blue page, in the viewport and as html', async () => {
    await open(THIRDS);
    await expectOverBlue(PICTURE);
    await page.goto(site.add((await exportOf(THIRDS, 'html')).files['index.html']));
    await expectOverBlue('canvas');
  });

  test('the middle button pans, and pastes nothing', async () => {
    await open(THIRDS);
    const before = await hands.saved();
    // Selecting text is what fills the middle button's clipboard.
    await hands.click('[data-id=red] .title');
    await page.keyboard.press('ControlOrMeta+c');
    await page.keyboard.press('ControlOrMeta+f');
    await hands.box('input:focus');
    await page.keyboard.type('{"tidewire":1,"nodes":{"x":{"type":"uv"}}}');
    await page.keyboard.press('ControlOrMeta+a');
    await page.keyboard.press('Escape');

    const { x, y } = await hands.box('[data-id=red]');
    await hands.drag(GRAPH, '', [40, 30], 'middle');
    await hands.click(GRAPH, '', 'middle');
    await hands.drag(PICTURE, '', [20, 0], 'middle');
    expect(await hands.box('[data-id=red]')).toMatchObject({ x: x + 40, y: y + 30 });
    expect(await hands.saved()).toEqual(before);

    await hands.click(GRAPH, '', 'middle');
    await page.keyboard.press('ControlOrMeta+v');
    await hands.box('[data-id=red-2]');
  });

  // Chromium does it in `npm test`.
  if (name === 'chromium') return;
  test('the risograph ocean is opened, changed and exported', { timeout: 300_000 }, () =>
    doMainJob(page, site.url, (html) => page.goto(site.add(html))),
  );
});
