import { test } from 'vitest';
import { allValidators, hot } from './back-ends.mjs';
import { build, DISGUISED_KINDS, plain, trespasses, withKinds } from './objects.mjs';
import { demand, demandEqual, forAll } from './property.mjs';
import { referenceVerdict } from './reference-validator.mjs';

const CASES = { kind: 'extensions', count: 250, vary: withKinds(DISGUISED_KINDS) };

const CALLS = {
  is: [],
  validate: [],
  annotate: [{ partial: true }],
  output: ['verbose'],
  normalize: [{ defaults: true, coerce: true, removeAdditional: true }],
};

const withHot = (schema, documents, moduleOptions) => ({
  ...allValidators(schema, {}, moduleOptions),
  hot: hot(schema, {}, documents.map(build), ({ is }, data) => is(data)),
});

test('custom keywords and formats judge an object by its own members that are not undefined', () => {
  forAll(CASES, (schema, documents) => {
    const validators = withHot(schema, documents);
    return (document) => {
      const expected = referenceVerdict(schema, plain(document));
      for (const [name, { is }] of Object.entries(validators))
        demandEqual(`${name} agrees with the oracle`, is(build(document)), expected);
      return expected;
    };
  });
});

test("a keyword's function is never called for an absent or inherited member, and no inherited getter is run", () => {
  forAll(CASES, (schema, documents) => {
    const validators = withHot(schema, documents, { errors: true });
    return (document) => {
      for (const [name, validator] of Object.entries(validators)) {
        for (const [method, args] of Object.entries(CALLS)) {
          trespasses.length = 0;
          validator[method]?.(build(document), ...args);
          demand(`${name}: ${method} leaves alone what is not there`, trespasses.length === 0, [...trespasses]);
        }
      }
      return JSON.stringify(document).includes('inherited');
    };
  });
});
