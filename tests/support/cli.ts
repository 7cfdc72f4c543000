import { execFile, spawn } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { test as base } from '@playwright/test';
import { decode } from 'fast-png';

export const BIN = resolve('dist/cli/tidewire.js');

export function run(file, args, options) {
  return new Promise((done) =>
    execFile(file, args, { maxBuffer: 2 ** 28, ...options }, (error, stdout, stderr) =>
      done({ code: error?.code ?? 0, stdout, stderr }),
    ),
  );
}

/** Starts `tidewire edit`, and gives its address. */
export function serve(bin, args, cwd) {
  const child = spawn(process.execPath, [bin, 'edit', ...args, '--port', '0', '--no-open'], {
    cwd,
  });
  let printed = '';
  const url = new Promise((found, failed) => {
    child.stdout.on('data', (text) => {
      const match = /http:\S+/.exec((printed += text));
      if (match) found(match[0]);
    });
    child.on('exit', () => failed(new Error(`It stopped: ${printed}`)));
  });
  return { url, stop: () => child.kill() };
}

/** `cli` runs the built command in an empty folder. */
export const test = base.extend({
  // eslint-disable-next-line no-empty-pattern
  cli: async ({}, use, info) => {
    const cwd = info.outputPath('work');
    mkdirSync(cwd, { recursive: true });
    const servers = [];
    const path = (name) => join(cwd, name);
    await use({
      path,
      run: (args, env) =>
        run(process.execPath, [BIN, ...args], {
          cwd,
          env: { ...process.env, FORCE_COLOR: undefined, ...env },
        }),
      write: (name, content) =>
        writeFileSync(path(name), typeof content === 'string' ? content : JSON.stringify(content)),
      read: (name) => readFileSync(path(name), 'utf8'),
      png: (name) => decode(readFileSync(path(name))),
      edit: (...args) => servers[servers.push(serve(BIN, args, cwd)) - 1].url,
    });
    for (const server of servers) server.stop();
  },
});

/** One colour, which is the parameter `tint`. */
export const FLAT = {
  tidewire: 1,
  size: [6, 4],
  parameters: { tint: { type: 'color', label: 'Ink colour', value: '#808080' } },
  nodes: { result: { type: 'output', inputs: { color: { parameter: 'tint' } } } },
};
