import { chmodSync, existsSync, lstatSync, readdirSync, statSync, symlinkSync } from 'node:fs';
import { request } from 'node:http';
import { expect } from '@playwright/test';
import { FLAT, test } from '../support/cli.ts';

const EDITED = JSON.stringify({ ...FLAT, name: 'Edited' });

/** Unlike fetch, this sends the path and the Host header as they are given. */
function send(url, { body, ...options } = {}) {
  return new Promise((resolve, reject) => {
    request(url, { path: '/api/file', ...options }, async (response) => {
      const text = Buffer.concat(await response.toArray()).toString();
      resolve({ status: response.statusCode, version: response.headers.etag, text });
    })
      .on('error', reject)
      .end(body);
  });
}

const save = (url, body, version, headers) =>
  send(url, { method: 'PUT', body, headers: { 'If-Match': version, ...headers } });

test('saving writes the file, through a link and with its permissions', async ({ cli }) => {
  cli.write('real.json', FLAT);
  chmodSync(cli.path('real.json'), 0o600);
  symlinkSync('real.json', cli.path('link.json'));
  const { mode } = statSync(cli.path('real.json'));
  const url = await cli.edit('link.json');
  expect(url).toMatch(/^http:\/\/127\.0\.0\.1:/);

  const { text, version } = await send(url);
  expect(JSON.parse(text)).toEqual(FLAT);
  expect((await save(url, EDITED, version)).status).toBe(204);
  expect(cli.read('real.json')).toBe(EDITED);
  expect(lstatSync(cli.path('link.json')).isSymbolicLink()).toBe(true);
  expect(statSync(cli.path('real.json')).mode).toBe(mode);
  expect(readdirSync(cli.path('.')).sort()).toEqual(['link.json', 'real.json']);
});

test("a save that is no graph, or would undo another program's change, is refused", async ({
  cli,
}) => {
  cli.write('a.json', FLAT);
  const url = await cli.edit('a.json');
  const { version } = await send(url);
  cli.write('a.json', { ...FLAT, name: 'Theirs' });
  expect((await save(url, EDITED, version)).status).toBe(412);
  expect((await save(url, EDITED.slice(0, -1), '*')).status).toBe(400);
  expect(cli.read('a.json')).toContain('Theirs');
  expect((await save(url, EDITED, '*')).status).toBe(204);
});

test('other sites and other files are out of reach', async ({ cli }) => {
  cli.write('a.json', FLAT);
  const url = await cli.edit('a.json');
  expect((await send(url, { headers: { Host: 'other.example' } })).status).toBe(403);
  expect((await save(url, EDITED, '*', { Origin: 'https://other.example' })).status).toBe(403);
  expect((await save(url, EDITED, '*', { Origin: 'null' })).status).toBe(403);
  for (const path of ['/a.json', '/../cli/tidewire.js', '/%2e%2e/cli/tidewire.js', '/%']) {
    expect((await send(url, { path })).status, path).toBe(404);
  }
  expect(JSON.parse(cli.read('a.json'))).toEqual(FLAT);

  const { code, stderr } = await cli.run(['edit', '--no-open', '--port', new URL(url).port]);
  expect({ code, stderr }).toEqual({ code: 1, stderr: expect.stringContaining('is using it') });
});

test('a new file is made by the first save in the editor', async ({ cli, page }) => {
  const name = "it's & new.tidewire.json";
  await page.goto(await cli.edit(name));
  await expect(page.getByText("it's & new").first()).toBeVisible();
  expect(existsSync(cli.path(name))).toBe(false);
  await page.keyboard.press('ControlOrMeta+s');
  await expect(page.getByText(`Saved ${name}`)).toBeVisible();
  expect(JSON.parse(cli.read(name)).nodes.result.type).toBe('output');
});
