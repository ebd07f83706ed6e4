import { ExactNumber } from '@polyschema/core';
import { bundle, combine, describe, diagram, migrate, prune, view } from '@polyschema/tools';
import { expect, test } from 'vitest';
import { D4 } from './support';

test.each([2n ** 63n - 1n, new ExactNumber('9223372036854775807')])('the tools keep every digit of %s', (limit) => {
  const schema = { $schema: D4, maximum: limit, exclusiveMaximum: true, enum: [limit], definitions: { unused: {} } };
  expect(bundle(schema).schema.maximum).toBe(limit);
  expect(prune(schema).enum[0]).toBe(limit);
  expect(combine('anyOf', [schema]).anyOf[0].maximum).toBe(limit);
  const migrated = migrate(schema, { to: 'draft2020' }).schema;
  expect(migrated.exclusiveMaximum).toBe(limit);
  for (const text of [describe(schema), describe(migrated)])
    expect(text).toContain('9223372036854775807, < 9223372036854775807');
  expect(
    view({ enum: [limit] })
      .toText()
      .replace(/\s/g, ''),
  ).toBe('{"enum":[9223372036854775807]}');
  expect(diagram({ properties: { id: { maximum: limit } } })).toContain('9223372036854775807');
});
