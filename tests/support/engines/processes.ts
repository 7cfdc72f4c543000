import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';

/** Starts a program in our process group, so that an interrupted run takes it along. */
export async function start(command, args, { env = {}, stdio = 'ignore' } = {}) {
  const child = spawn(command, args, { env: { ...process.env, ...env }, stdio });
  await once(child, 'spawn').catch(() => {
    throw new Error(`${command} did not start. docs/checks.md lists what these tests need.`);
  });
  const kill = () => child.kill('SIGKILL');
  const ended = once(child, 'exit');
  process.once('exit', kill);
  return {
    child,
    async stop() {
      child.kill();
      await Promise.race([ended, sleep(5000, undefined, { ref: false })]);
      kill();
      process.off('exit', kill);
    },
  };
}

/** A screen that nobody sees. Neither Firefox nor WebKit has WebGL without one. */
export async function startDisplay() {
  const args = ['-displayfd', '1', '-screen', '0', '1600x1100x24', '-nolisten', 'tcp'];
  const { child, stop } = await start('Xvfb', args, { stdio: ['ignore', 'pipe', 'ignore'] });
  const [number] = await once(child.stdout, 'data', { signal: AbortSignal.timeout(60_000) });
  const env = { DISPLAY: `:${String(number).trim()}`, GDK_BACKEND: 'x11', WAYLAND_DISPLAY: '' };
  return { env, stop };
}

export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await new Promise((closed) => server.close(closed));
  return port;
}

/** Tries until a program that is starting answers. */
export async function whenReady({ child }, attempt) {
  for (let tries = 0; ; tries++) {
    try {
      return await attempt();
    } catch (error) {
      if (tries === 1200 || child.exitCode !== null)
        throw new Error(`${child.spawnfile} did not answer.`, { cause: error });
      await sleep(100);
    }
  }
}
