import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';

const asContent = (content) =>
  typeof content === 'string' || content instanceof Uint8Array ? content : JSON.stringify(content, null, 2);

/** Writes files into a new folder, which is the working directory until the test ends. Objects are written as JSON. */
export function inFolder(files = {}) {
  const [before, folder] = [process.cwd(), realpathSync(mkdtempSync(join(tmpdir(), 'polyschema-')))];
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), asContent(content));
  }
  process.chdir(folder);
  onTestFinished(() => {
    process.chdir(before);
    rmSync(folder, { recursive: true });
  });
  return folder;
}

/** Serves documents by path on loopback until the test ends. A function answers for itself. */
export async function serve(routes) {
  const [requests, headersSent] = [[], []];
  const server = createServer((request, response) => {
    const { url, headers } = request;
    requests.push(url);
    headersSent.push(headers);
    if (typeof routes[url] === 'function') routes[url](response, request);
    else if (url in routes) response.end(asContent(routes[url]));
    else response.writeHead(404).end();
  });
  await new Promise((listening) => server.listen(0, '127.0.0.1', listening));
  onTestFinished(() => server.close().closeAllConnections());
  const host = `127.0.0.1:${server.address().port}`;
  return { host, url: `http://${host}`, requests, headersSent, server };
}

export const redirectTo = (location) => (response) => response.writeHead(302, { location }).end();
