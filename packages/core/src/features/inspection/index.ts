import { type Located, rootOf } from '../../kernel/engine/engine';
import type { Feature } from '../../kernel/engine/feature';
import type { SchemaGraph } from '../../kernel/schema/node';
import { withinStack } from '../../kernel/values/exceptions';
import type { Schema } from '../../kernel/values/json';
import { inspectSchema } from './graph';

export interface InspectionCalls {
  /** The schema as the registry sees it, for tools. */
  inspect(schemaOrUri: Schema | string, options?: Located): SchemaGraph;
}

/** `engine.inspect`, and the same for keywords. */
export const inspection: Feature<never, keyof InspectionCalls> = {
  name: 'inspection',
  inspect: inspectSchema,
  engineCalls: (engine): InspectionCalls => ({
    inspect: (schemaOrUri, options) => withinStack(() => inspectSchema(rootOf(engine, schemaOrUri, options))),
  }),
};
