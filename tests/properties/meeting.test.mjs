import { compile } from 'polyschema';
import { expect, test } from 'vitest';
import { caseCount } from '../quick.mjs';
import { allValidators } from './back-ends.mjs';
import { casesOf } from './cases.mjs';
import { log, meetingOptions } from './meeting.mjs';
import { build, plain, withKinds } from './objects.mjs';
import { demand, demandEqual, forAll, SEED } from './property.mjs';
import { isObject, placesIn } from './subschemas.mjs';

const KEEPING = [{ defaults: true }, { defaults: true, coerce: 'array' }];
const REMOVING = [
  { defaults: true, coerce: true, removeAdditional: true, absent: [null, {}] },
  { defaults: true, coerce: true, removeAdditional: 'all' },
];
const STRIPPING = [{ strip: true }, { defaults: true, coerce: true, strip: true }, { ...REMOVING[1], strip: true }];
const SET_UPS = [
  [undefined, [...KEEPING, ...REMOVING]],
  ['read', [...STRIPPING, { coerce: true, strip: 'all' }]],
];
const CASES = { kind: 'meeting', count: 80, vary: withKinds(['instance', 'no prototype']) };

const text = JSON.stringify;
const asJson = (value) => value && JSON.parse(text(value));
const tokensIn = (value) =>
  [...placesIn(asJson(value))].flatMap(([, part]) => /^t\d+;/.exec(typeof part === 'string' ? part : '') ?? []);
const reversed = (value) =>
  JSON.parse(text(value), (_, part) => (isObject(part) ? Object.fromEntries(Object.entries(part).reverse()) : part));
const validatorsFor = (schema, mode, async = false) =>
  allValidators(schema, { ...meetingOptions(async), mode }, { errors: true, normalize: true }, meetingOptions(async));
const evaluatorFor = (schema, mode) => compile(schema, { ...meetingOptions(false), mode, codegen: 'never' });

test.each(SET_UPS)(
  'in mode %s the result is judged rightly, and is the same however it is made',
  (mode, optionSets) => {
    forAll(CASES, (schema) => {
      const validators = validatorsFor(schema, mode);
      const { normalize, is } = validators.evaluator;
      return (document) =>
        optionSets.filter((options) => {
          const { valid, value } = normalize(build(document), options);
          const check = (claim, result, write) =>
            demandEqual(
              claim,
              { options, valid: result.valid, value: write(result.value) },
              { options, valid, value: write(value) },
            );
          demandEqual(
            'valid is the verdict on the value',
            { options, value, valid },
            { options, value, valid: is(value) },
          );
          check('the order of keys changes nothing', normalize(build(reversed(document)), options), asJson);
          for (const [name, validator] of Object.entries(validators)) {
            const data = build(document);
            check(`${name} equals the evaluator`, validator.normalize(data, options), text);
            demandEqual(`${name} leaves the data as it was`, data, build(document));
            check(`${name} gives the same in place`, validator.normalize(data, { ...options, inPlace: true }), text);
          }
          return valid && text(value) !== text(plain(document));
        }).length > 0;
    });
  },
);

test.each(SET_UPS)('in mode %s each transform meets each value once', (mode, optionSets) => {
  forAll(CASES, (schema) => {
    const { normalize } = evaluatorFor(schema, mode);
    // Branches that move a value to different places each have their own go at it.
    const movesValues = /"reverse"|"wrap"|"distinct"|"array"/.test(text(schema));
    const areDistinct = (list) => new Set(list).size === list.length;
    return (document) =>
      optionSets.filter((options) => {
        log.stamped.length = 0;
        const { value } = normalize(build(document), options);
        const calls = log.stamped.filter((call) => call.startsWith('t'));
        demand('no call is repeated', movesValues || areDistinct(calls), { options, calls });
        for (const [, part] of placesIn(asJson(value)))
          demand('no stamp is there twice', typeof part !== 'string' || areDistinct(part.match(/<.*?>/g) ?? []), {
            options,
            value,
          });
        return calls.length > 0;
      }).length > 0;
  });
});

test('without removal, nothing that was given is lost or doubled', () => {
  forAll({ ...CASES, count: 150 }, (schema) => {
    const { normalize } = evaluatorFor(schema);
    return (document) => {
      const given = tokensIn(plain(document)).sort();
      for (const options of KEEPING.flatMap((each) => [each, { ...each, inPlace: true }]))
        demandEqual(
          'all is there',
          { options, found: tokensIn(normalize(build(document), options).value).sort() },
          { options, found: given },
        );
      return given.length > 0;
    };
  });
});

test('no value that the mode rejects, in the input or after the other changes, is in a stripped result', () => {
  forAll({ ...CASES, count: 200 }, (schema) => {
    const [{ annotate }, { normalize }] = [evaluatorFor(schema), evaluatorFor(schema, 'read')];
    /** The tokens that are annotated as write-only, which needs no mode. One that is no member is refused rather than removed. */
    function secretsIn(value, isRefused) {
      const { annotations } = annotate(value);
      const isSecret = (path) =>
        (!isRefused || typeof path.at(-1) === 'string') &&
        annotations.at(path.map((key) => `/${key}`).join('')).writeOnly;
      return [...placesIn(asJson(value))].flatMap(([path, part]) => (isSecret(path) ? tokensIn(part) : []));
    }
    return (document) =>
      STRIPPING.filter((options) => {
        const { valid, value } = normalize(build(document), options);
        const changed = normalize(build(document), {
          coerce: false,
          ...options,
          removeAdditional: false,
          strip: false,
        }).value;
        const secrets = [plain(document), changed].flatMap((each) => secretsIn(each, !valid));
        const leaked = tokensIn(value).filter((token) => secrets.includes(token));
        demand('no secret is left', leaked.length === 0, { options, value, changed, leaked });
        return valid && secrets.length > 0;
      }).length > 0;
  });
});

test.each(SET_UPS)('in mode %s all of that holds when the keywords answer later', async (mode, optionSets) => {
  let asynchronous = 0;
  for (const { schema, documents } of casesOf('meeting', caseCount(50), SEED)) {
    const validators = validatorsFor(schema, mode, true);
    if (!validators.evaluator.isAsync) continue;
    asynchronous++;
    const twin = evaluatorFor(schema, mode);
    for (const [index, document] of documents.entries()) {
      const options = optionSets[index % optionSets.length];
      const about = text({ schema, document, options });
      log.stamped.length = 0;
      const expected = await validators.evaluator.normalizeAsync(document, options);
      for (const [, part] of placesIn(expected.value)) {
        const stamps = typeof part === 'string' ? (part.match(/<.*?>/g) ?? []) : [];
        expect(stamps, about).toEqual([...new Set(stamps)]);
      }
      expect(expected.valid, about).toBe(twin.is(expected.value));
      const turned = await validators.evaluator.normalizeAsync(reversed(document), options);
      expect([turned.valid, turned.value], about).toEqual([expected.valid, expected.value]);
      for (const { normalizeAsync, validateAsync } of Object.values(validators)) {
        expect(await normalizeAsync(structuredClone(document), { ...options, inPlace: true }), about).toEqual(expected);
        expect((await validateAsync(expected.value)).valid, about).toBe(expected.valid);
        expect(await validateAsync(document), about).toEqual(twin.validate(document));
        expect((await validateAsync(document, { firstError: true })).valid, about).toBe(twin.is(document));
      }
    }
  }
  expect(asynchronous).toBeGreaterThan(0);
});
