import { compile } from 'polyschema';
import { test } from 'vitest';
import { EXTENDED } from './extensions.mjs';
import { demandEqual, forAll } from './property.mjs';
import { isContainer, placesIn } from './subschemas.mjs';

const CHANGES = {
  emptied(part) {
    if (Array.isArray(part)) part.length = 0;
    else for (const name of Object.keys(part)) delete part[name];
  },
  'added to'(part) {
    if (Array.isArray(part)) part.push('a');
    else Object.assign(part, { a: false, properties: { b: true }, if: true, minContains: 0, required: ['c'] });
  },
};

/** Errors tell a repeated subschema by its text, so their number may change. */
function resultsOf({ is, validate, normalize }, data) {
  const { valid, value } = normalize(data, { defaults: true, removeAdditional: true });
  return [is(data), validate(data).errors.length > 0, valid, value];
}

const cases = Object.keys(CHANGES).flatMap((change) =>
  ['general', 'normalizing', 'secrets', 'modes'].map((kind) => [change, kind]),
);

test.each(cases)('a schema that is %s after compile keeps its meaning, on schemas for %s', (change, kind) => {
  const options = { ...EXTENDED, mode: kind === 'modes' ? 'write' : undefined };
  forAll({ kind, count: 100 }, (schema) => {
    const changed = structuredClone(schema);
    const [expected, found] = [schema, changed].map((each) => compile(each, options));
    for (const [, part] of [...placesIn(changed)]) if (isContainer(part)) CHANGES[change](part);
    return (document) => {
      demandEqual('the results stay', resultsOf(found, document), resultsOf(expected, document));
      return !expected.is(document);
    };
  });
});
