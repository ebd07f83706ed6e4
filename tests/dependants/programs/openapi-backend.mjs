import { OpenAPIBackend } from 'openapi-backend';
import { answer, forEachOrder, order } from '../common.mjs';

const { definitions, properties } = order();
const schema = {
  type: 'object',
  required: ['id'],
  properties: {
    ...properties,
    note: { type: 'string', nullable: true },
    lines: { type: 'array', items: { $ref: '#/components/schemas/line' } },
  },
};
const content = { 'application/json': { schema: { $ref: '#/components/schemas/order' } } };
const parameters = [
  { name: 'shop', in: 'path', required: true, schema: { type: 'integer', format: 'int32' } },
  { name: 'tags', in: 'query', schema: { type: 'array', items: { type: 'string', minLength: 2 } } },
];
const post = {
  operationId: 'add',
  parameters,
  requestBody: { required: true, content },
  responses: { 200: { description: '', content } },
};
const api = new OpenAPIBackend({
  quick: true,
  definition: {
    openapi: '3.0.3',
    info: { title: 'Shop', version: '1' },
    paths: { '/{shop}': { post } },
    components: { schemas: { order: schema, ...definitions } },
  },
  ajvOpts: { logger: false },
});
await api.init();
const request = (path, body) =>
  api.validateRequest({ method: 'post', path, body, headers: { 'content-type': 'application/json' } });
await forEachOrder((data) => [request('/1?tags=ab', data), api.validateResponse(data, 'add', 200)]);
for (const path of ['/x', '/1?tags=a', '/1?other=1']) await answer(() => request(path, { id: 1 }));
