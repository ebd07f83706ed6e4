import { compile } from 'polyschema';
import * as features from 'polyschema/features';
import { test } from 'vitest';
import { seededRandom } from '../../bench/lib/documents.mjs';
import { ALL_FEATURES, addingFeatures, compileLean } from '../lean/entries.mjs';
import { EXTENDED } from './extensions.mjs';
import { build, DISGUISED_KINDS, withKinds } from './objects.mjs';
import { demandEqual, forAll } from './property.mjs';

const CALLS = {
  is: ({ is }, data) => is(data),
  validate: ({ validate }, data) => validate(data),
  annotate: ({ annotate }, data) => annotate(data, { partial: true }).annotations.all(),
  output: ({ output }, data) => output(data, 'detailed'),
  normalize: ({ normalize }, data) => normalize(data, { defaults: true, coerce: true, removeAdditional: true }),
};

/** Some features in some order. They depend on the schema alone, so that a failure can be shrunk. */
function featuresFor(schema) {
  const random = seededRandom(1, JSON.stringify(schema));
  const share = random();
  const drawn = ALL_FEATURES.map((feature) => [random(), feature]).filter(([place]) => place < share);
  return drawn.sort(([a], [b]) => a - b).map(([, feature]) => feature);
}

test.each([
  ['general', undefined],
  ['annotations', undefined],
  ['normalizing', undefined],
  ['extensions', undefined],
  ['secrets', undefined],
  ['modes', 'write'],
])('any set of features gives the full results or names what it lacks, on schemas for %s', (kind, mode) => {
  forAll({ kind, count: 150, vary: withKinds(DISGUISED_KINDS) }, (schema) => {
    const full = compile(schema, { ...EXTENDED, mode });
    const drawn = featuresFor(schema);
    const codegen = drawn.includes(features.codegen) ? 'always' : undefined;
    return (document) => {
      const resultsOf = (validator, names) =>
        names.map((name) => [name, JSON.stringify(CALLS[name](validator, build(document)))]);
      const { result } = addingFeatures((use) => {
        const lean = compileLean(schema, { ...EXTENDED, mode, codegen, use });
        const names = Object.keys(CALLS).filter((name) => name in lean);
        return resultsOf(lean, names);
      }, drawn);
      const names = result.map(([name]) => name);
      demandEqual('lean equals full', result, resultsOf(full, names));
      return names.length > 1;
    };
  });
});
