// A loopback server for the checkout, and for pages that a test makes up.
const { readFile } = require('node:fs/promises');
const { createServer } = require('node:http');
const { extname, join, normalize } = require('node:path');

const ROOT = join(__dirname, '../../..');
const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css' };

async function serve() {
  const pages = new Map();
  const server = createServer(async (request, response) => {
    const path = normalize(new URL(request.url, 'http://localhost').pathname);
    if (path === '/favicon.ico') return response.writeHead(204).end();
    const { body, headers } = pages.get(path) ?? { body: await readFile(join(ROOT, path)).catch(() => null) };
    return response.writeHead(body ? 200 : 404, { 'content-type': TYPES[extname(path)] ?? 'text/plain', ...headers }).end(body);
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const origin = `http://127.0.0.1:${server.address().port}`;
  return {
    origin,
    add(html, headers) {
      const path = `/page-${pages.size}.html`;
      pages.set(path, { body: `<!doctype html><html lang="en"><meta charset="utf-8"><title>Host</title>${html}`, headers });
      return origin + path;
    },
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
}

module.exports = { ROOT, serve };
