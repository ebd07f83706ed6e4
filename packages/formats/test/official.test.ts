import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as formats from '@polyschema/formats';
import { describe, expect, test } from 'vitest';
import { dataFolder } from '../../../tests/data.mjs';

const suite = dataFolder('official-suite');
const tables = {
  draft4: formats.draft4Formats,
  draft6: formats.draft6Formats,
  draft7: formats.draft7Formats,
  'draft2019-09': formats.draft2019Formats,
  'draft2020-12': formats.draft2020Formats,
};

const casesOf = (file) =>
  JSON.parse(readFileSync(file, 'utf8')).flatMap(({ schema, tests }) => tests.map((each) => ({ schema, ...each })));

function expectVerdicts(cases, accepts) {
  expect(cases.length).toBeGreaterThan(0);
  const wrong = cases.filter(
    ({ schema, data, valid }) => (typeof data !== 'string' || accepts(schema, data)) !== valid,
  );
  expect(wrong).toEqual([]);
}

describe.skipIf(!suite)('the official suite', () => {
  test.each(Object.keys(tables))('formats of %s', (draft) => {
    const folder = join(suite, 'tests', draft, 'optional/format');
    const cases = readdirSync(folder).flatMap((file) => casesOf(join(folder, file)));
    expectVerdicts(cases, ({ format }, text) => tables[draft][format]?.(text) ?? true);
  });

  test.each(Object.keys(tables))('each pattern that %s must run is a regex', (draft) => {
    const patterns = casesOf(join(suite, 'tests', draft, 'optional/ecmascript-regex.json')).flatMap(
      ({ schema }) => schema.pattern ?? Object.keys(schema.patternProperties ?? {}),
    );
    expect(patterns.length).toBeGreaterThan(0);
    expect(patterns.filter((pattern) => !tables[draft].regex(pattern))).toEqual([]);
  });

  test('content of draft7', () => {
    expectVerdicts(casesOf(join(suite, 'tests/draft7/optional/content.json')), (schema, text) => {
      const decoded = formats.contentEncodings[schema.contentEncoding ?? 'binary'](text);
      if (decoded === undefined) return false;
      return !schema.contentMediaType || formats.contentMediaTypes[schema.contentMediaType](decoded) !== undefined;
    });
  });
});
