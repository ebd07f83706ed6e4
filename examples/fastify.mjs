// One schema for both directions of an API: the server sets `id`, and never gives `password` back.
import Fastify from 'fastify';
import { polyschema } from 'polyschema/fastify';

const app = Fastify();
app.register(polyschema, { mode: 'write', responses: true });

app.addSchema({
  $id: 'user',
  type: 'object',
  required: ['id', 'name', 'password'],
  properties: {
    id: { type: 'integer', readOnly: true },
    name: { type: 'string', minLength: 1 },
    password: { type: 'string', minLength: 8, writeOnly: true },
    role: { enum: ['reader', 'editor'], default: 'reader' },
  },
  additionalProperties: false,
});

const users = [];
const user = { $ref: 'user#' };

app.post('/users', { schema: { body: user, response: { 201: user } } }, async (request, reply) => {
  users.push({ id: users.length + 1, ...request.body });
  return reply.code(201).send(users.at(-1));
});

for (const payload of [
  { name: 'Ada', password: 'correct horse' },
  { id: 7, name: 'Ada', password: 'correct horse' },
  { name: 'Ada' },
]) {
  const response = await app.inject({ method: 'POST', url: '/users', payload });
  console.log(JSON.stringify(payload), '->', response.statusCode, response.body);
}

await app.close();
