import feathers from '@feathersjs/schema';
import { answer, forEachOrder, order } from '../common.mjs';

const { Ajv, addFormats, getValidator, querySyntax, schema } = feathers;
await forEachOrder(getValidator({ $id: 'order', ...order() }, addFormats(new Ajv({ useDefaults: true }))));
const wrapped = schema({ $id: 'wrapped', ...order() }, addFormats(new Ajv({ coerceTypes: true })));
await forEachOrder((data) => wrapped.validate(data));
const query = getValidator(
  { $id: 'query', type: 'object', additionalProperties: false, properties: querySyntax({ id: { type: 'number' } }) },
  new Ajv({ coerceTypes: true }),
);
for (const data of [
  { $limit: '2', id: { $in: ['1', '2'] }, $sort: { id: '-1' } },
  { id: { $near: 1 } },
  { $or: [{ id: 'x' }] },
])
  await answer(() => query(data));
