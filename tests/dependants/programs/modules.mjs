// The entry points, the deep modules and the three plug-ins, by `import` and by `require`.
import { createRequire } from 'node:module';
import addErrors from 'ajv-errors';
import addFormats from 'ajv-formats';
import addKeywords from 'ajv-keywords';
import { answer } from '../common.mjs';

const require = createRequire(import.meta.url);
for (const [path, name] of [
  ['', 'Ajv'],
  ['/dist/2019', 'Ajv2019'],
  ['/dist/2020', 'Ajv2020'],
]) {
  const imported = await import(`ajv${path && `${path}.js`}`);
  const Class = require(`ajv${path}`);
  await answer(() => [imported.default, imported[name], Class.default, Class[name]].map((each) => each === Class));
  await answer(() => [
    new Class().defaultMeta(),
    imported.ValidationError === require('ajv/dist/runtime/validation_error').default,
  ]);
}
await answer(() => require('ajv/dist/runtime/equal').default({ a: [new Date(1)] }, { a: [new Date(1)] }));
await answer(() => require('ajv/dist/runtime/ucs2length.js').default('a😀'));
await answer(() => require('ajv/dist/runtime/uri').default.resolve('http://example.com/a/b', '../c#d'));
for (const name of ['draft-06', 'draft-07.json', '2019-09/schema.json', '2020-12/meta/core.json'])
  await answer(() => require(`ajv/dist/refs/json-schema-${name}`).$id);

const schema = {
  type: 'object',
  properties: {
    day: { type: 'string', format: 'date', formatMinimum: { $data: '1/from' } },
    code: {
      type: 'string',
      transform: ['trim'],
      regexp: '/^a/i',
      minLength: 3,
      errorMessage: { regexp: 'no a', minLength: `\${0} is short` },
    },
    size: { type: 'number', range: [1, 2] },
  },
};
for (const options of [{}, { keepErrors: true }, { singleError: true }, { singleError: ' "and" ' }]) {
  const ajv = addErrors(addKeywords(addFormats(new (require('ajv'))({ allErrors: true, $data: true }))), options);
  const data = { from: '2020-01-02', day: '2020-01-01', code: ' b ', size: 3 };
  await answer(() => [ajv.validate(schema, data), ajv.errors, data]);
}
