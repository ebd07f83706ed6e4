import { Ajv } from '@polyschema/ajv';
import { expect, test } from 'vitest';
import { expectSameAsAjv } from '../both.mjs';

const quiet = { strictTypes: false, strictTuples: false };
const outcome = (ajv, schema, data) => () => [ajv.validate(schema, data), ajv.errors];

test('schemas are added, found and removed', () =>
  expectSameAsAjv(async ({ Ajv }, note) => {
    const inner = { $id: 'inner.json', type: 'string' };
    const outer = {
      $id: 'http://example.com/outer.json#',
      definitions: { inner, 'a b': { $id: '#named', type: 'null' } },
    };
    const ajv = new Ajv({ schemas: { myKey: { type: 'number' } } }).addSchema(outer, 'outer');
    const keys = [
      ...[
        'myKey',
        'outer',
        'outer#',
        'outer#/definitions/inner',
        'none',
        'outer#/none',
        'http://json-schema.org/schema',
      ],
      ...['outer.json', 'inner.json', 'outer.json#named', 'outer.json#/definitions/a%20b'].map(
        (name) => `http://example.com/${name}`,
      ),
    ];
    for (const key of keys) await note(outcome(ajv, key, true));
    for (const $ref of keys) await note(outcome(ajv, { $ref }, true));
    await note(() => [ajv.getSchema('outer') === ajv.compile(outer), ajv.compile(outer).schema === outer]);
    for (const schema of [{ ...outer }, { $id: 'http://example.com/inner.json' }, { $id: 1 }])
      await note(() => void ajv.addSchema(schema));
    await note(() => void ajv.addSchema('text', 'text'));
    await note(() => void ajv.addSchema({}, 'outer'));

    const known = () =>
      ['myKey', 'a1', 'a2', 'b', 'http://json-schema.org/draft-07/schema'].map((key) => Boolean(ajv.getSchema(key)));
    ajv.addSchema([{ $id: 'a1' }, { $id: 'a2' }, { $id: 'b' }]);
    const kept = ajv.compile({ $ref: 'myKey' });
    for (const which of [{ $id: 'b' }, /^a/, 'myKey', undefined]) await note(() => ajv.removeSchema(which) && known());
    await note(() => [ajv.addSchema({ type: 'string' }, 'myKey').validate('myKey', 1), kept(1), kept('a')]);
    await note(() => void ajv.removeSchema(1));
  }));

test('a compiled schema keeps its identifier, unless addUsedSchema is off', () =>
  expectSameAsAjv(async ({ Ajv }, note) => {
    for (const addUsedSchema of [true, false]) {
      const ajv = new Ajv({ addUsedSchema });
      for (const type of ['string', 'number']) {
        await note(
          outcome(ajv, { $id: 'same', type: 'array', items: { $ref: 'same#/$defs/a' }, $defs: { a: { type } } }, [1]),
        );
        await note(outcome(ajv, { $ref: 'part', $defs: { a: { $id: 'part', type } } }, 1));
      }
    }
  }));

test('a schema that failed to compile works once what it lacked is there', () =>
  expectSameAsAjv(async ({ Ajv }, note) => {
    const ajv = new Ajv(quiet).addSchema({ $id: 'b', items: { $ref: 'a' } });
    const schema = { $id: 'a', properties: { b: { $ref: 'b' }, c: { $ref: 'c#/$defs/d' } } };
    await note(outcome(ajv, schema, {}));
    ajv.addSchema({ $id: 'c', $defs: { d: false } });
    await note(outcome(ajv, schema, { b: [{ c: 1 }] }));
  }));

test.each(['Ajv', 'Ajv2019', 'Ajv2020'])('%s refuses the schemas that Ajv refuses', (name) =>
  expectSameAsAjv(async (classes, note) => {
    const schemas = [
      ...[
        { type: 'strng' },
        { minLength: -1 },
        { enum: [] },
        { required: 'a' },
        { properties: { a: 1 } },
        { maximum: '1' },
      ],
      ...[{ unknown: 1 }, { id: 'a' }, { format: 'unknown' }, { pattern: '\\_' }, { nullable: true }, { $anchor: 'a' }],
      ...[{ $schema: 'http://json-schema.org/draft-04/schema#' }, { $schema: 1 }, { $ref: '#/none' }, { then: true }],
      ...[
        { items: { $async: true, type: 'null' } },
        { items: [true] },
        { discriminator: {} },
        { $defs: { a: { $anchor: '1' } } },
      ],
    ];
    for (const options of [{}, { validateSchema: false }, { strict: false, allErrors: true, $data: true }]) {
      const ajv = new classes[name]({ ...options, logger: false });
      for (const schema of schemas) await note(() => typeof ajv.compile(structuredClone(schema)));
      await note(() => [ajv.validateSchema({ minimum: { $data: '1/a' } }), ajv.errors]);
    }
  }),
);

