import validator from '@middy/validator';
import { transpileSchema } from '@middy/validator/transpile';
import { forEachOrder, order } from '../common.mjs';

const schema = order();
schema.properties.email = {
  type: 'string',
  transform: ['trim', 'toUpperCase'],
  format: 'idn-email',
  errorMessage: 'is no address',
};
const { before } = validator({ eventSchema: transpileSchema(schema) });
await forEachOrder(async (event) => {
  await before({ event, context: {} });
  return event;
});
