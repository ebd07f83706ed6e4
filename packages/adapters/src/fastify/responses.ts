import { type EngineOptions, type NormalizeOptions, type Schema, ValidationError } from '@polyschema/core';
import { engineFor, type SharedSchemas } from './engine';

const CHANGES: NormalizeOptions = { defaults: true, coerce: true, removeAdditional: 'all', strip: true };

/** The reply as JSON would have it, so that a date is a string by the time that it is checked. */
function asJson(reply: unknown): unknown {
  // Fastify hands over an error as an object that inherits from it, and whose own members are not enumerable.
  const plain =
    reply instanceof Error
      ? {
          ...Object.getPrototypeOf(reply),
          ...Object.fromEntries(Object.getOwnPropertyNames(reply).map((name) => [name, Reflect.get(reply, name)])),
          stack: undefined,
        }
      : reply;
  return JSON.parse(JSON.stringify(plain) ?? 'null');
}

export function responseCompiler(shared: SharedSchemas, options: EngineOptions) {
  const engine = engineFor(shared, { ...options, mode: 'read' });
  return ({ schema }: { schema: Schema }) => {
    const { normalize } = engine.compile(schema);
    return (reply: unknown): string => {
      const { valid, errors, value } = normalize(asJson(reply), CHANGES);
      if (valid) return JSON.stringify(value);
      // Fastify sends the message to the client, and the errors may quote what was not meant to leave the server.
      throw new Error('The response does not fit its schema', { cause: new ValidationError(errors) });
    };
  };
}
