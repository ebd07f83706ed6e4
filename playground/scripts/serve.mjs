import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';

const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css', '.svg': 'image/svg+xml' };

/** Serves a folder's files on loopback. Like a plain static host, it adds no security header. */
export async function serve(folder, port) {
  const files = new Map(readdirSync(folder).map((name) => [`/${name}`, readFileSync(join(folder, name))]));
  const server = createServer(({ url }, response) => {
    const path = url.split('?')[0].replace(/\/$/, '/index.html');
    if (!files.has(path)) return response.writeHead(404).end('Not found');
    response.writeHead(200, { 'content-type': `${TYPES[extname(path)]}; charset=utf-8` }).end(files.get(path));
  });
  await once(server.listen(port, '127.0.0.1'), 'listening');
  return { server, url: `http://127.0.0.1:${server.address().port}/` };
}
