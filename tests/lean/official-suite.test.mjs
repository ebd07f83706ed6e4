import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { compile } from 'polyschema';
import { describe, expect, test } from 'vitest';
import { dataFolder } from '../data.mjs';
import { ALL_FEATURES, addingFeatures, LEAN, LEAN_DIALECTS } from './entries.mjs';

const suite = dataFolder('official-suite');
const readJson = (...path) => JSON.parse(readFileSync(join(suite, ...path), 'utf8'));
const retrieve = (uri) => readJson('remotes', uri.replace('http://localhost:1234/', ''));

/** The required and the optional groups of a draft, each with the options that its folder calls for. */
function groupsOf(folder) {
  const files = readdirSync(join(suite, 'tests', folder), { recursive: true }).filter((file) => file.endsWith('.json'));
  return files.flatMap((file) =>
    readJson('tests', folder, file).map((group) => ({
      ...group,
      title: `${file}: ${group.description}`,
      isRequired: !file.startsWith('optional'),
      options: {
        retrieve,
        ...(/^optional.format\W/.test(file) && { assertFormats: true }),
        ...(/^optional.content/.test(file) && { assertContent: true }),
      },
    })),
  );
}

describe.skipIf(!suite).each(['draft4', 'draft6', 'draft7', 'draft2019-09', 'draft2020-12'])('lean %s', (folder) => {
  const name = folder.replace(/-\d+$/, '');
  const lean = (schema, options) => LEAN[name].compile(schema, { ...options, dialects: LEAN_DIALECTS });
  const full = (schema, options) => compile(schema, { ...options, defaultDialect: name, onWarning: false });

  test('gives every verdict with no more than the features that its errors name', () => {
    const needs = new Set();
    for (const { title, schema, tests, options, isRequired } of groupsOf(folder)) {
      const { is } = full(schema, options);
      const { result, added } = addingFeatures((use) => {
        const validator = lean(schema, { ...options, use });
        return tests.map(({ data }) => validator.is(data));
      });
      expect(result, title).toEqual(tests.map(({ data, valid }) => (isRequired ? valid : is(data))));
      for (const feature of added) needs.add(feature);
    }
    expect([...needs]).toEqual(expect.arrayContaining(['loading', 'metaSchemas', 'commonFormats']));
    expect([...needs]).not.toContain('errors');
  });

  test.each(['never', 'always'])("gives the full engine's results with all features (codegen: %s)", (codegen) => {
    const resultsOf = (validator, data) =>
      JSON.stringify([
        validator.validate(data),
        validator.annotate(data).annotations.all(),
        validator.output(data, 'detailed'),
        validator.normalize(data, { defaults: true, coerce: true, removeAdditional: true }),
      ]);
    for (const { title, schema, tests, options } of groupsOf(folder)) {
      const [found, expected] = [
        lean(schema, { ...options, codegen, onWarning: false, use: ALL_FEATURES }),
        full(schema, { ...options, codegen }),
      ].map((validator) => tests.map(({ data }) => resultsOf(validator, data)));
      expect(found, title).toEqual(expected);
    }
  });
});
