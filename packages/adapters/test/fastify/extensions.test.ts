import multipart, { ajvFilePlugin } from '@fastify/multipart';
import ajvErrors from 'ajv-errors';
import ajvFormats from 'ajv-formats';
import ajvKeywords from 'ajv-keywords';
import ajvMergePatch from 'ajv-merge-patch';
import { defineKeyword } from 'polyschema';
import { describe, expect, test } from 'vitest';
import { body, both, echo, expectSame, integer, object, route, send, serve, string } from './servers';

const custom = (customOptions) => ({ customOptions });
const keyword = (definition) => custom({ keywords: [{ keyword: 'even', ...definition }] });
const isEven = (data) => data % 2 === 0;
const even = { ...integer, even: true };
const pair = object({ min: integer, value: { ...integer, minimum: { $data: '1/min' } } });

/** The server's `ajv` option, a schema, a valid value and an invalid one. */
const ON_EITHER = {
  formats: [custom({ formats: { upper: /^[A-Z]+$/ } }), { ...string, format: 'upper' }, 'A', 'a'],
  onCreate: [
    { onCreate: (ajv) => ajv.addFormat('even', { type: 'number', validate: isEven }) },
    { ...integer, format: 'even' },
    '2',
    3,
  ],
  'a declared keyword': [custom({ keywords: ['example'] }), { ...integer, example: 1 }, '2', 'a'],
  validate: [keyword({ type: 'number', validate: (_, data) => isEven(data) }), even, '2', 3],
  'the data context': [
    keyword({ validate: (_, data, __, { rootData }) => isEven(rootData.a) && data > 0 }),
    even,
    2,
    3,
  ],
  compile: [keyword({ compile: () => isEven, error: { message: 'is odd' } }), even, 2, 3],
  macro: [keyword({ macro: () => ({ multipleOf: 2 }) }), even, 2, 3],
  formatMinimum: [{}, { ...string, format: 'date', formatMinimum: '2020-01-02' }, '2020-01-02', '2020-01-01'],
  $data: [custom({ $data: true }), pair, { min: '1', value: 1 }, { min: 2, value: 1 }],
  'ajv-errors': [
    { ...custom({ allErrors: true }), plugins: [ajvErrors] },
    { ...integer, errorMessage: 'is no count' },
    1,
    'a',
  ],
  'ajv-formats': [{ plugins: [[ajvFormats, { mode: 'fast' }]] }, { ...string, format: 'date' }, '2020-02-31', 'a'],
  validateFormats: [custom({ validateFormats: false }), { ...string, format: 'date' }, 'a', {}],
  schemas: [custom({ schemas: [{ $id: 'count', ...integer }] }), { $ref: 'count' }, '1', 'a'],
};

const tagged = (kind) => object({ kind: { const: kind }, [kind]: integer });
const ON_THE_CLASS = {
  'ajv-keywords': [
    { plugins: [[ajvKeywords, 'transform']] },
    { ...string, transform: ['trim'], minLength: 1 },
    ' a ',
    ' ',
  ],
  discriminator: [
    custom({ discriminator: true }),
    { type: 'object', required: ['kind'], discriminator: { propertyName: 'kind' }, oneOf: [tagged('x'), tagged('y')] },
    { kind: 'y', y: '1' },
    { kind: 'z' },
  ],
  'useDefaults: empty': [
    custom({ useDefaults: 'empty' }),
    object({ b: { ...integer, default: 1 } }),
    { b: '' },
    { b: 'a' },
  ],
  'removeAdditional: failing': [
    custom({ removeAdditional: 'failing' }),
    object({}, { additionalProperties: integer }),
    { b: 'a', c: 1 },
    1,
  ],
  multipleOfPrecision: [custom({ multipleOfPrecision: 1 }), { type: 'number', multipleOf: 1 }, 1.01, 1.5],
};

test.each(Object.entries({ ...ON_EITHER, ...ON_THE_CLASS }))(
  '%s works as with Ajv',
  async (_, [ajv, schema, good, bad]) => {
    for (const [status, value] of [
      [200, good],
      [400, bad],
    ]) {
      const [routeSchema, request] = body(schema, value);
      await expectSame(status, route(routeSchema), request, { ajv });
    }
  },
);

test.each(Object.entries(ON_EITHER))('%s works together with a mode', async (_, [ajv, schema, good, bad]) => {
  const app = serve({ mode: 'write' }, { ajv });
  route({ body: object({ a: schema, id: { readOnly: true } }) })(app);
  const replies = await Promise.all([{ a: good }, { a: bad }, { id: 1 }].map((payload) => send(app, { payload })));
  expect(replies.map(({ status }) => status)).toEqual([200, 400, 400]);
  if (schema.errorMessage) expect(replies[1].message).toBe('body/a is no count');
});

