import { createRequire } from 'node:module';
import { answer, forEachOrder, order } from '../common.mjs';

const require = createRequire(import.meta.url);
const { getDefaultFormState, retrieveSchema } = require('@rjsf/utils');
const { customizeValidator } = require('@rjsf/validator-ajv8');

const schema = order();
for (const options of [{}, { AjvClass: require('ajv/dist/2020') }, { localizer: require('ajv-i18n').de }]) {
  const validator = customizeValidator(options, options.localizer);
  await forEachOrder((data) => validator.validateFormData(data, schema));
  await forEachOrder((data) => validator.isValid({ $ref: '#/definitions/line' }, data.lines?.[0], schema));
  await forEachOrder((data) => [
    retrieveSchema(validator, schema, schema, data).required,
    getDefaultFormState(validator, schema, data, schema),
  ]);
  await answer(() => validator.validateFormData({ id: 1, note: undefined, cleared: undefined }, schema));
  await answer(() => validator.validateFormData({}, { type: 'object', properties: { a: { type: 'strng' } } }).errors);
}
const withDraft6 = customizeValidator({ additionalMetaSchemas: [require('ajv/lib/refs/json-schema-draft-06.json')] });
await answer(() =>
  withDraft6.validateFormData(1, { $schema: 'http://json-schema.org/draft-06/schema#', type: 'string' }),
);
