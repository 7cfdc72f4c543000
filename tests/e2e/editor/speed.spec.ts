/** Work that the editor must not do. It is counted, never timed. */
import { expect, from, test } from './driver.ts';
import { PRODUCT } from './graphs.ts';

const MARKS = {
  CodeMirror: 'cm-scroller',
  video: 'VideoEncoder',
  exporters: 'Shaders exported from Tidewire',
};

test('a dragged value shows at once from the value table too', async ({ editor }) => {
  const chain = Array.from({ length: 200 }, (_, index) => [
    `n${index}`,
    {
      type: 'add',
      at: [0, 0],
      collapsed: true,
      inputs: { a: index ? from(`n${index - 1}`) : 0, b: 0 },
    },
  ]);
  await editor.open({
    ...Object.fromEntries(chain),
    last: { type: 'add', at: [260, 0], inputs: { a: from('n199'), b: 0 } },
    output: { type: 'output', at: [520, 0], inputs: { color: from('last') } },
  });
  await editor.expectColor(0, 0, 0);
  await editor.dragBy(editor.slider('last', 'B'), 500, 0, {
    midway: () => editor.expectColor(255, 255, 255),
  });
  await editor.press('Mod+z');
  await editor.expectColor(0, 0, 0);
});

test('a paused editor draws nothing, and has loaded no code that it does not need', async ({
  editor,
  page,
}) => {
  const scripts = [];
  page.on('request', (request) => expect(request.url()).not.toContain('import-shader'));
  page.on('response', (reply) => reply.url().endsWith('.js') && scripts.push(reply));
  const loaded = async () => {
    const code = (await Promise.all(scripts.map((reply) => reply.text()))).join();
    return Object.keys(MARKS).filter((part) => code.includes(MARKS[part]));
  };
  await editor.open(PRODUCT);
  await editor.expectColor(124, 124, 124);
  const draws = await page.evaluate(async () => {
    let count = 0;
    const { prototype } = WebGL2RenderingContext;
    const { flush } = prototype;
    prototype.flush = () => void count++;
    for (let frame = 0; frame < 10; frame++) await new Promise(requestAnimationFrame);
    Object.assign(prototype, { flush });
    return count;
  });
  expect(draws).toBe(0);
  expect(await loaded()).toEqual([]);

  await page.getByRole('tab', { name: 'Code' }).click();
  await expect.poll(loaded).toEqual(['CodeMirror']);
  await page.getByRole('button', { name: /^Export/ }).click();
  await expect.poll(loaded).toEqual(['CodeMirror', 'video', 'exporters']);
});
