import { readdirSync } from 'node:fs';
import { Driver, expect, test } from '../editor/driver.ts';
import { expectColorAt, output, watchGpu } from './watching.ts';

const NODES = {
  level: { type: 'number', at: [0, 0], inputs: { value: { parameter: 'level' } } },
  output: output('level'),
};
const DOCUMENT = {
  name: 'Grey card',
  size: [300, 200],
  parameters: { level: { type: 'float', value: 0.5, label: 'Level', min: 0, max: 1 } },
};

test('a parameter beside the viewport changes the picture, links nothing, and resets', async ({
  editor,
  page,
}) => {
  const gpu = await watchGpu(page);
  await editor.open(NODES, DOCUMENT);
  await editor.expectColor(188, 188, 188);
  const { links } = await gpu();
  const panel = page.getByRole('tabpanel', { name: 'Parameters' });
  await editor.dragBy(panel.getByRole('spinbutton', { name: 'Level' }), -400, 0, { steps: 20 });
  await editor.expectColor(0, 0, 0);
  expect((await gpu()).links).toBe(links);
  await editor.button('Reset Level').click();
  await editor.expectColor(188, 188, 188);

  await editor.select('level');
  await expect(editor.inspector).toBeVisible();
  await editor.press('Escape');
  await expect(panel).toBeVisible();
});

test('an edit outlives its tab and the opening of something else', async ({
  editor,
  page,
  context,
}) => {
  await editor.open(NODES, DOCUMENT);
  await page.getByRole('tabpanel').getByRole('spinbutton', { name: 'Level' }).click();
  await editor.enter('0.2');
  await editor.expectColor(124, 124, 124);
  await page.close();

  const again = new Driver(await context.newPage());
  await again.page.goto('/');
  await again.expectColor(124, 124, 124);
  await again.button('Templates').click();
  const gallery = again.page.getByRole('dialog', { name: 'Start from' });
  await expect(gallery.locator('img')).toHaveCount(readdirSync('docs/images/gallery').length);
  await expect
    .poll(() =>
      gallery.locator('img').evaluateAll((all) => all.every((image) => image.naturalWidth > 0)),
    )
    .toBe(true);
  await again.button('First steps').click();
  await expect(again.page).toHaveTitle(/First steps/);

  await again.button('Templates').click();
  await again.button('Blank graph').click();
  await expect(again.canvas.locator('[data-kind=nodes]')).toHaveCount(1);
  await again.button('Templates').click();
  await expectColorAt(again.button('Grey card').locator('canvas'), [124, 124, 124]);
  await again.button('Grey card').click();
  await again.expectColor(124, 124, 124);

  await again.button('Templates').click();
  await again.button('Grey card').hover();
  await again.button('Remove Grey card').click();
  await again.button('Remove for good').click();
  await expect(gallery.getByRole('region', { name: 'Recent' })).toHaveCount(0);
});

test('the picture has a size, a quality and a full screen', async ({ editor, page }) => {
  await editor.open(NODES, DOCUMENT);
  const pixels = () => editor.picture.evaluate(({ width, height }) => [width, height]);
  const choose = async (name) => {
    await editor.button('Size and quality').click();
    await page.getByRole('menuitemcheckbox', { name }).click();
  };
  await choose('Pixel for pixel');
  await expect.poll(pixels).toEqual([300, 200]);
  await choose('Square');
  await choose('Half resolution');
  const { width, height } = await editor.picture.boundingBox();
  expect(width).toBe(height);
  await expect.poll(pixels).toEqual([Math.round(width / 2), Math.round(width / 2)]);

  await editor.button('Full screen').click();
  await expect.poll(async () => (await editor.picture.boundingBox()).height).toBeGreaterThan(700);
  await choose('As designed');
  await editor.press('Shift+V');
  await expect.poll(async () => (await editor.picture.boundingBox()).width).toBeLessThan(600);
  await editor.expectColor(188, 188, 188);
});
