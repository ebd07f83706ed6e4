import { compile as compileDraft7 } from '@polyschema/draft7';
import fc from 'fast-check';
import { compile, createEngine, draft4, LimitError, SchemaError } from 'polyschema';
import { describe, expect, test } from 'vitest';
import { runs } from '../../../../tests/properties/arbitraries';
import { BACK_ENDS, DRAFT4, DRAFT7, DRAFT2020, emitted, thrownBy, verdict } from '../helpers';

const A = 'https://example.com/schemas/a.json';
const B = 'https://example.com/schemas/b.json';

describe('dialects', () => {
  const bounded = { maximum: 5, exclusiveMaximum: true };

  test.each([DRAFT4, DRAFT4.slice(0, -1), DRAFT4.replace('http', 'https')])('%s is draft 4', ($schema) => {
    expect(verdict({ $schema, ...bounded }, 5)).toBe(false);
  });

  test('each document has its own', () => {
    expect(
      verdict({ $schema: DRAFT7, items: { $ref: B } }, [5], { schemas: { [B]: { $schema: DRAFT4, ...bounded } } }),
    ).toBe(false);
  });

  test('an embedded resource has its own', () => {
    expect(verdict({ $schema: DRAFT2020, $ref: B, $defs: { old: { $schema: DRAFT4, id: B, ...bounded } } }, 5)).toBe(
      false,
    );
  });

  test.each([draft4, DRAFT4, 'draft4'])('the versionless URI means the default', (defaultDialect) => {
    expect(verdict({ $schema: 'http://json-schema.org/schema#', ...bounded }, 5, { defaultDialect })).toBe(false);
  });

  test('an unknown one lists those that are known, and names the package of an official draft', () => {
    const error = thrownBy(() => compileDraft7({ $schema: DRAFT2020 }));
    expect(error).toMatchObject({ code: 'unknown-dialect', location: '#/$schema' });
    expect(error.message).toMatch(
      /@polyschema\/draft2020.*Known dialects: http:\/\/json-schema.org\/draft-07\/schema#/,
    );
    expect(() => compileDraft7({ $ref: B }, { schemas: { [B]: { $schema: DRAFT4 } } })).toThrow('@polyschema/draft4');
  });
});

describe('the registry', () => {
  test('takes documents in any order, a meta-schema after its schemas too', () => {
    const engine = createEngine().add({ $schema: 'https://example.com/meta', $id: A, $ref: 'b.json#count' });
    engine
      .add({ $id: B, definitions: { count: { $id: '#count', type: 'integer' } } })
      .add({ $schema: DRAFT2020, $id: 'https://example.com/meta' });
    expect([1, 1.5].map((data) => engine.compile(A).is(data))).toEqual([true, false]);
  });

  test('knows a document under its retrieval URI and its own, and resolves against its own', () => {
    const engine = createEngine({ schemas: [{ $id: B, type: 'null' }] }).add(
      { $id: A, items: { $ref: 'b.json' } },
      'file:///tmp/a.json',
    );
    for (const uri of [A, `${A}#`, 'file:///tmp/a.json', 'HTTPS://EXAMPLE.com:443/x/../schemas/a.json'])
      expect(engine.compile(uri).is([1])).toBe(false);
  });

  test('takes relative names', () => {
    const engine = createEngine({
      schemas: { 'shared/id.json': { type: 'integer' }, 'api/user.json': { $ref: '../shared/id.json#' } },
    });
    expect(engine.compile('api/user.json').is('x')).toBe(false);
    expect(engine.compile({ $ref: 'id.json' }, { baseUri: 'shared/here.json' }).is(1)).toBe(true);
  });

  test('takes the same document twice, but not two under one URI, and then keeps nothing of the second', () => {
    const engine = createEngine().add({ $id: A, type: 'null' }).add({ type: 'null', $id: A });
    expect(thrownBy(() => engine.add({ $id: B, items: { $id: A } }))).toMatchObject({
      code: 'duplicate-uri',
      location: `${B}#/items`,
    });
    expect(() => engine.compile(B)).toThrow(/no schema is known/);
    expect(() => engine.add({ type: 'null' })).toThrow(/needs a URI/);
  });

  test('asks retrieve once for each document that is reached', () => {
    const asked = [];
    const retrieve = (uri) => asked.push(uri) && { definitions: { x: { type: 'null' } } };
    compile(
      { items: [{ $ref: `${A}#/definitions/x` }, { $ref: A }], definitions: { unused: { $ref: B } } },
      { retrieve },
    );
    expect(asked).toEqual([A]);
  });

  test('hides the siblings of $ref in draft 7, unless told not to', () => {
    const schema = { $ref: '#/definitions/any', type: 'string', definitions: { any: {} } };
    expect([verdict(schema, 1), verdict(schema, 1, { refSiblings: true })]).toEqual([true, false]);
  });
});

