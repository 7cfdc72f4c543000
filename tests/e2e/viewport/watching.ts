/** What the viewport's journeys need beyond the editor's driver. */
import { resolve } from 'node:path';
import { decode } from 'fast-png';
import { expect, from } from '../editor/driver.ts';

export const fixture = (name) => resolve(import.meta.dirname, '../../fixtures/media', name);
export const output = (source, at = [560, 0]) => ({
  type: 'output',
  at,
  inputs: { color: from(source) },
});

/** The colour on screen at a place in an element, by shares of its width and of its height from the top. */
export async function colorAt(locator, across = 0.5, down = 0.5) {
  const { x, y, width, height } = await locator.boundingBox();
  const clip = {
    x: Math.round(x + width * across),
    y: Math.round(y + height * down),
    width: 1,
    height: 1,
  };
  return [...decode(await locator.page().screenshot({ clip })).data.slice(0, 3)];
}

export async function expectColorAt(locator, rgb, { at = [0.5, 0.5], within = 1 } = {}) {
  const nearest = async () =>
    (await colorAt(locator, ...at)).map((value, i) =>
      Math.abs(value - rgb[i]) <= within ? rgb[i] : value,
    );
  await expect.poll(nearest).toEqual(rgb);
}

export const thumbnail = (editor, id) => editor.node(id).locator('canvas');
export const tab = (editor, name) => editor.page.getByRole('tab', { name }).click();

/** Drags files in from outside the browser. `midway` runs before they are let go. */
export async function dropFiles(editor, place, files, midway = async () => {}) {
  const session = await editor.page.context().newCDPSession(editor.page);
  const drag = { ...(await editor.spot(place)), data: { items: [], files, dragOperationsMask: 1 } };
  for (const type of ['dragEnter', 'dragOver'])
    await session.send('Input.dispatchDragEvent', { type, ...drag });
  await midway();
  await session.send('Input.dispatchDragEvent', { type: 'drop', ...drag });
}

/** Call it before opening the page. The function that it returns gives the counts so far. */
export async function watchGpu(page) {
  await page.addInitScript(() => {
    const counts = (window.gpu = { contexts: 0, links: 0 });
    const count = (owner, method, name, applies = () => true) => {
      const original = owner.prototype[method];
      owner.prototype[method] = function (...args) {
        if (applies(...args)) counts[name]++;
        return original.apply(this, args);
      };
    };
    for (const canvas of [HTMLCanvasElement, OffscreenCanvas])
      count(canvas, 'getContext', 'contexts', (kind) => kind.startsWith('webgl'));
    count(WebGL2RenderingContext, 'linkProgram', 'links');
  });
  return () => page.evaluate(() => window.gpu);
}
