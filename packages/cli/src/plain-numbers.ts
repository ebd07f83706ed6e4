import type { CompileOptions, Validator } from '@polyschema/core';
import type { SourceDocument } from '@polyschema/node';
import type { LoadedSchema } from './schemas';

const DOCUMENTS_IN_A_STREAM = 2000;

/**
 * Judging exactly makes `multipleOf` slow for every number, and changes no verdict where all numbers are doubles. So a
 * long stream of documents gets a second validator without it, for those that have no others.
 */
export function validatorChooser(): (schema: LoadedSchema, document: SourceDocument) => Validator {
  const plain = new Map<LoadedSchema, Validator>();
  let [last, count]: [LoadedSchema | undefined, number] = [undefined, 0];
  let quick: Validator | undefined;
  return (schema, document) => {
    if (schema !== last) [last, count, quick] = [schema, 0, plain.get(schema)];
    if (++count === DOCUMENTS_IN_A_STREAM && !quick) {
      const { engine, uri, sources, options } = schema;
      const canDoWithout = options.exactNumbers && ![...sources.all()].some((each) => each.hasExactNumbers);
      quick = canDoWithout ? engine.compile(uri, { exactNumbers: false } as CompileOptions) : schema.validator;
      plain.set(schema, quick);
    }
    return quick && !document.hasExactNumbers ? quick : schema.validator;
  };
}
