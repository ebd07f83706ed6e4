import { createHash } from 'node:crypto';
import { deflateRawSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fromFragment, toFragment } from '../src/link';
import { stateOf, VERSION_1 } from './states';

const packed = (text) => `#v1.${deflateRawSync(text).toString('base64url')}`;
const changed = (change) => packed(JSON.stringify({ ...VERSION_1.state, ...change }));

test('a link of version 1 gives its state', async () => {
  expect(await fromFragment(VERSION_1.fragment)).toEqual(VERSION_1.state);
});

test('any text comes back from a link, which needs no escaping', async () => {
  const text = fc.string({ unit: 'binary' });
  const comesBack = fc.asyncProperty(text, text, async (schema, data) => {
    const fragment = await toFragment(stateOf(schema, data));
    expect(fragment).toMatch(/^#v1\.[\w-]+$/);
    expect(await fromFragment(fragment)).toEqual(stateOf(schema, data));
  });
  await fc.assert(comesBack, { seed: 1, numRuns: 50 });
});

test.each([
  ['no version', '#top'],
  ['version 0', VERSION_1.fragment.replace('v1', 'v0')],
  ['no base64', '#v1.%%%'],
  ['half of it', VERSION_1.fragment.slice(0, 60)],
  ['no JSON', packed('{')],
  ['no object', packed('null')],
  ['an unknown draft', changed({ draft: 'constructor' })],
  ['an unknown tab', changed({ tab: 'other' })],
  ['a text that is none', changed({ data: { text: 1, syntax: 'json' } })],
  ['an option that is no boolean', changed({ assertFormats: 'yes' })],
])('a link with %s is damaged', async (_, fragment) => {
  await expect(fromFragment(fragment)).rejects.toThrow('This link is damaged');
});

test('a newer link says so', async () => {
  await expect(fromFragment('#v12.abc')).rejects.toThrow('it has version 12, and this one reads up to version 1');
});

test('too much text is neither packed nor unpacked', async () => {
  const state = stateOf({}, ' '.repeat(8_000_001));
  await expect(toFragment(state)).rejects.toThrow('more than 8 MB');
  await expect(fromFragment(packed(JSON.stringify(state)))).rejects.toThrow('more than 8 MB');
});

test('no link is made that a browser would not open', { tags: 'slow' }, async () => {
  const noise = createHash('shake128', { outputLength: 1_600_000 }).digest('base64');
  await expect(toFragment(stateOf({}, noise))).rejects.toThrow('too long for a link');
});
