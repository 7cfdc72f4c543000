/** Firefox takes WebDriver's commands on a socket of its own, so it needs no geckodriver. */
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { connect } from 'node:net';
import { join } from 'node:path';
import { start, whenReady } from './processes.ts';

const PREFERENCES = {
  'marionette.port': 0,
  'webgl.force-enabled': true,
  'ui.prefersReducedMotion': 1,
  'media.navigator.streams.fake': true,
  'media.navigator.permission.disabled': true,
  // Its question about lasting storage is answered with no.
  'permissions.default.persistent-storage': 2,
  // It stays off the network.
  'network.dns.disabled': true,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'media.gmp-manager.updateEnabled': false,
};

const COMMANDS = {
  navigate: 'WebDriver:Navigate',
  execute: 'WebDriver:ExecuteAsyncScript',
  act: 'WebDriver:PerformActions',
  screenshot: 'WebDriver:TakeScreenshot',
  resize: 'WebDriver:SetWindowRect',
};

/** A message is its length, a colon and JSON. An answer is `[1, id, error, result]`. */
function marionette(socket) {
  const waiting = new Map();
  let [unread, lastId] = [Buffer.alloc(0), 0];
  socket.on('data', (chunk) => {
    unread = Buffer.concat([unread, chunk]);
    for (let colon; (colon = unread.indexOf(':')) > 0;) {
      const end = colon + 1 + Number(unread.subarray(0, colon));
      if (unread.length < end) return;
      const { 1: id, 2: error, 3: result } = JSON.parse(unread.subarray(colon + 1, end));
      unread = unread.subarray(end);
      waiting.get(id)?.(error, result);
      waiting.delete(id);
    }
  });
  socket.on('error', () => socket.destroy());
  socket.on('close', () => waiting.forEach((answer) => answer({ message: 'It has stopped.' })));
  return (name, parameters) =>
    new Promise((resolve, reject) => {
      const text = JSON.stringify([0, ++lastId, name, parameters]);
      waiting.set(lastId, (error, result) =>
        error ? reject(new Error(`Firefox: ${error.message}`)) : resolve(result?.value),
      );
      socket.write(`${Buffer.byteLength(text)}:${text}`);
    });
}

export async function startFirefox(folder, env, timeouts) {
  const preferences = Object.entries(PREFERENCES);
  writeFileSync(
    join(folder, 'user.js'),
    preferences.map((pair) => `user_pref(${JSON.stringify(pair).slice(1, -1)});\n`).join(''),
  );
  const command = process.env.FIREFOX_PATH || 'firefox-esr';
  const firefox = await start(command, ['--marionette', '--no-remote', '--profile', folder], {
    env,
  });
  const socket = await whenReady(firefox, async () => {
    const port = Number(readFileSync(join(folder, 'MarionetteActivePort'), 'utf8'));
    const opening = connect(port, '127.0.0.1');
    await once(opening, 'connect');
    return opening;
  });
  const send = marionette(socket);
  await send('WebDriver:NewSession', { timeouts });
  return {
    send: (name, parameters) =>
      send(COMMANDS[name], name === 'screenshot' ? { full: false } : parameters),
    stop: firefox.stop,
  };
}
