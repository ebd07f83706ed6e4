import Ajv from 'ajv';
import addFormats from 'ajv-formats';
import explain from 'better-ajv-errors';
import { forEachOrder, order } from '../common.mjs';

const schema = order();
const validate = addFormats(new Ajv({ allErrors: true })).compile(schema);
for (const format of ['js', 'cli'])
  await forEachOrder((data) => validate(data) || explain(schema, data, validate.errors, { format, indent: 2 }));
