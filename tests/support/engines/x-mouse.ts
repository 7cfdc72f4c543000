/** The X server's own pointer. WebKit's WebDriver lets go of the left button, whichever was asked. */
import { execFileSync } from 'node:child_process';

const BUTTONS = { left: 1, middle: 2, right: 3 };
/** A place on the screen that any window of ours covers. */
const INSIDE = [301, 301];

export function xMouse(evaluate, env) {
  const xdotool = (...args) =>
    execFileSync('xdotool', args.map(String), { env: { ...process.env, ...env } });

  /** Waits until the page has seen it, and gives the page's corner on the screen. */
  async function perform(type, ...args) {
    await evaluate((name) => {
      window.pointerSeen = new Promise((seen) =>
        addEventListener(name, ({ x, y, screenX, screenY }) => seen([screenX - x, screenY - y]), {
          capture: true,
          once: true,
        }),
      );
    }, type);
    xdotool(...args);
    return evaluate(() => window.pointerSeen);
  }

  let origin, last;
  return {
    async move(x, y) {
      origin ??= await perform('pointermove', 'mousemove', ...INSIDE);
      const place = [origin[0] + Math.round(x), origin[1] + Math.round(y)];
      if (String(place) !== String(last)) await perform('pointermove', 'mousemove', ...place);
      last = place;
    },
    down: ({ button = 'left' } = {}) => perform('pointerdown', 'mousedown', BUTTONS[button]),
    up: ({ button = 'left' } = {}) => perform('pointerup', 'mouseup', BUTTONS[button]),
  };
}
