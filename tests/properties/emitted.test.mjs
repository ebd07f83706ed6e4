import { defineDialect, dialects, draft7, draft2020 } from 'polyschema';
import { describe, test } from 'vitest';
import { DRAFT7 } from './arbitraries.mjs';
import { allValidators } from './back-ends.mjs';
import { COMPILED_IN, FUNCTIONS } from './extensions.mjs';
import { build, DISGUISED_KINDS, withKinds } from './objects.mjs';
import { demand, demandEqual, forAll } from './property.mjs';

const messages = { 'wrong-type': 'falscher Typ', 'missing-property': 'es fehlt "etwas"', 'too-small': 'zu klein' };

function inCustomDialect(schema) {
  const base = schema.$schema === DRAFT7 ? draft7 : draft2020;
  const mine = defineDialect({
    uri: 'https://example.com/mine',
    extends: base,
    keywords: COMPILED_IN,
    without: ['pattern', 'maximum'],
  });
  return [
    { ...schema, $schema: mine.uri },
    { dialects: [...dialects, mine], keywords: FUNCTIONS.keywords },
  ];
}

const SET_UPS = {
  'custom keywords and formats': ['extensions', (schema) => [schema, {}]],
  'text messages': ['general', (schema) => [schema, { messages }]],
  'a custom dialect': ['extensions', inCustomDialect],
  'a mode and firstError': ['modes', (schema) => [schema, { mode: 'write', firstError: true }]],
};

const NORMALIZING = [
  undefined,
  { defaults: true, coerce: 'array', removeAdditional: true },
  { removeAdditional: 'all' },
];
const asJson = (result) => JSON.parse(JSON.stringify(result));

describe.each(Object.keys(SET_UPS))('with %s, and handed only the functions,', (name) => {
  const [kind, setUp] = SET_UPS[name];
  const cases = { kind, count: 100, vary: withKinds(DISGUISED_KINDS) };

  test('an emitted validate equals the live one', () => {
    forAll(cases, (schema) => {
      const { evaluator, emitted } = allValidators(...setUp(schema), { errors: true });
      return (document) => {
        for (const options of [undefined, { firstError: true }]) {
          const [found, expected] = [emitted, evaluator].map(({ validate }) =>
            asJson(validate(build(document), options)),
          );
          demandEqual('the verdicts are equal', found.valid, expected.valid);
          demandEqual('the errors are equal', found, expected);
        }
        return !evaluator.is(build(document));
      };
    });
  });

  test('an emitted normalize equals the live one', () => {
    forAll({ ...cases, count: 60 }, (schema) => {
      const { evaluator, emitted } = allValidators(...setUp(schema), { normalize: true });
      demand('the module has normalize', emitted.normalize);
      return (document) => {
        const isChanged = NORMALIZING.map((options) => {
          const [found, expected] = [emitted, evaluator].map(({ normalize }) => normalize(build(document), options));
          demandEqual('the values are equal', JSON.stringify(found.value), JSON.stringify(expected.value));
          demandEqual('the results are equal', asJson(found), asJson(expected));
          return JSON.stringify(expected.value) !== JSON.stringify(build(document));
        });
        return isChanged.includes(true);
      };
    });
  });
});
