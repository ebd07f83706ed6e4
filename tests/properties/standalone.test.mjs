import { generateModules } from '@polyschema/core/toolkit';
import { compile, englishPhrases } from 'polyschema';
import { messages as german } from 'polyschema/de';
import { describe, expect, test } from 'vitest';
import { emitted } from './back-ends.mjs';
import { casesOf } from './cases.mjs';
import { EXTENDED, FUNCTIONS } from './extensions.mjs';
import { build, DISGUISED_KINDS, withKinds } from './objects.mjs';
import { demandEqual, forAll, SEED } from './property.mjs';

/** A language that a module knows only by its answers. */
const bracketed = {
  phrases: Object.fromEntries(
    Object.entries(englishPhrases).map(([name, phrase]) => [name, (...given) => `[${phrase(...given)}]`]),
  ),
};

/** Inherited getters give another value each time. */
const KINDS = DISGUISED_KINDS.filter((kind) => kind !== 'inherited getters');

const SET_UPS = {
  'a form': ['forms', {}],
  'a choice of closed objects': ['closedChoices', {}],
  'a form in a mode, with few errors': ['forms', { mode: 'write', limits: { maxErrors: 2 } }],
  'a form in German': ['forms', { messages: german }],
  'a form with texts for some codes': ['forms', { messages: { 'wrong-type': 'no', 'missing-property': 'lacks "it"' } }],
  'any schema': ['general', {}],
  'any schema, with few errors': ['general', { limits: { maxErrors: 2 } }],
  'any schema in German': ['general', { messages: german }],
  "any schema in a user's language": ['general', { messages: bracketed }],
  'a function for messages': [
    'general',
    { messages: { 'wrong-type': (error, schema) => `${schema.type} ${error.actual}` } },
  ],
  'JavaScript values and exact numbers': ['general', { values: 'javascript', exactNumbers: true }],
  'custom keywords and formats': ['extensions', {}],
  secrets: ['secrets', {}],
  'a mode': ['modes', { mode: 'write' }],
  defaults: ['normalizing', {}],
};

const NORMALIZING = [
  undefined,
  { defaults: true, coerce: 'array', removeAdditional: true, absent: [null] },
  { removeAdditional: 'all' },
];

/** With what is not enumerable. */
const whole = (result) => ({ ...result, reworded: result.errors.map(({ isReworded }) => isReworded) });

function demandSameErrors(module, live, document) {
  for (const options of [undefined, { firstError: true }]) {
    const data = build(document);
    demandEqual('the errors are equal', whole(module.validate(data, options)), whole(live.validate(data, options)));
  }
  return !live.is(build(document));
}

describe.each(Object.entries(SET_UPS))('for %s', (name, [kind, options]) => {
  const cases = { kind, count: 50, vary: withKinds(KINDS) };
  // Only a function that sees the whole error has to be handed in.
  const handed = name === 'a function for messages' ? [FUNCTIONS, options] : [FUNCTIONS];
  const both = (schema, calls) => {
    const live = compile(schema, { ...EXTENDED, ...options });
    return [emitted(live, { ...calls, standalone: true }).create(...handed), live];
  };

  test('a standalone validate equals the live one', () => {
    forAll(cases, (schema) => {
      const [module, live] = both(schema, { errors: true });
      return (document) => demandSameErrors(module, live, document);
    });
  });

  test('a standalone normalize equals the live one', () => {
    const stripping = options.mode ? [{ strip: true }, { strip: 'all', defaults: true }] : [];
    forAll({ ...cases, count: 20 }, (schema) => {
      const [module, live] = both(schema, { normalize: true });
      return (document) => {
        const results = [...NORMALIZING, ...stripping].map((changes) => {
          const [found, expected] = [module, live].map(({ normalize }) => normalize(build(document), changes));
          demandEqual('the results are equal', JSON.stringify(found), JSON.stringify(expected));
          return expected;
        });
        return results.some(({ valid, value }) => !valid || JSON.stringify(value) !== JSON.stringify(build(document)));
      };
    });
  });
});

test.each(['forms', 'general'])('modules that share a file are as right as each alone: %s', (kind) => {
  const [{ schema: other }] = casesOf(kind, 1, SEED + 1);
  forAll({ kind, count: 40 }, (schema) => {
    const validators = [other, schema, schema].map((each) => compile(each, EXTENDED));
    const entries = validators.map((validator) => ({ validator, wayToShared: './shared' }));
    const { modules, shared } = generateModules(entries, { format: 'cjs', errors: true, standalone: true });
    const load = ({ code }, imported) => {
      const exports = {};
      new Function('exports', 'require', code)(exports, (name) => imported[name]);
      return exports;
    };
    const imported = { './shared': load(shared) };
    const loaded = modules.map((module) => load(module, imported));
    return (document) => loaded.map((module, index) => demandSameErrors(module, validators[index], document))[1];
  });
});

test('the forms put the compact pass to the test, with choices and without', () => {
  const codes = [...casesOf('forms', 60, SEED)].map(
    ({ schema }) =>
      generateModules([{ validator: compile(schema, EXTENDED) }], { errors: true, standalone: true }).modules[0].code,
  );
  const compact = codes.filter((code) => code.includes('compactExplainer'));
  const withChoices = compact.filter((code) => code.includes('faultsOfChoice'));
  expect(withChoices.length).toBeGreaterThan(3);
  expect(compact.length - withChoices.length).toBeGreaterThan(10);
});