describe('asynchronous checks', () => {
  const ajv = keyword({ async: true, validate: async (_, data) => isEven(data) });
  const schema = { body: { $async: true, ...object({ a: even }) } };

  test.each([
    [200, '2'],
    [400, 3],
  ])('$async gives %i as with Ajv', (status, a) => expectSame(status, route(schema), { payload: { a } }, { ajv }));

  test.each([
    [{ mode: 'write' }, { ajv }],
    [{ keywords: [defineKeyword({ name: 'even', async: true, validate: async (_, data) => isEven(data) })] }, {}],
  ])('each request keeps its own errors with %j', async (options, settings) => {
    const app = serve(options, settings);
    route({ body: { $async: true, ...object({ a: even, b: even }) } })(app);
    const replies = await Promise.all([{ a: 1 }, { a: '2' }, { b: 1 }].map((payload) => send(app, { payload })));
    expect(replies.map(({ status, message, body }) => [status, message?.slice(0, 6) ?? body])).toEqual([
      [400, 'body/a'],
      [200, { a: 2 }],
      [400, 'body/b'],
    ]);
  });
});

const merging = { $merge: { source: object({}), with: { required: ['a'] } } };

test.each([
  [{}, { plugins: [ajvMergePatch] }, merging, /"\$merge" is not supported/],
  [{}, {}, merging, /"\$merge" is not supported/],
  [{ mode: 'write' }, {}, merging, /"\$merge" is not supported/],
  [{}, { mode: 'JTD' }, { properties: {} }, /JSON Type Definition/],
  [{}, keyword({ code() {} }), even, /"even".*"code"/],
  [{}, custom({ strict: true }), { ...string, minLenght: 1 }, /unknown keyword: "minLenght"/],
  [{ strict: true }, {}, { ...string, minLenght: 1 }, /minLenght/],
  [
    { mode: 'write' },
    keyword({ modifying: true, validate: () => true }),
    even,
    /"even".*together with the option "mode"/,
  ],
  [{ mode: 'write' }, custom({ multipleOfPrecision: 1 }), integer, /multipleOfPrecision cannot work together/],
])('what cannot be honoured stops the server: %j, %j, %j', async (options, ajv, schema, message) => {
  const app = serve(options, { ajv });
  route({ body: schema })(app);
  await expect(app.ready()).rejects.toThrow(message);
});

test('the options of the plug-in and of register are no unknown options of the engine', async () => {
  const warnings = [];
  const options = { responses: true, coerce: true, parseJson: true, prefix: '/a', logLevel: 'warn' };
  const app = serve({ ...options, onWarning: (warning) => warnings.push(warning) });
  route({ body: object({ a: object({}) }), response: { 200: object({ body: {} }) } })(app);
  expect(await send(app, { payload: { a: '{}' } })).toEqual({ status: 200, body: { a: {} } });
  expect(warnings).toEqual([]);
});

describe('@fastify/multipart', () => {
  const part = (head, text) => `--b\r\nContent-Disposition: form-data; ${head}\r\n\r\n${text}\r\n`;
  const upload = (count) => ({
    headers: { 'content-type': 'multipart/form-data; boundary=b' },
    payload: `${part('name="count"', count)}${part('name="file"; filename="a.txt"', 'text')}--b--\r\n`,
  });
  const serving = (file) => async (app) => {
    await app.register(multipart, { attachFieldsToBody: true, sharedSchemaId: '#file' });
    const schema = { body: object({ count: object({ value: integer }), file: { ...file } }, { required: ['file'] }) };
    app.post('/', { schema }, async ({ body }) => ({ count: body.count.value, text: `${await body.file.toBuffer()}` }));
  };

  test.each([
    [200, { type: 'object' }, '1'],
    [400, { type: 'object' }, 'one'],
    [200, { $ref: '#file' }, '1'],
    [400, { $ref: '#file' }, 'one'],
    [400, { allOf: [{ $ref: '#file' }, object({ filename: { const: 'b.txt' } })] }, '1'],
    [200, { isFile: true }, '1'],
  ])('%i for the file %j and the count %s', (status, file, count) =>
    expectSame(status, serving(file), upload(count), { ajv: { plugins: [ajvFilePlugin] } }),
  );

  test('its shared schema works with the options that Ajv lacks', async () => {
    const [ours, stock] = await both(serving({ $ref: '#file' }), upload('1'), {}, { mode: 'write', responses: true });
    expect([ours, stock.status]).toEqual([{ status: 200, count: 1, text: 'text' }, 200]);
  });
});

test('a route of draft 7 with an extension can refer to a schema of another draft', async () => {
  const app = serve({});
  app.addSchema({ $schema: 'https://json-schema.org/draft/2020-12/schema', $id: 'pair', prefixItems: [integer] });
  const day = { format: 'date', formatMaximum: '2020-01-01' };
  app.post('/', { schema: { body: object({ day, pair: { $ref: 'pair#' } }) } }, echo);
  const payloads = [{ day: '2020-01-01', pair: [1] }, { day: '2020-01-02' }, { pair: ['a'] }];
  const replies = await Promise.all(payloads.map((payload) => send(app, { payload })));
  expect(replies.map(({ status }) => status)).toEqual([200, 400, 400]);
});
