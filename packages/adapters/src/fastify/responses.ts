import { type EngineOptions, type NormalizeOptions, type Schema, SchemaError, ValidationError } from '@polyschema/core';
import { isObject } from '@polyschema/core/toolkit';
import { engineFor, stockFormats } from './engine';
import { dataOf } from './reply-data';
import { Shape } from './shape';
import { type SharedSchemas, withSharedAnchors } from './shared-schemas';

const CHANGES: NormalizeOptions = { defaults: true, coerce: true, removeAdditional: 'all', strip: true, inPlace: true };

function withBigints(value: unknown): string {
  if (typeof value === 'bigint') return `${value}`;
  if (Array.isArray(value)) return `[${value.map(withBigints).join()}]`;
  if (!isObject(value) || typeof value.toJSON === 'function') return JSON.stringify(value);
  return `{${Object.entries(value)
    .map(([name, member]) => `${JSON.stringify(name)}:${withBigints(member)}`)
    .join()}}`;
}

function stringify(value: unknown): string {
  try {
    return JSON.stringify(value);
  } catch {
    return withBigints(value);
  }
}

export function responseCompiler(shared: SharedSchemas, options: EngineOptions) {
  // Fastify's serialiser writes the time of a date without an offset.
  const formats = { time: stockFormats['iso-time'] ?? true };
  const engine = engineFor(shared, { formats, exactNumbers: true }, options, { mode: 'read' });
  return ({ schema: given }: { schema: Schema }) => {
    const schema = withSharedAnchors(given, shared);
    const { normalize, isAsync } = engine.compile(schema);
    if (isAsync) throw new SchemaError('asynchronous-schema', 'The schema of a response cannot be asynchronous');
    let shape: Shape | undefined;

    function serialize(reply: unknown): string {
      if (!shape) {
        const graph = engine.inspect(schema);
        shape = new Shape(graph, [graph.root]);
      }
      const { valid, errors, value } = normalize(dataOf(reply, shape) ?? null, CHANGES);
      if (!valid) throw new ValidationError(errors);
      return stringify(value);
    }

    return (reply: unknown): string => {
      try {
        return serialize(reply);
      } catch (cause) {
        // Fastify sends the message to the client, and the cause may quote what was not meant to leave the server.
        throw new Error('The response does not fit its schema', { cause });
      }
    };
  };
}
