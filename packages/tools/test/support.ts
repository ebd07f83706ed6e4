import { createEngine as createCoreEngine } from '@polyschema/core';
import { dialects } from '@polyschema/dialects';
import { draft4 } from '@polyschema/draft4';
import { draft6 } from '@polyschema/draft6';
import { draft7 } from '@polyschema/draft7';
import { draft2019 } from '@polyschema/draft2019';
import { draft2020 } from '@polyschema/draft2020';
import { expect } from 'vitest';

export const drafts = [draft4, draft6, draft7, draft2019, draft2020];
export const [D4, D6, D7, D2019, D2020] = drafts.map(({ uri }) => uri);

export const createEngine = (options = {}) => createCoreEngine({ dialects, defaultDialect: draft7, ...options });

/** Any attempt to change the value then throws. */
export function frozen(value) {
  if (typeof value === 'object' && value !== null) for (const part of Object.values(Object.freeze(value))) frozen(part);
  return value;
}

/** The verdicts of a schema, after a trip through JSON text, in an engine that knows no other document. */
export function verdictsAlone(schema, values, options = {}) {
  const validator = createEngine(options).compile(JSON.parse(JSON.stringify(schema)));
  return values.map((value) => validator.is(value));
}

export function expectVerdicts(schema, { valid, invalid }, options = {}) {
  expect(verdictsAlone(schema, valid, options)).toEqual(valid.map(() => true));
  expect(verdictsAlone(schema, invalid, options)).toEqual(invalid.map(() => false));
}

export const failsWith = (code, message) =>
  expect.objectContaining({ name: 'SchemaError', code, message: expect.stringMatching(message) });
