import { createEngine } from 'polyschema';
import { test } from 'vitest';
import { demandEqual, forAll } from './property.mjs';

const TARGETS = ['draft-2020-12', 'draft-2019-09', 'draft-07', 'draft-06', 'draft-04', 'openapi-3.0'];
const plain = createEngine({ defaultDialect: 'openapi30' });

function writtenFor(validator, target) {
  try {
    return [[target, JSON.parse(JSON.stringify(validator['~standard'].jsonSchema.input({ target })))]];
  } catch (error) {
    if (error.code === 'cannot-rewrite') return [];
    throw error;
  }
}

test.each([
  ['general', undefined, 60],
  ['modes', 'write', 60],
  ['exemptions', 'write', 60],
])('Standard JSON Schema keeps every verdict, on schemas for %s', (kind, mode, count) => {
  forAll({ kind, count }, (schema) => {
    const validator = createEngine({ mode }).compile(schema);
    const results = TARGETS.flatMap((target) => writtenFor(validator, target));
    const validators = results.map(([, result]) => plain.compile(result));
    return (document) => {
      for (const [index, [target, result]] of results.entries())
        demandEqual(
          `${target} gives the same verdict`,
          [validators[index].is(document), result],
          [validator.is(document), result],
        );
      return results.length > 2;
    };
  });
});
