// Jest gives a test a realm of its own, so what Node's modules return or throw is foreign to it. It also has no `import()`.
const { once } = require('node:events');
const { writeFileSync } = require('node:fs');
const { createServer } = require('node:http');
const { pathToFileURL } = require('node:url');
const { gzipSync } = require('node:zlib');
const { loadSchema, readDocuments, uriResolver } = require('polyschema/node');

const ROUTES = {
  '/order.json': '{ "properties": { "count": { "$ref": "count.yaml" } } }',
  '/count.yaml': 'type: integer\nminimum: 1\n',
  '/large.json.gz': gzipSync(`{}${' '.repeat(5000)}`),
};
const requests = [];
const server = createServer(({ url }, response) => {
  requests.push(url);
  const body = ROUTES[new URL(url, origin).pathname];
  if (body) response.writeHead(200, { 'cache-control': 'max-age=600', connection: 'close' }).end(body);
  else response.destroy();
});
let origin;

beforeAll(async () => {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  origin = `http://127.0.0.1:${server.address().port}`;
});
afterAll(() => server.close().closeAllConnections());

test.each([
  ['a.yaml', 'day: 2024-02-01\nsizes: [1, 2]\n'],
  ['a.json5', "{ day: '2024-02-01', sizes: [1, 2,] }"],
  ['a.jsonc', '// note\n{ "day": "2024-02-01", "sizes": [1, 2,] }'],
  ['a.toml', 'day = 2024-02-01\nsizes = [1, 2]\n'],
  ['a.md', '---\nday: 2024-02-01\nsizes: [1, 2]\n---\nText\n'],
  ['a.json.gz', gzipSync('{ "day": "2024-02-01", "sizes": [1, 2] }')],
])('reads %s', async (name, content) => {
  writeFileSync(name, content);
  expect((await readDocuments(name)).map(({ value }) => value)).toEqual([{ day: '2024-02-01', sizes: [1, 2] }]);
});

test.each([
  ['bad.yaml', 'a: 1\nb: c: d\n'],
  ['bad.json5', '{\n?}'],
  ['bad.jsonc', '{\n?}'],
  ['bad.toml', 'a = 1\nb = ?\n'],
])('finds the mistake in %s', async (name, content) => {
  writeFileSync(name, content);
  await expect(readDocuments(name)).rejects.toMatchObject({ code: 'syntax-error', position: { line: 2 } });
});

test('loads a schema by its file URL, and says when there is none', async () => {
  writeFileSync('count.yaml', ROUTES['/count.yaml']);
  expect([1, 0].map((await loadSchema(pathToFileURL('count.yaml'))).is)).toEqual([true, false]);
  await expect(readDocuments('none.json')).rejects.toThrow('There is no such file');
});

test.each([
  ['a server', () => ({})],
  ['a server into the cache', () => ({ cache: 'cache' })],
  ['the cache', () => ({ cache: 'cache', offline: true })],
])('loads a schema from %s', async (_, options) => {
  const order = await loadSchema(`${origin}/order.json`, options());
  expect(order.validate({ count: 0 }).errors.map(({ message }) => message)).toEqual(['must be at least 1, but is 0']);
});

test('loads a schema through a proxy', async () => {
  const count = await loadSchema(`${origin}/count.yaml`, { proxyEnv: { HTTP_PROXY: origin } });
  expect([1, 0].map(count.is)).toEqual([true, false]);
  // A proxy is asked for the whole URL.
  expect(requests.at(-1)).toBe(`${origin}/count.yaml`);
});

test('says why a request failed', async () => {
  await expect(loadSchema(`${origin}/large.json.gz`, { maxBytes: 1000 })).rejects.toThrow('larger than 1000 bytes');
  await expect(loadSchema(`${origin}/cut.json`)).rejects.toThrow('The request failed: other side closed');
});

test('normalises an international host', () => {
  const parts = uriResolver.parse('http://bücher.example/a');
  // Only `uri-js` gives parts, so this shows that it was found.
  expect(parts.path).toBe('/a');
  expect(uriResolver.serialize(parts)).toBe('http://xn--bcher-kva.example/a');
});
