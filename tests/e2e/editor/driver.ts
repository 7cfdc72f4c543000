/** Works the editor as a user does, with the real pointer and keys. */
import { readFile } from 'node:fs/promises';
import { test as base, expect } from '@playwright/test';
import type { Locator, Page } from '@playwright/test';
import { graphLink } from '../../../src/graph/file/serialize-link.ts';

type Spot = { x: number; y: number };
type Place = Locator | Spot;

export const from = (source: string) => ({ from: source.includes('.') ? source : `${source}.out` });

export class Driver {
  readonly canvas: Locator;
  readonly picture: Locator;
  readonly inspector: Locator;
  readonly notices: Locator;

  constructor(readonly page: Page) {
    this.canvas = page.getByRole('application', { name: 'Graph' });
    this.picture = page.getByRole('region', { name: 'Viewport' }).locator('canvas').first();
    this.inspector = page.getByRole('tabpanel', { name: 'Inspector' });
    this.notices = page.getByRole('status', { name: 'Notices' });
  }

  async open(nodes: object, rest: object = {}) {
    const { url } = await graphLink({ tidewire: 1, nodes, ...rest }, '/');
    await this.page.goto('about:blank');
    await this.page.goto(url);
    await expect(this.canvas.locator('[data-kind=nodes], .overview').first()).toBeVisible();
  }

  node = (id: string) => this.canvas.locator(`[data-kind=nodes][data-id="${id}"]`);
  frame = (id: string) => this.canvas.locator(`[data-kind=frames][data-id="${id}"]`);
  header = (id: string) => this.node(id).locator('.title');
  wire = (input: string) => this.canvas.locator(`[data-wire="${input}"]`);
  input = (ref: string) => this.socket('inputs', ref);
  output = (ref: string) => this.socket('outputs', from(ref).from);
  slider = (id: string, name: string) =>
    this.node(id).getByRole('spinbutton', { name, exact: true });
  button = (name: string) => this.page.getByRole('button', { name, exact: true });

  private socket(side: string, ref: string) {
    const [id, port] = ref.split('.');
    return this.node(id).locator(`[data-side=${side}][data-port="${port}"]`);
  }

  async press(...keys: string[]) {
    // A page that has loaded may still be reading its document from storage.
    await this.page.locator('.app').waitFor({ state: 'attached' });
    for (const key of keys) await this.page.keyboard.press(key.replace('Mod', 'ControlOrMeta'));
  }

  /** Types into what has the focus, once a field has it, and presses Enter. */
  async enter(text: string) {
    await expect(this.page.locator('input:focus')).toBeVisible();
    await this.page.keyboard.type(text);
    await this.press('Enter');
  }

  async select(...ids: string[]) {
    for (const [index, id] of ids.entries()) {
      await this.header(id).click({ modifiers: index > 0 ? ['Shift'] : [] });
    }
  }

  selected() {
    const nodes = this.canvas.locator('[data-kind=nodes].selected');
    return nodes.evaluateAll((all) => all.map((node) => node.getAttribute('data-id')).sort());
  }

  async spot(place: Place, dx = 0, dy = 0): Promise<Spot> {
    const { x, y, width = 0, height = 0 } = 'x' in place ? place : await place.boundingBox();
    return { x: x + width / 2 + dx, y: y + height / 2 + dy };
  }

  /** A place on the canvas, by shares of its width and height. */
  async at(across: number, down: number): Promise<Spot> {
    const { x, y, width, height } = await this.canvas.boundingBox();
    return { x: x + width * across, y: y + height * down };
  }

  /** A place on a wire, by a share of its length. */
  along(input: string, share: number): Promise<Spot> {
    return this.wire(input)
      .locator('.line')
      .evaluate((path: SVGPathElement, by) => {
        const point = path.getPointAtLength(path.getTotalLength() * by);
        const { x, y } = point.matrixTransform(path.getScreenCTM());
        return { x, y };
      }, share);
  }

  async hover(place: Place, steps = 1) {
    const { x, y } = await this.spot(place);
    await this.page.mouse.move(x, y, { steps });
  }

  async click(place: Place, options?: Parameters<Page['mouse']['click']>[2]) {
    const { x, y } = await this.spot(place);
    await this.page.mouse.click(x, y, options);
  }

  /** `midway` runs at the end of the way, before the button comes up. */
  async drag(
    start: Place,
    end: Place,
    { steps = 3, button = 'left', midway = async () => {} } = {},
  ) {
    const target = await this.spot(end);
    await this.hover(start);
    await this.page.mouse.down({ button });
    await this.hover(target, steps);
    await midway();
    await this.page.mouse.up({ button });
  }

  async dragBy(start: Place, dx: number, dy: number, options = {}) {
    await this.drag(start, await this.spot(start, dx, dy), options);
  }

  async savedText(): Promise<string> {
    const download = this.page.waitForEvent('download');
    await this.press('Mod+s');
    return readFile(await (await download).path(), 'utf8');
  }

  async saved() {
    return JSON.parse(await this.savedText());
  }

  /** The red, green and blue of a row of pixels across the middle of the picture, as shown. */
  async pixels(): Promise<number[][]> {
    const { x, y } = await this.spot(this.picture);
    const png = await this.page.screenshot({
      clip: { x: Math.round(x) - 64, y: Math.round(y), width: 128, height: 1 },
    });
    return this.page.evaluate(
      async (bytes) => {
        const bitmap = await createImageBitmap(new Blob([new Uint8Array(bytes)]));
        const context = new OffscreenCanvas(128, 1).getContext('2d');
        context.drawImage(bitmap, 0, 0);
        const { data } = context.getImageData(0, 0, 128, 1);
        return Array.from({ length: 128 }, (_, index) => [...data.slice(index * 4, index * 4 + 3)]);
      },
      [...png],
    );
  }

  async expectColor(...rgb: number[]) {
    await expect.poll(async () => (await this.pixels())[64]).toEqual(rgb);
  }

  /** Waits for a picture that is not one colour, and is not the given one. */
  async newPicture(old?: number[][]): Promise<number[][]> {
    let pixels: number[][];
    const isNew = async () => {
      pixels = await this.pixels();
      return new Set(pixels.map(String)).size > 2 && String(pixels) !== String(old);
    };
    await expect.poll(isNew).toBe(true);
    return pixels;
  }

  async expectPicture(pixels: number[][]) {
    await expect.poll(() => this.pixels()).toEqual(pixels);
  }
}

/** The software renderer's remarks on its own speed, and three's note of a context that a test lost. */
const DRIVER_CHATTER =
  /GL Driver Message \(OpenGL, Performance|Renderer: Context (Lost|Restored)\.$/;

/** Every test starts paused, and fails if any page writes to the console. */
export const test = base.extend<{ editor: Driver }>({
  contextOptions: { reducedMotion: 'reduce' },
  viewport: { width: 1520, height: 800 },
  editor: async ({ context, page }, use) => {
    const complaints: string[] = [];
    context.on(
      'console',
      (message) => DRIVER_CHATTER.test(message.text()) || complaints.push(message.text()),
    );
    context.on('weberror', (error) => complaints.push(error.error().stack));
    // Playwright starts to catch file choosers a moment after the first listener is added.
    page.on('filechooser', () => {});
    await use(new Driver(page));
    expect(complaints).toEqual([]);
  },
});

export { expect };
