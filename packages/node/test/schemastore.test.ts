import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readDocuments } from '@polyschema/node';
import { createEngine, draft4, draft7, pickKeywords } from 'polyschema';
import { beforeAll, describe, expect, it } from 'vitest';
import { dataFolder } from '../../../tests/data.mjs';

const root = dataFolder('schemastore');
const LABELS = { test: true, negative_test: false };

async function readCases() {
  const cases = [];
  for (const [folder, label] of Object.entries(LABELS)) {
    for (const schema of readdirSync(join(root, folder))) {
      for (const name of readdirSync(join(root, folder, schema))) {
        const file = `${folder}/${schema}/${name}`;
        cases.push({ file, schema, label, documents: await readDocuments(join(root, file)) });
      }
    }
  }
  return cases;
}

function readSchema(name) {
  return JSON.parse(readFileSync(join(root, 'schemas', `${name}.json`), 'utf8'));
}

/** A reference to another of SchemaStore's schemas ends in its file name, with or without the extension. */
function retrieve(uri) {
  return readSchema(/([^/]*?)(?:\.json)?$/.exec(uri)[1]);
}

function judge(cases, options) {
  const validators = new Map();
  const failures = [];
  for (const name of new Set(cases.map(({ schema }) => schema))) {
    try {
      validators.set(name, createEngine({ ...options, retrieve }).compile(`https://json.schemastore.org/${name}.json`));
    } catch (error) {
      failures.push(`${name}: ${error.message}`);
    }
  }
  const differences = cases.filter(
    ({ schema, label, documents }) =>
      validators.has(schema) && documents.every(({ value }) => validators.get(schema).is(value)) !== label,
  );
  return { compiled: validators.size, failures, differences };
}

describe.skipIf(!root)('SchemaStore', () => {
  const cases = [];
  beforeAll(async () => {
    cases.push(...(await readCases()));
  });

  it('has every file read, with a place for every value', () => {
    expect(cases).toHaveLength(1421);
    const lacksPlace = (value, outline) =>
      !outline ||
      (typeof value === 'object' &&
        Object.entries(value ?? {}).some(([key, part]) => lacksPlace(part, outline.parts.get(key))));
    const lacking = cases.filter(({ documents }) => documents.some(({ value, outline }) => lacksPlace(value, outline)));
    expect(lacking.map(({ file }) => file)).toEqual([]);
  });

  describe.each([{ refSiblings: false }, { refSiblings: true }])('with %o', (options) => {
    const outcome = {};
    beforeAll(() => {
      Object.assign(outcome, judge(cases, options));
    });

    it('compiles all 307 schemas', () => {
      expect(outcome.failures).toEqual([]);
      expect(outcome.compiled).toBe(307);
    });

    it('differs from a label only where a draft-04 schema counts on "const", which that draft lacks', () => {
      const { differences } = outcome;
      expect(differences).toHaveLength(26);
      for (const { schema } of differences) expect(readSchema(schema).$schema).toBe(draft4.uri);
      const withConst = judge(differences, { ...options, keywords: pickKeywords(draft7, ['const']) });
      expect(withConst).toMatchObject({ failures: [], differences: [] });
    });
  });
});
