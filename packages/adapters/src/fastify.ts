import type { Schema } from '@polyschema/core';
import { type AjvSettings, engineOptionsIn, type FastifyOptions } from './fastify/options';
import { RequestCompiler } from './fastify/requests';
import { responseCompiler } from './fastify/responses';
import { pooled } from './fastify/shared-schemas';

export type { FastifyOptions };

/** All that is needed of Fastify, whose own type for these factories fits Ajv alone. */
interface Server {
  setSchemaController(controller: never): unknown;
}

async function install(server: Server, options: FastifyOptions): Promise<void> {
  const compilersFactory = {
    buildValidator: pooled((shared, ajv?: AjvSettings) => {
      const compiler = new RequestCompiler(shared, options, ajv);
      return ({ schema, httpPart }: { schema: Schema; httpPart?: string }) => compiler.compile(schema, httpPart);
    }),
    ...(options.responses && {
      buildSerializer: pooled((shared) => responseCompiler(shared, engineOptionsIn(options))),
    }),
  };
  // Unlike `setValidatorCompiler`, this gets each context's shared schemas, and header names in lower case.
  server.setSchemaController({ compilersFactory } as never);
}

/** A Fastify plug-in that takes the place of Ajv: `app.register(polyschema)`. */
export const polyschema: typeof install = /* @__PURE__ */ Object.assign(install, {
  // It applies to the context that registers it, and gets none of its own.
  [Symbol.for('skip-override')]: true,
  [Symbol.for('fastify.display-name')]: 'polyschema',
});
