import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { loadAndValidate, loadSchema, schemaOfResponse } from 'polyschema/node';
import { describe, expect, it } from 'vitest';
import { inFolder, redirectTo, serve } from './helpers';

const verdicts = async (source, options) => [1, 'a'].map((await loadSchema(source, options)).is);
const failure = (source, options) => loadSchema(source, options).catch((error) => error.message);
const INTEGER = { type: 'integer' };

describe('local schemas', () => {
  it('come from an object, a text, a path or a file: URL', async () => {
    const folder = inFolder({
      'my #1/a.yaml': '$ref: ../b.json\ndefinitions: {c: {type: integer}}',
      'b.json': INTEGER,
    });
    const url = pathToFileURL(join(folder, 'my #1/a.yaml'));
    const texts = ['{"$ref": "b.json"}', 'type: integer'];
    for (const source of [{ $ref: 'b.json' }, ...texts, 'my #1/a.yaml', 'my #1/a.yaml#/definitions/c', url, url.href]) {
      expect(await verdicts(source)).toEqual([true, false]);
    }
  });

  it('find the file beside them though their $id is a web address, in a cycle too', async () => {
    inFolder({
      'a.json': { $id: 'https://example.invalid/a.json', allOf: [{ $ref: 'parts/b' }] },
      'parts/b.yaml': '{$id: "https://example.invalid/parts/b", type: integer, items: {$ref: ../a.json}}',
    });
    expect(await verdicts('a.json')).toEqual([true, false]);
  });

  it('are read from a mapped folder, and never from outside it', async () => {
    inFolder({ 'schemas/a b.json': { $ref: '/v1/c.json' }, 'schemas/c.json': INTEGER, 'outside.json': {} });
    const map = { 'https://example.invalid/v1': 'schemas' };
    expect(await verdicts({ $ref: 'https://example.invalid/v1/a%20b.json' }, { map })).toEqual([true, false]);
    expect(await failure({ $ref: 'https://example.invalid/v1/..%2Foutside.json' }, { map })).toMatch('names no file');
    expect(await failure({ $ref: 'https://example.invalid/v1c.json' }, { map })).toMatch('network is off');
  });

  it('are all checked in the one call that validates', async () => {
    inFolder({ 'a.json': { $ref: 'b.json' }, 'b.json': { ...INTEGER, title: 5 } });
    await expect(loadAndValidate('a.json', 1)).rejects.toThrow(/b\.json#\/title/);
    expect(await loadAndValidate('a.json', 'a', { checkSchemas: false })).toMatchObject({ valid: false });
  });

  it('can be turned off, or come from a loader of your own', async () => {
    const folder = inFolder({ 'b.json': INTEGER, 'two.yaml': '{}\n---\n{}' });
    expect(await failure({ $ref: pathToFileURL(join(folder, 'b.json')).href }, { files: false })).toMatch('turned off');
    expect(await failure('two.yaml')).toMatch('one document');
    const loader = async (uri) => (uri === 'db:one' ? INTEGER : undefined);
    expect(await verdicts({ allOf: [{ $ref: 'db:one' }, { $ref: 'b.json' }] }, { loader })).toEqual([true, false]);
  });
});

describe('the network', () => {
  it('gives each document once, and in parallel', async () => {
    const waiting = [];
    const whenBothAreAsked = (response) => {
      if (waiting.push(response) === 2) for (const one of waiting) one.end('{"$ref": "d"}');
    };
    const { url, requests } = await serve({
      '/a': { allOf: [{ $ref: 'b' }, { $ref: 'c' }, { $ref: 'b#' }] },
      '/b': whenBothAreAsked,
      '/c': whenBothAreAsked,
      '/d': 'type: integer',
    });
    expect(await verdicts(`${url}/a`)).toEqual([true, false]);
    expect(requests.sort()).toEqual(['/a', '/b', '/c', '/d']);
  });

  it('is off unless the host is allowed', async () => {
    const { url, host, requests } = await serve({ '/a': INTEGER });
    expect(await failure({ $ref: `${url}/a` })).toMatch(`--allow-host ${host}`);
    expect(await failure({ $ref: `${url}/a` }, { allowHosts: ['*.invalid', '127.0.0.1:1'] })).toMatch('is off');
    expect(requests).toEqual([]);
    for (const allowed of [host, '127.0.0.1', '*']) {
      expect(await verdicts({ $ref: `${url}/a` }, { allowHosts: [allowed] })).toEqual([true, false]);
    }
  });

  it('has each redirect checked, and takes its end as the base', async () => {
    const other = await serve({ '/new/a': { $ref: 'b' }, '/new/b': INTEGER });
    const { url } = await serve({ '/a': redirectTo(`${other.url}/new/a`) });
    expect(await failure(`${url}/a`)).toMatch(`--allow-host ${other.host}`);
    expect(other.requests).toEqual([]);
    expect(await verdicts(`${url}/a`, { allowHosts: [other.host] })).toEqual([true, false]);
  });

  it('never leads to a local file', async () => {
    const file = pathToFileURL(join(inFolder({ 'b.json': INTEGER }), 'b.json')).href;
    const { url } = await serve({
      '/direct': { $ref: file },
      '/by-id': { $id: `${file}x`, allOf: [{ $ref: 'b.json' }] },
      '/as-dialect': { $schema: file },
      '/redirect': redirectTo(file),
    });
    for (const path of ['direct', 'by-id', 'as-dialect']) {
      expect(await failure(`${url}/${path}`)).toMatch('cannot read a local file');
    }
    expect(await failure(`${url}/redirect`)).toMatch('not a safe web address');
  });

  const zipped = (response) => response.writeHead(200, { 'content-encoding': 'gzip' }).end(gzipSync(' '.repeat(1e5)));
  it.each([
    ['a 404', (response) => response.writeHead(404).end(), '404 Not Found'],
    ['a web page', '\n<!doctype html><title>Sign in</title>', 'HTML page'],
    ['broken JSON', '{"type":', 'line 1, column 9'],
    ['a hung server', () => {}, 'within 0.2 s', { timeout: 200 }],
    ['a body that never ends', (response) => response.write('{'), 'within 0.2 s', { timeout: 200 }],
    ['a lost connection', (response) => response.destroy(), 'request failed'],
    ['a large answer', zipped, 'larger than 1000 bytes', { maxBytes: 1000 }],
    ['a circle of redirects', redirectTo('b'), 'more than 5 redirects'],
  ])('names the URL and the reference for %s', async (_, answer, reason, options = {}) => {
    const { url, host } = await serve({ '/b': answer });
    const message = await failure({ items: { $ref: 'b' } }, { baseUri: `${url}/a`, allowHosts: [host], ...options });
    for (const part of [`${url}/b`, `${url}/a#/items/$ref`, reason]) expect(message).toContain(part);
  });

  it('gives only so many documents', async () => {
    const { url } = await serve({ '/1': { $ref: '2' }, '/2': { $ref: '3' }, '/3': {} });
    expect(await failure(`${url}/1`, { limits: { maxDocuments: 2 } })).toMatch('limits.maxDocuments');
  });
});

it.each([
  [{ link: '<a,b.json>; rel="describedby"' }, 'https://example.invalid/v1/a,b.json'],
  [
    { Link: '</n>; title="a, <b>; rel=describedby"; rel=next, </s#/a>; REL="help DescribedBy"' },
    'https://example.invalid/s#/a',
  ],
  [{ link: '</page>; rel=describedby; type="text/html", </s>; rel=describedby' }, 'https://example.invalid/s'],
  [{ 'content-type': 'application/json; charset=utf-8; schema="urn:a urn:b"' }, 'urn:a'],
  [{ link: '</s>; rel=describedby; anchor="/other"' }, undefined],
  [{ link: '<file:///schema.json>; rel=describedby' }, undefined],
  [{}, undefined],
])('finds the schema of a response with %j', (headers, expected) => {
  const url = 'https://example.invalid/v1/pets';
  expect(schemaOfResponse({ headers: new Headers(headers), url })).toBe(expected);
  expect(schemaOfResponse({ headers }, url)).toBe(expected);
});