test('meta-schemas of the user check schemas', () =>
  expectSameAsAjv(async ({ Ajv }, note) => {
    const meta = { $id: 'http://example.com/meta', type: 'object', required: ['title'] };
    const logged = [];
    const logger = { log() {}, warn: (text) => logged.push(text), error: (text) => logged.push(text) };
    await note(() => void new Ajv().addMetaSchema(meta).compile({ $schema: meta.$id }));
    await note(
      () => void new Ajv({ defaultMeta: meta.$id, validateSchema: false, schemas: [meta] }).validateSchema({}, true),
    );
    await note(() => new Ajv({ validateSchema: 'log', logger }).validate({ title: 1 }, 1));
    await note(() => new Ajv({ meta: false, logger }).validate({}, 1));
    await note(() => logged);
  }));

test('compileAsync loads each missing document once', () =>
  expectSameAsAjv(async ({ Ajv }, note) => {
    const documents = {
      'http://example.com/a': { items: { $ref: 'b#/$defs/c' } },
      'http://example.com/b': { $defs: { c: { type: 'null' } } },
    };
    const asked = [];
    const loadSchema = async (uri) => (asked.push(uri) && documents[uri]) ?? Promise.reject(new Error(`no ${uri}`));
    const ajv = new Ajv({ ...quiet, loadSchema });
    const compiled = await Promise.all([1, 2].map(() => ajv.compileAsync({ $ref: 'http://example.com/a' })));
    await note(() => compiled.map((validate) => [validate([1]), validate.errors]));
    for (const $ref of ['http://example.com/b#/none', 'http://example.com/c'])
      await note(() => ajv.compileAsync({ $ref }));
    await note(() => asked);
    await note(() => new Ajv().compileAsync({}));
  }));

test('keywords are added, read and removed', () =>
  expectSameAsAjv(async ({ Ajv }, note) => {
    const ajv = new Ajv({ ...quiet, keywords: ['note'], passContext: true });
    const above = {
      keyword: 'above',
      type: 'number',
      metaSchema: { type: 'number' },
      dependencies: ['note'],
      validate: (limit, data) => data > limit,
    };
    ajv.addKeyword(above).addKeyword({
      keyword: 'own',
      validate() {
        return this.isFine;
      },
    });
    for (const definition of [
      above,
      'type',
      '1st',
      { keyword: [] },
      { keyword: 'a', $data: true },
      { keyword: 'b', type: 'text' },
    ])
      await note(() => void ajv.addKeyword(definition));
    for (const schema of [{ above: 1, note: '' }, { above: 1 }, { above: '1', note: '' }])
      await note(outcome(ajv, schema, 1));
    await note(() => [true, false].map((isFine) => ajv.compile({ own: 1 }).call({ isFine }, 1)));
    await note(() => [ajv.getKeyword('above').type, ajv.getKeyword('note'), ajv.getKeyword('minimum').schemaType]);
    await note(outcome(ajv.removeKeyword('minimum'), { minimum: 2 }, 1));
  }));

test('an asynchronous keyword may throw its errors, and others pass through', () =>
  expectSameAsAjv(async ({ Ajv, ValidationError }, note) => {
    async function validate(_, data) {
      throw data ? new ValidationError([{ keyword: 'taken', message: 'is taken' }]) : new Error('no database');
    }
    const ajv = new Ajv({ ...quiet, keywords: [{ keyword: 'taken', async: true, validate }] });
    for (const data of [[1], [0], []]) await note(() => ajv.validate({ $async: true, items: { taken: true } }, data));
    await note(() => ajv.validate({ taken: true }, 1));
  }));

test('the hook for $comment, a given context and errorsText', () =>
  expectSameAsAjv(async ({ Ajv }, note) => {
    const seen = [];
    const ajv = new Ajv({ ...quiet, coerceTypes: true, $comment: (...args) => seen.push(args), validateSchema: false });
    const validate = ajv.compile({
      $comment: 'outer',
      type: 'number',
      minimum: 2,
      not: { $comment: 'inner', const: 5 },
    });
    const parentData = { a: '1' };
    await note(() => [
      validate('1', { instancePath: '/a', parentData, parentDataProperty: 'a' }),
      validate.errors,
      parentData,
      seen,
    ]);
    await note(() => [
      ajv.errorsText(validate.errors, { dataVar: 'body' }),
      ajv.errorsText(null),
      [1, 3].filter(validate),
    ]);
  }));

test('what cannot be honoured is refused', () => {
  for (const options of [{ jtd: true }, { jsPropertySyntax: true }, { code: { process: String } }])
    expect(() => new Ajv(options)).toThrow('is not supported by Polyschema');
  const ajv = new Ajv({
    strict: false,
    keywords: [
      { keyword: '$merge', code() {} },
      { keyword: 'absolutePath', code() {} },
    ],
  });
  expect(ajv.validate({}, 1)).toBe(true);
  expect(() => ajv.compile({ not: { $merge: {} } })).toThrow('The keyword "$merge" at "#/not"');
  expect(() => ajv.compile({ absolutePath: true })).toThrow('This definition of "absolutePath"');
});
