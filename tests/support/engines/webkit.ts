/** WebKitGTK's MiniBrowser, through its WebDriver server. It is near Safari, but is not Safari. */
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { freePort, start, whenReady } from './processes.ts';

const COMMANDS = {
  navigate: 'url',
  execute: 'execute/async',
  act: 'actions',
  screenshot: 'screenshot',
  resize: 'window/rect',
};

export async function startWebKit(folder, env, timeouts) {
  // Pages are then told to reduce motion, and the editor starts paused.
  mkdirSync(join(folder, 'gtk-3.0'));
  writeFileSync(join(folder, 'gtk-3.0/settings.ini'), '[Settings]\ngtk-enable-animations=0\n');
  const port = await freePort();
  const driver = await start('WebKitWebDriver', [`--port=${port}`], { env });
  const request = async (path, body) => {
    const options = body && { method: 'POST', body: JSON.stringify(body) };
    const response = await fetch(`http://127.0.0.1:${port}/${path}`, options);
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKit: ${value.error}: ${value.message}`);
    return value;
  };
  await whenReady(driver, () => request('status'));
  const { sessionId } = await request('session', { capabilities: { alwaysMatch: { timeouts } } });
  return {
    send: (name, parameters) => request(`session/${sessionId}/${COMMANDS[name]}`, parameters),
    stop: driver.stop,
  };
}
