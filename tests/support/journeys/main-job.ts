/** Open the risograph ocean, change it, export it. Every engine does these same steps. */
import assert from 'node:assert/strict';
import { Hands, PICTURE, pixelsOf, until } from './hands.ts';

const [WIDTH, HEIGHT] = [616, 431];

const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;
const blueness = (pixels) => mean(pixels.map(([red, , blue]) => blue - red));
const difference = (a, b) =>
  mean(a.map((pixel, at) => mean(pixel.map((value, i) => Math.abs(value - b[at][i])))));

/** The mean colours of a grid of 8 × 6, which are alike at any resolution. */
function outline(pixels, width) {
  const height = pixels.length / width;
  const cells = Array.from({ length: 48 }, () => []);
  pixels.forEach((pixel, at) => {
    const [x, y] = [at % width, Math.floor(at / width)];
    cells[Math.floor((6 * y) / height) * 8 + Math.floor((8 * x) / width)].push(pixel);
  });
  return cells.map((cell) => [0, 1, 2].map((i) => mean(cell.map((pixel) => pixel[i]))));
}

/** `show` opens an exported page, given its text. */
export async function doMainJob(page, editorUrl, show) {
  const hands = new Hands(page);
  const pictureThat = (what, isRight) => until(what, () => hands.pixels(PICTURE), isRight);

  await page.setViewportSize({ width: 1280, height: 800 });
  await page.goto(editorUrl);
  await hands.click('header button', 'Templates');
  await hands.click('[aria-label=Scenes] button', 'Risograph ocean');
  const isPrint = (pixels) => blueness(pixels) > 30 && pixels[0].every((value) => value > 200);
  const calm = await pictureThat('a blue sea on white paper', isPrint);

  await hands.drag('[role=tabpanel] [role=spinbutton]', 'Wave height', [60, 0]);
  const waveHeight = await page.evaluate(() =>
    Number(document.querySelector('[role=tabpanel] [role=spinbutton]').ariaValueNow),
  );
  assert.ok(waveHeight > 3.5, `The slider went only to ${waveHeight}.`);
  await pictureThat('higher waves', (pixels) => difference(pixels, calm) > 3);

  await hands.click('[role=tabpanel] button', 'Ink');
  await hands.click('.popover input');
  await hands.enter('b03a2e');
  await hands.click('header h1');
  const red = await pictureThat('red ink', (pixels) => blueness(pixels) < blueness(calm) - 20);

  // A change to the graph itself, which links a new last pass.
  await page.keyboard.press('ControlOrMeta+f');
  await hands.enter('Ink in the grain');
  await hands.box('[data-id=burn].selected');
  await page.keyboard.press('b');
  await hands.click('[role=tab]', 'Parameters');
  const smooth = await pictureThat('no grain', (pixels) => difference(pixels, red) > 0.5);
  await page.keyboard.press('ControlOrMeta+z');
  await pictureThat('the grain again', (pixels) => difference(pixels, red) < 0.1);
  await page.keyboard.press('ControlOrMeta+Shift+z');
  await pictureThat('no grain again', (pixels) => difference(pixels, smooth) < 0.1);
  const { width } = await hands.box(PICTURE);

  const { parameters, nodes } = await hands.saved();
  assert.deepEqual(
    [parameters['wave-height'].value, parameters.ink.value, nodes.burn.bypass],
    [waveHeight, '#b03a2e', true],
  );

  await hands.click('header button', 'Export');
  const html = await hands.download(() => hands.click('dialog button', 'Download'));
  await hands.click('dialog nav button', 'Picture');
  const png = await hands.download(() => hands.click('dialog button', 'Download PNG'));
  assert.deepEqual([html.name, png.name], ['index.html', 'risograph-ocean.png']);
  const still = pixelsOf(png.bytes);
  assert.equal(still.length, WIDTH * HEIGHT);
  const apart = difference(outline(still, WIDTH), outline(smooth, width));
  assert.ok(apart < 3, `The PNG is ${apart} from the viewport.`);

  const stopped = `<style>canvas { width: ${WIDTH}px; height: ${HEIGHT}px }</style><script>tidewire.pause()</script>`;
  await show(html.bytes + stopped);
  await until(
    'the page to show what the PNG does',
    async () => difference(await hands.pixels('canvas'), still),
    (found) => found < 1,
  );
}
