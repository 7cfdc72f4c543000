import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { IncomingMessage, Server, ServerResponse } from 'node:http';
import { basename, resolve } from 'node:path';
import { htmlText } from '../export/text.ts';
import { causeOf } from './fault.ts';
import { fileRoute } from './file-route.ts';
import type { EditedFile, Reply } from './file-route.ts';

export const LOOPBACK = '127.0.0.1';
/** Browser storage belongs to an origin, so the same port is used whenever it is free. */
export const USUAL_PORT = 4720;

/** The editor: built files in the package, or Vite when the command runs from source. */
export interface Site {
  indexHtml(): Promise<string>;
  serveAsset(request: IncomingMessage, response: ServerResponse, notFound: () => void): void;
}

/**
 * Another site can point a name of its own at this machine, or send a request from its page.
 * Any port is accepted in Host, because a forwarded port has another number.
 */
function isFromEditor({ headers: { host = '', origin } }: IncomingMessage): boolean {
  const isLoopback = /^(127\.0\.0\.1|localhost|\[::1\])(:\d+)?$/i.test(host);
  return isLoopback && (origin === undefined || origin === `http://${host}`);
}

function send(response: ServerResponse, { status, body, headers }: Reply): void {
  response.writeHead(status, {
    'Content-Type': 'text/plain; charset=utf-8',
    'Cache-Control': 'no-store',
    'X-Content-Type-Options': 'nosniff',
    'X-Frame-Options': 'DENY',
    'Cross-Origin-Resource-Policy': 'same-origin',
    ...headers,
  });
  response.end(body);
}

/** The id tells files of one name apart in the browser's storage, without giving away the path. */
function fileMeta({ path }: EditedFile): string {
  const id = createHash('sha256').update(resolve(path)).digest('hex').slice(0, 16);
  return `<meta name="tidewire-file" content="${htmlText(basename(path))}" data-id="${id}">`;
}

async function page(site: Site, file: EditedFile | undefined): Promise<Reply> {
  const meta = file ? fileMeta(file) : '';
  const body = (await site.indexHtml()).replace('</head>', () => `${meta}</head>`);
  return { status: 200, body, headers: { 'Content-Type': 'text/html; charset=utf-8' } };
}

export async function serveEditor(site: Site, port: number, file?: EditedFile): Promise<Server> {
  const route = file && fileRoute(file);

  function reply(request: IncomingMessage): Promise<Reply> | undefined {
    if (!isFromEditor(request)) {
      return Promise.resolve({ status: 403, body: 'Only the editor on this machine is served.' });
    }
    const path = request.url?.split('?')[0];
    if (path === '/' || path === '/index.html') return page(site, file);
    return path === '/api/file' ? route?.(request) : undefined;
  }

  const server = createServer((request, response) => {
    const answer = reply(request);
    if (!answer) {
      return site.serveAsset(request, response, () =>
        send(response, { status: 404, body: 'Not found.' }),
      );
    }
    void answer
      .catch((error): Reply => ({ status: 500, body: causeOf(error) }))
      .then((result) => send(response, result));
  });
  await once(server.listen(port, LOOPBACK), 'listening');
  return server;
}
