import type { EngineOptions, NormalizeOptions } from '@polyschema/core';
import type { SharedSchemas } from './fastify/engine';
import { type AjvSettings, requestCompiler } from './fastify/requests';
import { responseCompiler } from './fastify/responses';

/** `mode`, and the options of `normalize`, are for requests. */
export interface FastifyOptions extends Omit<EngineOptions, 'mode' | 'messages' | 'loader'>, NormalizeOptions {
  /** Reject read-only members of a request, or with `strip` remove them, and do not require them. */
  mode?: 'write';
  /** Serialise responses too: remove what is write-only or unlisted, and check the rest. */
  responses?: boolean;
}

/** All that is needed of Fastify, whose own type for these factories fits Ajv alone. */
interface Server {
  setSchemaController(controller: never): unknown;
}

async function install(server: Server, options: FastifyOptions): Promise<void> {
  const compilersFactory = {
    buildValidator: (shared: SharedSchemas, ajv?: AjvSettings) => requestCompiler(shared, options, ajv),
    ...(options.responses && { buildSerializer: (shared: SharedSchemas) => responseCompiler(shared, options) }),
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
