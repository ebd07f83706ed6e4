import { toPointer } from '@polyschema/core';
import { bundle, combine, migrate, prune } from '@polyschema/tools';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { caseCount } from '../../../tests/quick.mjs';
import { createEngine, drafts, frozen, verdictsAlone } from './support';

const name = fc.constantFrom('a', 'b', 'items', 'const');
const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 2 },
    fc.constantFrom(0, 1, 'a', null),
    fc.array(tie('value'), { maxLength: 3 }),
    fc.dictionary(name, tie('value'), { maxKeys: 3 }),
  ),
}));

/** Keywords of every draft at once, so that each draft meets some that it ignores. `$ref` is a number until it is tied. */
const { objectSchema } = fc.letrec((tie) => {
  const one = tie('schema');
  const list = fc.array(one, { minLength: 1, maxLength: 2 });
  const map = fc.dictionary(name, one, { minKeys: 1, maxKeys: 2 });
  const keywords = {
    $ref: fc.nat(),
    type: fc.constantFrom('object', 'array', ['number', 'object']),
    const: fc.constantFrom(0, 'a'),
    minContains: fc.nat(2),
    required: fc.tuple(name),
    items: fc.oneof(one, list),
    dependencies: fc.dictionary(name, fc.oneof(one, fc.tuple(name)), { maxKeys: 2 }),
    ...Object.fromEntries([
      ...['additionalItems', 'contains', 'unevaluatedItems', 'unevaluatedProperties', 'not', 'if', 'then', 'x-any'].map(
        (key) => [key, one],
      ),
      ...['anyOf', 'allOf', 'prefixItems'].map((key) => [key, list]),
      ...['properties', 'definitions', '$defs', 'dependentSchemas'].map((key) => [key, map]),
    ]),
  };
  const entries = Object.entries(keywords).map(([key, each]) => fc.tuple(fc.constant(key), each));
  const entry = fc.oneof({ arbitrary: entries[0], weight: 5 }, ...entries);
  const leaf = fc.constantFrom(true, false, { type: 'number' }, { type: 'array' });
  return {
    objectSchema: fc.array(entry, { minLength: 1, maxLength: 4 }).map(Object.fromEntries),
    schema: fc.oneof({ maxDepth: 3 }, leaf, { arbitrary: tie('objectSchema'), weight: 3 }),
  };
});

function objectsIn(part, path = []) {
  if (typeof part !== 'object') return typeof part === 'boolean' ? [toPointer(path)] : [];
  const inner = Object.entries(part).flatMap(([key, member]) => objectsIn(member, [...path, key]));

  return Array.isArray(part) ? inner : [toPointer(path), ...inner];
}

/** Two documents whose references lead to any object in either, whether a keyword makes that a schema or not. */
function tied(pair, draft) {
  const uris = ['urn:x:main', 'urn:x:other'];
  const places = pair.flatMap((schema, index) => objectsIn(schema).map((pointer) => `${uris[index]}#${pointer}`));
  const tie = (key, member) => (key === '$ref' ? places[member % places.length] : member);
  return Object.fromEntries(
    pair.map((schema, index) => [
      uris[index],
      frozen({ $schema: draft.uri, ...JSON.parse(JSON.stringify(schema), tie) }),
    ]),
  );
}

/** Many random schemas are malformed or loop. */
function verdictsIfSound(engine, values) {
  try {
    const validator = engine.compile('urn:x:main');
    return values.map((each) => validator.is(each));
  } catch (error) {
    if (error.name === 'SchemaError') return undefined;
    throw error;
  }
}

const cases = fc.record({
  pair: fc.tuple(objectSchema, objectSchema),
  from: fc.nat(3),
  steps: fc.integer({ min: 1, max: 4 }),
  keepIds: fc.boolean(),
  values: fc.array(value, { minLength: 12, maxLength: 12 }),
});

it('keeps the verdicts of random schemas through every rewrite', () => {
  const property = fc.property(cases, ({ pair, from, steps, keepIds, values }) => {
    const schemas = tied(pair, drafts[from]);
    const engine = createEngine({ schemas });
    const expected = verdictsIfSound(engine, values);
    fc.pre(expected !== undefined);
    const to = drafts[Math.min(from + steps, 4)];
    const bundled = bundle('urn:x:main', { engine, keepIds }).schema;
    const results = {
      bundled,
      bundledTo: bundle('urn:x:main', { engine, keepIds, to }).schema,
      migrated: migrate(bundled, { to }).schema,
      pruned: prune(bundled),
      combined: combine('anyOf', [false, bundled, bundled]),
    };
    for (const [tool, result] of Object.entries(results)) {
      expect(verdictsAlone(result, values), `${tool}: ${JSON.stringify({ schemas, result })}`).toEqual(expected);
    }
  });
  fc.assert(property, { seed: 7, numRuns: caseCount(300) });
});
