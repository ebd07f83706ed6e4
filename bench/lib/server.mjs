// A Fastify server on loopback, for the server suite. It tells its parent the port, and ends with it.
import Fastify from 'fastify';
import { bodySchema } from './request-body.mjs';

const app = Fastify();
if (process.argv[2] === 'polyschema') app.register((await import('polyschema/fastify')).polyschema);
app.post('/', { schema: { body: bodySchema } }, (request, reply) => {
  reply.send(request.body);
});
await app.listen({ host: '127.0.0.1', port: 0 });
process.on('disconnect', () => process.exit());
process.send(app.server.address().port);
