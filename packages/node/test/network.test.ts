import { readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { loadSchema, withoutSecrets } from 'polyschema/node';
import { describe, expect, it } from 'vitest';
import { proxyFor } from '../src/load/proxy';
import { inFolder, redirectTo, serve } from './helpers';

const verdicts = async (source, options) => [1, 'a'].map((await loadSchema(source, options)).is);
const failure = (source, options) => loadSchema(source, options).catch((error) => error.stack);
const INTEGER = '{"type":"integer"}';
const withHeaders =
  (headers, body = INTEGER) =>
  (response) =>
    response.writeHead(200, headers).end(body);

describe('the cache', () => {
  it('asks nothing while an answer is fresh, and asks again for one that gives no lifetime', async () => {
    const cache = inFolder();
    const { url, requests } = await serve({
      '/fresh': withHeaders({ 'cache-control': 'max-age=600' }),
      '/old': withHeaders({ 'cache-control': 'max-age=600', age: '601' }),
      '/plain': INTEGER,
    });
    for (const path of ['fresh', 'old', 'plain', 'fresh', 'old', 'plain']) {
      expect(await verdicts(`${url}/${path}`, { cache })).toEqual([true, false]);
    }
    expect(requests).toEqual(['/fresh', '/old', '/plain', '/old', '/plain']);
  });

  it('revalidates by ETag, and takes a changed schema or a new lifetime', async () => {
    const cache = inFolder();
    let [etag, body, lifetime] = ['"1"', INTEGER, 0];
    const { url, headersSent } = await serve({
      '/a': (response, { headers }) => {
        const isSame = headers['if-none-match'] === etag;
        response
          .writeHead(isSame ? 304 : 200, { etag, 'cache-control': `max-age=${lifetime}` })
          .end(isSame ? undefined : body);
      },
    });
    const load = () => verdicts(`${url}/a`, { cache });
    expect([await load(), await load()]).toEqual([
      [true, false],
      [true, false],
    ]);
    [etag, body] = ['"2"', '{"type":"string"}'];
    expect(await load()).toEqual([false, true]);
    lifetime = 600;
    expect([await load(), await load()]).toEqual([
      [false, true],
      [false, true],
    ]);
    expect(headersSent.map((headers) => headers['if-none-match'])).toEqual([undefined, '"1"', '"1"', '"2"']);
  });

  it('serves offline what it has, redirects too, but not what it was told not to keep', async () => {
    const cache = inFolder();
    const { url, requests } = await serve({
      '/a': redirectTo('b'),
      '/b': INTEGER,
      '/c': withHeaders({ 'cache-control': 'no-store' }),
    });
    for (const path of 'ac') await verdicts(`${url}/${path}`, { cache });
    expect(await verdicts(`${url}/a`, { cache, offline: true })).toEqual([true, false]);
    expect(await failure(`${url}/c`, { cache, offline: true })).toMatch('not in the cache');
    expect(requests).toHaveLength(3);
  });

  it('keeps no secret, and gets over a damaged file and a folder that cannot be made', async () => {
    const cache = inFolder();
    const { url, host } = await serve({
      '/a?token=hunter2': withHeaders({ 'cache-control': 'max-age=600', 'set-cookie': 'hunter2', vary: 'x-key' }),
    });
    const load = (folder) =>
      verdicts(`${url}/a?token=hunter2`, { cache: folder, headers: { [host]: { 'x-key': 'hunter2' } } });
    await load(cache);
    const [file] = readdirSync(cache);
    expect(file + readFileSync(file, 'utf8')).not.toContain('hunter2');
    writeFileSync(file, '{"version":1');
    expect([await load(cache), await load(`${file}/below`)]).toEqual([
      [true, false],
      [true, false],
    ]);
  });
});

describe('credentials', () => {
  it('and headers go to their own host only, also across a redirect', async () => {
    const other = await serve({ '/c': INTEGER });
    const own = await serve({ '/a': { $ref: 'b' }, '/b': redirectTo(`${other.url}/c`) });
    const options = { allowHosts: [other.host], headers: { [own.host]: { 'X-Key': 'k' } } };
    const validator = await loadSchema(`http://me:p%40ss@${own.host}/a`, options);
    const seen = ({ headersSent }) => headersSent.map((headers) => [headers.authorization, headers['x-key']]);
    expect(seen(own)).toEqual(Array(2).fill([`Basic ${btoa('me:p@ss')}`, 'k']));
    expect(seen(other)).toEqual([[undefined, undefined]]);
    expect(JSON.stringify(validator.validate('a'))).not.toContain('p%40ss');
  });

  it('are in no error', async () => {
    const { host } = await serve({ '/a': redirectTo('/gone?sig=hunter2') });
    for (const path of ['none?access_token=hunter2', 'a']) {
      expect(await failure(`http://me:hunter2@${host}/${path}`)).toMatch(/^(?!.*hunter2).*404/s);
    }
    expect(await failure(`http://${host}/a`, { headers: { [host]: { key: 'hunter2\nx' } } })).toMatch(
      /^(?!.*hunter2).*forbids/s,
    );
  });

  it.each([
    ['https://me:p@ss@a.example/s: gone', 'https://***@a.example/s: gone'],
    ['https://TOKEN@a.example/?v=1&private_token=x#/a', 'https://***@a.example/?v=1&private_token=***#/a'],
    ['https://me:p/s#s@a.example/', 'https://***@a.example/'],
    [
      'ssh://git@a.example https://a.example:80/@scope/a?ref=main',
      'ssh://git@a.example https://a.example:80/@scope/a?ref=main',
    ],
  ])('are found in %s', (text, shown) => {
    expect(withoutSecrets(text)).toBe(shown);
  });
});

describe('a proxy', () => {
  it('gets a plain request for HTTP, unless the host is exempt', async () => {
    const origin = await serve({ '/a': { type: 'string' } });
    const proxy = await serve({ [`${origin.url}/a`]: INTEGER });
    const proxyEnv = { HTTP_PROXY: `http://me:pw@${proxy.host}` };
    expect(await verdicts(`${origin.url}/a`, { proxyEnv })).toEqual([true, false]);
    expect(proxy.headersSent).toMatchObject([{ 'proxy-authorization': `Basic ${btoa('me:pw')}` }]);
    expect(await verdicts(`${origin.url}/a`, { proxyEnv: { ...proxyEnv, no_proxy: '127.0.0.1' } })).toEqual([
      false,
      true,
    ]);
  });

  it('is asked for a tunnel for HTTPS, and sees no header of the host', async () => {
    const [origin, proxy, tunnels] = [await serve({}), await serve({}), []];
    proxy.server.on('connect', ({ url, headers }, socket) => {
      tunnels.push([url, headers['x-key']]);
      socket.end('HTTP/1.1 403 Forbidden\r\n\r\n');
    });
    const options = { proxyEnv: { https_proxy: proxy.host }, headers: { [origin.host]: { 'x-key': 'k' } } };
    expect(await failure(`https://${origin.host}/a`, options)).toMatch('403');
    expect(tunnels).toEqual([[origin.host, undefined]]);
  });

  it.each([
    ['*', 'http://a.example', true],
    ['b.example, example', 'http://a.example', true],
    ['.a.example', 'http://a.example', true],
    ['a.example', 'http://nota.example', false],
    ['a.example:80', 'http://a.example', true],
    ['a.example:81', 'http://a.example', false],
    ['192.0.2.0/24', 'http://192.0.2.7', true],
    ['192.0.2.0/30', 'http://192.0.2.7', false],
    ['::1', 'http://[::1]:8080', true],
  ])('with NO_PROXY=%s is passed over for %s: %s', (NO_PROXY, url, isExempt) => {
    expect(proxyFor(new URL(url), { HTTP_PROXY: 'proxy.example', NO_PROXY }) === undefined).toBe(isExempt);
  });
});

it('sends a few requests at a time', async () => {
  let [open, most] = [0, 0];
  const slowly = (response) => {
    most = Math.max(most, ++open);
    setTimeout(() => response.end(INTEGER, () => open--), 5);
  };
  const paths = Array.from({ length: 40 }, (_, index) => `/${index}`);
  const { url } = await serve({
    '/a': { allOf: paths.map(($ref) => ({ $ref })) },
    ...Object.fromEntries(paths.map((path) => [path, slowly])),
  });
  expect(await verdicts(`${url}/a`)).toEqual([true, false]);
  expect(most).toBeLessThanOrEqual(6);
});

it('asks a busy server again, but not for ever', async () => {
  const answers = [
    [429, { 'retry-after': '0' }],
    [503, { 'retry-after': new Date(0).toUTCString() }],
    [200, {}],
  ];
  const { url, requests } = await serve({
    '/a': (response) => response.writeHead(...answers.shift()).end(INTEGER),
    '/never': (response) => response.writeHead(503, { 'retry-after': '0' }).end(),
    '/late': (response) => response.writeHead(429, { 'retry-after': '3600' }).end(),
  });
  expect(await verdicts(`${url}/a`)).toEqual([true, false]);
  expect(await failure(`${url}/never`, { retries: 1 })).toMatch('503');
  expect(await failure(`${url}/late`)).toMatch('wait 3600 s');
  expect(requests).toEqual(['/a', '/a', '/a', '/never', '/never', '/late']);
});

it('follows a redirect to a fragment, and keeps its own where the redirect has none', async () => {
  const { url } = await serve({
    '/part': redirectTo('/moved#/definitions/n'),
    '/moved': redirectTo('/all'),
    '/circle': redirectTo('/circle#/a'),
    '/all': { type: 'string', definitions: { n: { type: 'integer' } } },
  });
  for (const path of ['part', 'moved#/definitions/n']) expect(await verdicts(`${url}/${path}`)).toEqual([true, false]);
  expect(await failure(`${url}/circle`)).toMatch('more than 5 redirects');
});

it('takes gzip within the limit, and no text that is not a schema', async () => {
  const { url } = await serve({
    '/a.json.gz': gzipSync(INTEGER + ' '.repeat(5000)),
    '/text': 'Not signed in',
    '/page': withHeaders({ 'content-type': 'text/html' }, 'Warning: no access <br>'),
  });
  expect(await verdicts(`${url}/a.json.gz`)).toEqual([true, false]);
  expect(await failure(`${url}/a.json.gz`, { maxBytes: 1000 })).toMatch('larger than 1000');
  expect(await failure(`${url}/text`)).toMatch('plain text');
  expect(await failure(`${url}/page`)).toMatch('HTML page');
});

it('finds an escaped path, and what a linked schema refers to', async () => {
  inFolder({ 'lib/my part.json': { $ref: 'n.json' }, 'lib/n.json': INTEGER, '100%25.json': INTEGER });
  symlinkSync('lib/my part.json', 'link.json');
  for (const path of ['./lib/my%20part.json', 'link.json', '100%25.json'])
    expect(await verdicts(path)).toEqual([true, false]);
});

it('finds an international host under either spelling, and keeps its own options from the engine', async () => {
  const options = { schemas: { 'http://xn--bcher-kva.invalid/a': { type: 'integer' } }, allowHosts: [], strict: true };
  expect(await verdicts({ $ref: 'http://bücher.invalid/a' }, options)).toEqual([true, false]);
});
