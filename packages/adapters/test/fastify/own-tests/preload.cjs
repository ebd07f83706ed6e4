// Puts the plug-in into every server that Fastify's tests make, unless a test brings compilers of its own.
const { polyschema } = require(require('node:path').join(__dirname, '../../../../../dist/fastify.cjs'));

const file = require.resolve('fastify');
const Fastify = require(file);

function withPolyschema(options) {
  const app = Fastify(options);
  // It does its work at once, and so also for the tests that never wait for their plug-ins.
  if (!options?.schemaController) polyschema(app, {});
  return app;
}

require.cache[file].exports = Object.assign(withPolyschema, Fastify, {
  fastify: withPolyschema,
  default: withPolyschema,
});
