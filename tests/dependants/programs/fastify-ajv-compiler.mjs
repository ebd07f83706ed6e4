import createCompiler from '@fastify/ajv-compiler';
import addErrors from 'ajv-errors';
import { forEachOrder, order } from '../common.mjs';

const shared = { order: { $id: 'order', ...order() } };
for (const options of [{ customOptions: {} }, { customOptions: { allErrors: true }, plugins: [addErrors] }]) {
  const compile = createCompiler()(shared, options);
  const own = options.plugins && { errorMessage: { properties: { id: 'needs a whole number' } } };
  const validate = compile({ schema: { $ref: 'order#', ...own } });
  await forEachOrder((data) => [validate(data), validate.errors, data]);
}
