import { once } from 'node:events';
import { createServer } from 'node:http';
import sirv from 'sirv';

/** Serves the built editor on loopback. `add` puts a page beside it, and gives its address. */
export async function serveSite() {
  const pages = new Map();
  const editor = sirv('dist/editor');
  const server = createServer((request, response) => {
    if (!pages.has(request.url)) return editor(request, response);
    response.setHeader('Content-Type', 'text/html; charset=utf-8').end(pages.get(request.url));
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const url = `http://127.0.0.1:${server.address().port}/`;
  return {
    url,
    add(html) {
      const name = `page-${pages.size}.html`;
      pages.set(`/${name}`, html);
      return url + name;
    },
    close() {
      server.closeAllConnections();
      server.close();
    },
  };
}