describe('a schema that cannot work', () => {
  test.each([
    [{ properties: { a: { $ref: '#/definitions/b' } } }, 'unresolved-reference', '/properties/a/$ref'],
    [{ not: { $ref: '#name' } }, 'unresolved-reference', '/not/$ref'],
    [{ $ref: '#/constructor' }, 'unresolved-reference', '/$ref'],
    [{ $ref: '#' }, 'reference-loop', '/$ref'],
    [{ items: { anyOf: [{ type: 'null' }, { $ref: '#/items' }] } }, 'reference-loop', '/items/anyOf/1/$ref'],
    [{ items: { minLength: -1 } }, 'invalid-keyword-value', '/items/minLength'],
    [{ type: 'text' }, 'invalid-keyword-value', '/type'],
    [{ required: 'id' }, 'invalid-keyword-value', '/required'],
    [{ exclusiveMaximum: true }, 'invalid-keyword-value', '/exclusiveMaximum'],
    [{ multipleOf: 0 }, 'invalid-keyword-value', '/multipleOf'],
    [{ anyOf: [] }, 'invalid-keyword-value', '/anyOf'],
    [{ $schema: DRAFT2020, items: [{}] }, 'invalid-keyword-value', '/items'],
    [{ properties: { a: 'string' } }, 'invalid-schema', '/properties/a'],
    [null, 'invalid-schema', ''],
    [{ patternProperties: { '(': {} } }, 'invalid-pattern', '/patternProperties'],
  ])('%j is a %s', (schema, code, pointer) => {
    const error = thrownBy(() => compile(schema));
    expect(error).toBeInstanceOf(SchemaError);
    expect(error).toMatchObject({ code, place: { pointer } });
  });

  test.each(BACK_ENDS)('a loop behind a condition throws when data gets there (codegen: %s)', (codegen) => {
    const definitions = { loop: { allOf: [{ $ref: '#/definitions/loop' }] } };
    const schema = { if: { type: 'string' }, then: { $ref: '#/definitions/loop' }, definitions };
    const validator = compile(schema, { codegen });
    for (const { is } of [validator, emitted(validator)]) {
      expect(is(1)).toBe(true);
      expect(thrownBy(() => is('a'))).toMatchObject({
        code: 'reference-loop',
        location: '#/definitions/loop/allOf/0/$ref',
      });
    }
    expect(createEngine().check(schema).errors).toMatchObject([{ code: 'reference-loop' }]);
    expect(() => compile({ ...schema, items: { $ref: '#/definitions/loop' } })).toThrow(/without consuming/);
    expect(() => compile({ if: true, then: { $ref: '#' } })).toThrow(/without consuming/);
  });

  test('any JSON as a schema compiles and runs, or gives one of our exceptions', () => {
    const names = [...new Set(createEngine().dialects.flatMap(({ keywords }) => [...keywords.keys()]))];
    const { value } = fc.letrec((tie) => ({
      value: fc.oneof(
        { maxDepth: 3 },
        fc.constantFrom(null, true, -1, 2, 'a', '#', '#/%', '#a', 'urn:', 'http://[', '//\ud800', 'string', undefined),
        fc.array(tie('value'), { maxLength: 2 }),
        tie('object'),
      ),
      object: fc.dictionary(fc.constantFrom(...names, '$schema'), tie('value'), { maxKeys: 3 }),
    }));
    const check = (schema, defaultDialect) => {
      try {
        const engine = createEngine({ defaultDialect, codegen: 'always', assertContent: true });
        engine.check(schema);
        for (const data of [{ a: [1] }, ['a'], 'a', 1]) engine.compile(schema).output(data, 'verbose');
      } catch (error) {
        if (!(error instanceof SchemaError || error instanceof LimitError) || error.code === 'keyword-threw')
          throw error;
      }
    };
    const schema = fc.dictionary(fc.constantFrom(...names), value, { maxKeys: 3 });
    fc.assert(fc.property(schema, fc.constantFrom(...createEngine().dialects), check), runs(500));
  });
});

