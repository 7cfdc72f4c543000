/** The real pointer and keys, with no more of a page than every engine's has. */
import { setTimeout as sleep } from 'node:timers/promises';
import { decode } from 'fast-png';

const PATIENCE_MS = 90_000;
export const PICTURE = '[aria-label=Viewport] canvas';

/** Gives what `look` gives, as soon as that passes `isRight`. */
export async function until(what, look, isRight = Boolean) {
  for (const start = Date.now(); ; await sleep(100)) {
    const found = await look();
    if (isRight(found)) return found;
    if (Date.now() - start > PATIENCE_MS)
      throw new Error(`Waited in vain for ${what}: ${JSON.stringify(found)?.slice(0, 300)}`);
  }
}

/** A PNG's pixels as `[red, green, blue]`, within a box or all of them. */
export function pixelsOf(png, box) {
  const { width, height, data, channels } = decode(png);
  const { x = 0, y = 0, width: across = width, height: down = height } = box ?? {};
  return Array.from({ length: across * down }, (_, index) => {
    const at = ((y + Math.floor(index / across)) * width + x + (index % across)) * channels;
    return [data[at], data[at + 1], data[at + 2]];
  });
}

export class Hands {
  constructor(readonly page) {}

  /** The box of the last match that is laid out, and whose label or text is `name`. */
  box(selector, name = '') {
    const find = ([selector, name]) => {
      const isNamed = (each) => (each.ariaLabel ?? each.textContent).trim().startsWith(name);
      const found = [...document.querySelectorAll(selector)].findLast(
        (each) => !each.disabled && each.clientWidth > 0 && isNamed(each),
      );
      const { x, y, width, height } = found?.getBoundingClientRect() ?? {};
      const [left, top] = [Math.round(x), Math.round(y)];
      return found
        ? { x: left, y: top, width: Math.round(width), height: Math.round(height) }
        : null;
    };
    return until(`${selector} ${name}`, () => this.page.evaluate(find, [selector, name]));
  }

  async hover(selector, name) {
    const { x, y, width, height } = await this.box(selector, name);
    await this.page.mouse.move(x + width / 2, y + height / 2);
    return [x + width / 2, y + height / 2];
  }

  async click(selector, name, button = 'left') {
    await this.hover(selector, name);
    await this.page.mouse.down({ button });
    await this.page.mouse.up({ button });
  }

  async drag(selector, name, [dx, dy], button = 'left') {
    const [x, y] = await this.hover(selector, name);
    await this.page.mouse.down({ button });
    for (const share of [0.5, 1]) await this.page.mouse.move(x + dx * share, y + dy * share);
    await this.page.mouse.up({ button });
  }

  /** Types over what the focused field holds. */
  async enter(text) {
    await this.box('input:focus');
    await this.page.keyboard.press('ControlOrMeta+a');
    await this.page.keyboard.type(text);
    await this.page.keyboard.press('Enter');
  }

  async pixels(selector) {
    const box = await this.box(selector);
    return pixelsOf(await this.page.screenshot(), box);
  }

  /** The file that `action` makes the page offer. WebDriver has no way to reach a real download. */
  async download(action) {
    await this.page.evaluate(() => {
      window.offered = null;
      HTMLAnchorElement.prototype.click = async function () {
        const reader = new FileReader();
        reader.onload = () => (window.offered = [this.download, reader.result.split(',')[1]]);
        reader.readAsDataURL(await (await fetch(this.href)).blob());
      };
    });
    await action();
    const [name, base64] = await until('a download', () =>
      this.page.evaluate(() => window.offered),
    );
    return { name, bytes: Buffer.from(base64, 'base64') };
  }

  async saved() {
    const { bytes } = await this.download(() => this.click('header button', 'Save'));
    return JSON.parse(bytes);
  }
}
