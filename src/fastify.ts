export * from '@polyschema/adapters/fastify';
