// The built package in a browser bundle. Sizes do not depend on the machine, so each is held to what has been reached.
import { expect, test } from 'vitest';
import { bundle, leanWith } from '../../bench/lib/bundles.mjs';

test.each([
  ['lean', 20_000, leanWith()],
  ['lean with errors', 41_200, leanWith('errors')],
  ['lean with errors, commonFormats and codegen', 54_100, leanWith('errors', 'commonFormats', 'codegen')],
  ['with every feature', 105_600, "export { compile } from 'polyschema/draft7';"],
])('draft 7, %s, is at most %i bytes gzipped', async (_, most, program) => {
  const { gzipped, warnings } = await bundle(program);
  expect(warnings).toEqual([]);
  expect(gzipped).toBeLessThanOrEqual(most);
  expect(gzipped, 'It has become smaller: lower the limit').toBeGreaterThan(most - 1000);
});

test('only a bundle with codegen can generate code', async () => {
  const generates = async (...features) => /new Function\b/.test((await bundle(leanWith(...features))).text);
  expect(await generates('errors', 'annotations', 'normalizing', 'modes')).toBe(false);
  expect(await generates('codegen')).toBe(true);
});