describe('check', () => {
  test('reports blemishes that compile, in every document that is reached', () => {
    const engine = createEngine({ schemas: { [B]: { $schema: DRAFT4, required: [] } } });
    const schema = { $id: A, enum: [1, 1], examples: 1, items: { $ref: B }, definitions: { unused: { pattern: '(' } } };
    expect(engine.compile(schema).is(1)).toBe(true);
    expect(
      engine
        .check(schema)
        .errors.map((error) => error.document + error.instanceLocation)
        .sort(),
    ).toEqual([`${A}/definitions/unused/pattern`, `${A}/enum`, `${A}/examples`, `${B}/required`]);
    expect(thrownBy(() => engine.compile(schema, { checkSchemas: true })).errors).toHaveLength(4);
  });

  test('reports a malformed value once, and a dangling reference', () => {
    const { errors } = createEngine().check({ minLength: 'x', not: { $ref: B } });
    expect(errors.map(({ code, instanceLocation }) => [code, instanceLocation])).toEqual([
      ['wrong-type', '/minLength'],
      ['unresolved-reference', '/not/$ref'],
    ]);
  });

  test('holds an embedded resource to its own meta-schema', () => {
    const schema = (exclusiveMaximum) => ({
      $schema: DRAFT2020,
      $defs: { old: { $schema: DRAFT4, id: B, maximum: 1, exclusiveMaximum } },
    });
    expect(createEngine().check(schema(true))).toEqual({ valid: true, errors: [] });
    expect(createEngine().check(schema(1)).errors).toMatchObject([{ instanceLocation: '/$defs/old/exclusiveMaximum' }]);
  });
});

describe('load', () => {
  test('fetches each document once and side by side, meta-schemas too', async () => {
    const meta = 'https://example.com/meta';
    const documents = {
      [A]: { items: [{ $ref: 'b.json' }, { $ref: 'c.json' }, { $ref: 'b.json' }] },
      [B]: { $schema: meta, type: 'null' },
      [meta]: { $schema: DRAFT7 },
    };
    const events = [];
    const loader = async (uri) => {
      events.push(uri.split('/').at(-1));
      await Promise.resolve();
      events.push('done');
      return documents[uri] ?? { $ref: 'a.json#/items/0' };
    };
    const engine = createEngine({ loader });
    const [validator] = await Promise.all([engine.load(A), engine.load(A)]);
    expect(events).toEqual(['a.json', 'done', 'b.json', 'c.json', 'done', 'done', 'meta', 'done']);
    expect([validator.is([null, null]), validator.is([null, 1])]).toEqual([true, false]);
  });

  test('names the URI and the reference that led there', async () => {
    const loader = () => Promise.reject(new Error('gone'));
    await expect(createEngine({ loader }).load({ $id: A, not: { $ref: 'b.json' } })).rejects.toThrow(
      `Cannot load ${B} for the reference "b.json": gone (at ${A}#/not/$ref)`,
    );
  });

  test('stops at the limit of documents', async () => {
    const loader = async (uri) => ({ items: { $ref: `${uri}x` } });
    await expect(createEngine({ loader, limits: { maxDocuments: 5 } }).load(A)).rejects.toThrow(LimitError);
  });
});
