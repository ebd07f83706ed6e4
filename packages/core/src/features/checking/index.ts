import { type EngineState, type Located, rootOf } from '../../kernel/engine/engine';
import type { Feature } from '../../kernel/engine/feature';
import { SchemaError, withinStack } from '../../kernel/values/exceptions';
import type { Schema } from '../../kernel/values/json';
import { MetaSchemaRegistry } from '../document-dialects';
import { errors } from '../errors';
import { type CheckResult, checkSchema } from './check';

export interface CheckingCalls {
  /** Checks a schema and all that it refers to against their meta-schemas. */
  check(schemaOrUri: Schema | string, options?: Located): CheckResult;
}

function check(engine: EngineState, schemaOrUri: Schema | string, options?: Located): CheckResult {
  return withinStack(() => checkSchema(rootOf(engine, schemaOrUri, options), engine.settings));
}

/** `engine.check`, and the option `checkSchemas`. */
export const checking: Feature<never, keyof CheckingCalls> = {
  name: 'checking',
  includes: errors,
  Registry: MetaSchemaRegistry,
  engineCalls: (engine): CheckingCalls => ({ check: (schemaOrUri, options) => check(engine, schemaOrUri, options) }),
  beforeCompile(engine, schemaOrUri, settings) {
    const errors = settings.checkSchemas ? check(engine, schemaOrUri, settings).errors : [];
    const [first] = errors;
    if (!first) return;
    const more = errors.length > 1 ? `, and ${errors.length - 1} more` : '';
    const place = { document: first.document, pointer: first.instanceLocation };
    throw new SchemaError('invalid-schema', `The schema fails its check: ${first.message}${more}`, { place, errors });
  },
};
