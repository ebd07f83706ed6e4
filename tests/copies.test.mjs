// The built package, where a program has it twice or has let a bundler rewrite it.
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { expect, test } from 'vitest';
import { inFolder } from '../packages/node/test/helpers';
import { root } from '../scripts/workspace.mjs';

const node = (args, cwd) => JSON.parse(execFileSync(process.execPath, args, { cwd, maxBuffer: 2 ** 24 }));

test('an exception is an instance of its class, and of no other, in both the ES and the CommonJS copy', () => {
  const program = `import { createRequire } from 'node:module';
    const copies = [await import('polyschema'), createRequire(process.cwd() + '/')('polyschema')];
    const names = ['SchemaError', 'ValidationError', 'LimitError'];
    const thrownBy = (work) => { try { work(); } catch (error) { return error; } };
    const errors = copies.flatMap(({ compile }) => [
      () => compile({ type: 5 }),
      () => compile(false).assert(1),
      () => compile({ items: { $ref: '#' } }, { limits: { maxDepth: 1 } }).is([[[[]]]]),
    ].map(thrownBy));
    const classesOf = (error) => copies.flatMap((copy) => names.filter((name) => error instanceof copy[name]));
    const impostor = Object.assign(new Error(), { name: 'SchemaError' });
    console.log(JSON.stringify([copies[0].compile === copies[1].compile, [...errors, impostor].map(classesOf)]));`;
  const classes = ['SchemaError', 'ValidationError', 'LimitError'].map((name) => [name, name]);
  expect(node(['--input-type=module', '-e', program], root)).toEqual([false, [...classes, ...classes, []]]);
});

const PLUGIN = `exports.keywords = [
    { name: 'even', appliesTo: 'number', validate: (_, data) => data % 2 === 0 || 'must be even' },
    { name: 'sameAs', contextual: true, validate: (name, data, { parent }) => parent[name] === data },
  ];
  exports.formats = { upper: (text) => text === text.toUpperCase() };`;

const FORMATS = {
  'date-time': '2020-01-01T10:00:00Z',
  duration: 'P1D',
  email: 'a@example.com',
  'idn-email': 'ä@example.com',
  hostname: 'example.com',
  'idn-hostname': 'bücher.example',
  ipv6: '::1',
  iri: 'https://bücher.example/',
  'uri-template': '/{a}',
  uuid: '00000000-0000-0000-0000-000000000000',
  regex: 'a+',
  upper: 'A',
};

/** For each member: its schema, a valid value and an invalid one. */
const MEMBERS = {
  ...Object.fromEntries(Object.entries(FORMATS).map(([format, text]) => [format, [{ format }, text, '{(x y']])),
  even: [{ type: 'integer', even: true, default: 4 }, 2, 3],
  again: [{ sameAs: 'even' }, 2, 4],
  unique: [{ uniqueItems: true }, [{ a: 1 }, { a: 2 }], [{ a: 1 }, { a: 1 }]],
  price: [{ multipleOf: 0.01 }, 19.99, 0.001],
  listed: [{ enum: [[1], { a: 1 }] }, { a: 1 }, [2]],
  short: [{ maxLength: 1 }, '😀', 'ab'],
  rest: [{ anyOf: [{ properties: { a: true } }, true], unevaluatedProperties: false }, { a: 1 }, { b: 1 }],
};
const column = (index) => Object.fromEntries(Object.entries(MEMBERS).map(([name, row]) => [name, row[index]]));
const schema = { $schema: 'https://json-schema.org/draft/2020-12/schema', properties: column(0) };
const invalid = Object.entries(column(2)).map(([name, value]) => ({ even: 2, [name]: value }));

const WRITER = `import { compile, generateModule } from 'polyschema';
  const validator = compile(${JSON.stringify(schema)}, { ...require(process.argv[2]), assertFormats: true });
  const options = { format: 'cjs', errors: true, normalize: true, plugins: ['./plugin.cjs'], engine: process.argv[3] };
  console.log(JSON.stringify(generateModule(validator, options).code));`;

const USER = `const { is, validate, normalize } = require('./emitted.cjs');
  const invalid = ${JSON.stringify(invalid)};
  console.log(JSON.stringify({
    verdicts: [${JSON.stringify(column(1))}, ...invalid].map((data) => is(data)),
    places: invalid.map((data) => validate(data).errors[0].instanceLocation.split('/')[1]),
    values: [{}, { even: '6' }].map((data) => normalize(data, { defaults: true, coerce: true }).value),
  }));`;

test.each([{ minify: false }, { minify: true }, { minify: true, keepNames: true }])(
  'generateModule works in a bundle for ES2017 with %j',
  async (options) => {
    const folder = inFolder({ 'plugin.cjs': PLUGIN });
    const outfile = join(folder, 'writer.cjs');
    const stdin = { contents: WRITER, resolveDir: join(root, 'examples') };
    const settings = { target: 'es2017', format: 'cjs', platform: 'node', tsconfigRaw: {}, ...options };
    await build({ logLevel: 'error', stdin, outfile, bundle: true, ...settings });
    const code = node([outfile, join(folder, 'plugin.cjs'), join(root, 'dist', 'index.cjs')], folder);
    writeFileSync(join(folder, 'emitted.cjs'), code);
    expect(node(['--disallow-code-generation-from-strings', '-e', USER], folder)).toEqual({
      verdicts: [true, ...invalid.map(() => false)],
      places: Object.keys(MEMBERS),
      values: [{ even: 4 }, { even: 6 }],
    });
  },
);

test('a lean entry takes the features of the other copy', () => {
  const program = `import { createRequire } from 'node:module';
    const loaders = [(name) => import(name), createRequire(process.cwd() + '/')];
    const schema = { properties: { at: { format: 'date' }, n: { default: 1, readOnly: true } }, anyOf: [{ required: ['at'] }] };
    const results = [];
    for (const loadEntry of loaders) for (const loadFeatures of loaders) {
      const { compile } = await loadEntry('polyschema/draft7/lean');
      const validator = compile(schema, { use: Object.values(await loadFeatures('polyschema/features')), codegen: 'always' });
      const { value } = validator.normalize({ at: '2020-01-01' }, { defaults: true });
      results.push([validator.validate({ at: 'x' }).errors[0].code, value.n, validator.annotate(value).annotations.where('readOnly')]);
    }
    console.log(JSON.stringify(results));`;
  expect(node(['--input-type=module', '-e', program], root)).toEqual(Array(4).fill(['invalid-format', 1, ['/n']]));
});
