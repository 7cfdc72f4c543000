/** A small graph, and things that go wrong around it. */
import { Driver, expect, from } from '../editor/driver.ts';

export const GREY = {
  level: { type: 'number', at: [0, 0], thumbnail: true, inputs: { value: 0.5 } },
  output: { type: 'output', at: [300, 0], inputs: { color: from('level') } },
};
export const fileOf = (nodes, rest = {}) =>
  JSON.stringify({ tidewire: 1, ...rest, nodes }, null, 2);
export const greyAt = (value) => ({ ...GREY, level: { ...GREY.level, inputs: { value } } });

export const level = (editor) => editor.node('level').getByRole('spinbutton');
export const alert = (editor) => editor.page.getByRole('alert');

export async function setLevel(editor, value) {
  await level(editor).click();
  await editor.enter(String(value));
}

export const expectLevel = (editor, value) =>
  expect(level(editor)).toHaveAttribute('aria-valuenow', String(value));

export async function newTab(context, url = '/') {
  const editor = new Driver(await context.newPage());
  await editor.page.goto(url);
  return editor;
}

export async function runCommand(editor, title) {
  await editor.press('Mod+k');
  await editor.enter(title);
}

export async function openFile(editor, name, content) {
  const chooser = editor.page.waitForEvent('filechooser');
  await editor.press('Mod+o');
  await (
    await chooser
  ).setFiles({ name, mimeType: 'application/json', buffer: Buffer.from(content) });
}

/** Ends the page's process, so that none of its handlers run. */
export async function kill({ page }) {
  const session = await page.context().newCDPSession(page);
  const crashed = page.waitForEvent('crash');
  session.send('Page.crash').catch(() => {});
  await crashed;
  await page.close();
}

/** Puts some records into the editor's database, and gives all that it holds. */
export function database({ page }, records = {}) {
  return page.evaluate(async (added) => {
    const done = (request) => new Promise((end) => (request.onsuccess = () => end(request.result)));
    const db = await done(indexedDB.open('tidewire'));
    const store = db.transaction('graphs', 'readwrite').objectStore('graphs');
    for (const [key, value] of Object.entries(added)) store.put(value, key);
    const [keys, values] = await Promise.all([store.getAllKeys(), store.getAll()].map(done));
    db.close();
    return Object.fromEntries(keys.map((key, index) => [key, values[index]]));
  }, records);
}

export async function stored(editor, kind) {
  const records = Object.entries(await database(editor));
  return records.filter(([key]) => key.startsWith(`${kind}:`)).map(([, value]) => value);
}

export const expectStored = (editor, text) =>
  expect
    .poll(async () => (await stored(editor, 'draft')).map((each) => each.text).join())
    .toContain(text);

/** Call it before opening the page. It counts draws, and the WebGL objects that are alive. */
export async function countGpu(page) {
  await page.addInitScript(() => {
    const { prototype } = WebGL2RenderingContext;
    const after = (name, note) => {
      const original = prototype[name];
      prototype[name] = function (...args) {
        const result = original.apply(this, args);
        note(result, ...args);
        return result;
      };
    };
    const alive = {};
    for (const kind of ['Texture', 'Framebuffer', 'Renderbuffer', 'Program', 'Buffer']) {
      alive[kind] = new Set();
      after(`create${kind}`, (made) => alive[kind].add(made));
      after(`delete${kind}`, (_, gone) => alive[kind].delete(gone));
    }
    let work = 0;
    for (const name of ['drawArrays', 'drawElements', 'linkProgram']) after(name, () => work++);
    window.gpuCounts = () => ({
      work,
      alive: Object.fromEntries(Object.entries(alive).map(([kind, { size }]) => [kind, size])),
    });
  });
  return () => page.evaluate(() => window.gpuCounts());
}

/** Lets whatever waits for the next frames happen. */
export const frames = (page, count = 10) =>
  page.evaluate(async (left) => {
    while (left--) await new Promise(requestAnimationFrame);
  }, count);
