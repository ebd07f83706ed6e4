import { draft3 } from '@polyschema/draft3';
import { bundle, migrate, describe as outline } from '@polyschema/tools';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { caseCount } from '../../../../tests/quick.mjs';
import { createEngine, D4, D2020, expectVerdicts, failsWith, verdictsAlone } from '../support';

const $schema = draft3.uri;

describe('from draft 3', () => {
  it('moves the flags into a list, and renames the rest', () => {
    const properties = {
      a: { type: ['null', { divisibleBy: 2 }], required: true },
      b: { $ref: '#/properties/a', required: false },
      c: { type: 'any', disallow: 'string', extends: { format: 'ip-address' } },
    };
    expect(migrate({ $schema, properties, dependencies: { a: 'c', b: [] } }, { to: 'draft4' })).toEqual({
      notes: [],
      schema: {
        $schema: D4,
        properties: {
          a: { anyOf: [{ type: 'null' }, { multipleOf: 2 }] },
          b: { $ref: '#/properties/a' },
          c: { not: { type: 'string' }, allOf: [{ format: 'ipv4' }] },
        },
        dependencies: { a: ['c'] },
        required: ['a', 'b'],
      },
    });
  });

  it('keeps what formats check, or says that it cannot', () => {
    const items = [{ format: 'time', pattern: '^0' }, { format: 'color' }];
    const { schema, notes } = migrate({ $schema, items }, { to: 'draft7' });
    expectVerdicts(schema, { valid: [['08:30:00']], invalid: [['18:30:00'], ['08:30:00Z']] });
    expect(notes).toMatchObject([{ code: 'format-not-asserted', place: { pointer: '/items/1/format' } }]);
  });

  const names = fc.constantFrom('any', 'null', 'integer', 'number', 'string', 'array', 'object');
  const { schema } = fc.letrec((tie) => {
    const sub = fc.oneof({ maxDepth: 3 }, fc.constant({}), tie('schema'));
    const union = fc.oneof(names, fc.array(fc.oneof(names, sub), { maxLength: 2 }));
    const keywords = {
      type: union,
      disallow: union,
      extends: fc.oneof(sub, fc.array(sub, { maxLength: 2 })),
      required: fc.boolean(),
      divisibleBy: fc.constant(2),
      properties: fc.record({ a: fc.oneof(sub, fc.record({ $ref: fc.constant('#'), required: fc.boolean() })) }),
      dependencies: fc.record({ b: fc.oneof(fc.constantFrom('a', ['a'], []), sub) }),
      items: fc.array(sub, { maxLength: 1 }),
      additionalItems: fc.oneof(fc.boolean(), sub),
      not: fc.constant({}),
    };
    const one = fc.oneof(...Object.entries(keywords).map(([name, value]) => fc.tuple(fc.constant(name), value)));
    return { schema: fc.array(one, { maxLength: 3 }).map(Object.fromEntries) };
  });
  const values = [null, 1, 2, 'a', [], [1], [2, 'a'], {}, { a: 1 }, { b: 1 }, { a: {}, b: 1 }, { a: { a: 2 } }];

  it.each(['draft4', 'draft2020', 'v1'])('keeps the verdicts of random schemas in %s', (to) => {
    const property = fc.property(schema, (keywords) => {
      const result = migrate({ $schema, ...keywords }, { to }).schema;
      expect(verdictsAlone(result, values)).toEqual(verdictsAlone({ $schema, ...keywords }, values));
      expect(createEngine().check(result).errors).toEqual([]);
    });
    fc.assert(property, { seed: 3, numRuns: caseCount(150) });
  });
});

it('bundles a part of a draft 3 document in draft 3', () => {
  const engine = createEngine({ schemas: { 'urn:old': { $schema, definitions: { even: { divisibleBy: 2 } } } } });
  expectVerdicts(bundle('urn:old#/definitions/even', { engine }).schema, { valid: [2], invalid: [3] });
});

it('describes the flags of draft 3', () => {
  expect(outline({ $schema, properties: { a: { type: 'number', divisibleBy: 2, required: true } } })).toMatch(
    /: object\n +a \(required\): number, multiple of 2\n$/,
  );
});

describe('to v1', () => {
  it('says that formats are now checked, and sets an unknown one aside', () => {
    const { schema, notes } = migrate({ $schema: D2020, format: 'date', not: { format: 'postcode' } }, { to: 'v1' });
    expect(schema).toMatchObject({ format: 'date', not: { 'x-format': 'postcode' } });
    expect(notes.map(({ code }) => code)).toEqual(['keyword-set-aside', 'format-asserted']);
  });

  it('refuses a dynamic reference into another resource', () => {
    const schema = {
      $schema: D2020,
      $dynamicRef: 'urn:list#item',
      $defs: { list: { $id: 'urn:list', $dynamicAnchor: 'item' } },
    };
    expect(() => migrate(schema, { to: 'v1' })).toThrow(failsWith('cannot-rewrite', /cannot name a resource/));
  });
});
