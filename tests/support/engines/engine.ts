/**
 * The system's Firefox or WebKit, behind a few members of Playwright's Page. Playwright itself
 * drives only its own builds of them, and no WebDriver library runs both on Node 20.
 */
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium } from 'playwright-core';
import { quickBrowser } from '../quick-browser.ts';
import { startFirefox } from './firefox.ts';
import { startDisplay } from './processes.ts';
import { startWebKit } from './webkit.ts';
import { xMouse } from './x-mouse.ts';

const ENGINES = { firefox: startFirefox, webkit: startWebKit };
const TIMEOUTS = { script: 170_000, pageLoad: 170_000 };
const BUTTONS = { left: 0, middle: 1, right: 2 };
const KEYS = {
  Enter: '\uE006',
  Escape: '\uE00C',
  Delete: '\uE017',
  Shift: '\uE008',
  Control: '\uE009',
  ControlOrMeta: '\uE009',
};

function pageOver(send) {
  const point = (action) =>
    send('act', { actions: [{ type: 'pointer', id: 'mouse', actions: [action] }] });
  const strike = (chords) => {
    const actions = chords.flatMap((values) => [
      ...values.map((value) => ({ type: 'keyDown', value })),
      ...values.toReversed().map((value) => ({ type: 'keyUp', value })),
    ]);
    return send('act', { actions: [{ type: 'key', id: 'keyboard', actions }] });
  };
  async function evaluate(work, argument = null) {
    const script = `const [argument, done] = arguments;
      (async () => (${work})(argument))().then((value) => done({ value }), (error) => done({ error: String(error) }));`;
    const { value, error } = await send('execute', { script, args: [argument] });
    if (error) throw new Error(error);
    return value;
  }
  return {
    evaluate,
    goto: (url) => send('navigate', { url }),
    screenshot: async () => Buffer.from(await send('screenshot'), 'base64'),
    async setViewportSize({ width, height }) {
      const frame = await evaluate(() => [outerWidth - innerWidth, outerHeight - innerHeight]);
      await send('resize', { width: width + frame[0], height: height + frame[1] });
    },
    mouse: {
      move: (x, y) =>
        point({ type: 'pointerMove', x: Math.round(x), y: Math.round(y), duration: 0 }),
      down: ({ button = 'left' } = {}) => point({ type: 'pointerDown', button: BUTTONS[button] }),
      up: ({ button = 'left' } = {}) => point({ type: 'pointerUp', button: BUTTONS[button] }),
    },
    keyboard: {
      press: (chord) => strike([chord.split('+').map((key) => KEYS[key] ?? key)]),
      type: (text) => strike([...text].map((character) => [character])),
    },
  };
}

export async function openChromium(driver = 'swiftshader') {
  const browser = await chromium.launch(await quickBrowser(driver));
  return { page: await browser.newPage({ reducedMotion: 'reduce' }), close: () => browser.close() };
}

/** Each start has a screen, a profile and a home folder of its own. */
export async function openEngine(name) {
  if (name === 'chromium') return openChromium();
  if (!Object.hasOwn(ENGINES, name))
    throw new Error(`There is no engine "${name}". Give chromium, firefox or webkit.`);
  const display = await startDisplay();
  const folder = mkdtempSync(join(tmpdir(), `tidewire-${name}-`));
  // The cache stays, because GStreamer takes seconds to list its plugins.
  const cache = join(import.meta.dirname, '../../../node_modules/.cache/engines');
  const env = { ...display.env, HOME: folder, XDG_CONFIG_HOME: folder, XDG_CACHE_HOME: cache };
  const browser = await ENGINES[name](folder, env, TIMEOUTS);
  const page = pageOver(browser.send);
  if (name === 'webkit') page.mouse = xMouse(page.evaluate, display.env);
  return {
    page,
    async close() {
      await browser.stop();
      // Whatever the browser has started ends with its screen.
      await display.stop();
      rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
    },
  };
}
