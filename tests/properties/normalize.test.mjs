import { describe, test } from 'vitest';
import { hot, liveValidators } from './back-ends.mjs';
import { build, DISGUISED_KINDS, OPAQUE_KINDS, plain, withKinds } from './objects.mjs';
import { demand, demandEqual, forAll } from './property.mjs';
import { referenceVerdict } from './reference-validator.mjs';
import { isContainer, placesIn } from './subschemas.mjs';

const REMOVING = [{ removeAdditional: true }, { removeAdditional: 'all' }];
const KEEPING_VALID = [{ defaults: true }, ...REMOVING, ...REMOVING.map((removal) => ({ defaults: true, ...removal }))];
const USUAL = { defaults: true, coerce: true, removeAdditional: true };
const ALL = [...KEEPING_VALID, { coerce: true }, USUAL, { defaults: true, coerce: 'array', removeAdditional: 'all' }];

const SET_UPS = [
  { kind: 'normalizing', count: 120, optionSets: ALL },
  { kind: 'extensions', count: 50, optionSets: [{ removeAdditional: 'all' }, USUAL] },
  { kind: 'modes', count: 80, mode: 'write', optionSets: [{ strip: true }, { ...USUAL, strip: true }] },
];

/** As text, so that the order of keys counts. */
const text = JSON.stringify;
const outcomeOf = ({ valid, errors, value }) => ({ valid, value: text(value), errors: JSON.parse(text(errors)) });
const containersIn = (value) => [...placesIn(value)].filter(([, part]) => isContainer(part));
const partAt = (value, path) =>
  path.reduce((parent, key) => (isContainer(parent) && Object.hasOwn(parent, key) ? parent[key] : undefined), value);

/** Calls `check` for each validator and set of options, and says whether any call gave true. */
function forEachCall(validators, optionSets, check) {
  const told = Object.entries(validators).flatMap(([name, { normalize }]) =>
    optionSets.map((options) => check(normalize, options, name)),
  );
  return told.includes(true);
}

test.each([
  ['normalizing', 350],
  ['extensions', 100],
])('valid data stays valid under defaults and removal: %s', (kind, count) => {
  forAll({ kind, count, vary: withKinds(DISGUISED_KINDS) }, (schema) => {
    const validators = liveValidators(schema);
    return (document) =>
      referenceVerdict(schema, plain(document)) &&
      forEachCall(validators, KEEPING_VALID, (normalize, options, name) => {
        const { valid, value } = normalize(build(document), options);
        demand(
          `${name}: valid stays valid under ${text(options)}`,
          valid && referenceVerdict(schema, JSON.parse(text(value))),
          value,
        );
        return text(value) !== text(plain(document));
      });
  });
});

test('a buffer, a date, a map or an object with private state is passed on whole, or not at all', () => {
  forAll({ kind: 'normalizing', count: 150, vary: withKinds(OPAQUE_KINDS) }, (schema) => {
    const validators = liveValidators(schema);
    const isOpaque = ([, part]) => !Array.isArray(part) && Object.getPrototypeOf(part) !== Object.prototype;
    return (document) =>
      forEachCall(validators, REMOVING, (normalize, options, name) => {
        const data = build(document);
        const { value } = normalize(data, options);
        demandEqual(`${name}: the data is left as it was`, data, build(document));
        const kept = containersIn(data)
          .filter(isOpaque)
          .filter(([path]) => partAt(value, path) !== undefined);
        for (const [path, part] of kept)
          demand(`${name}: it is the same object`, partAt(value, path) === part, { options, value });
        return kept.length > 0;
      });
  });
});

describe.each(SET_UPS)('on schemas for $kind', ({ mode, optionSets, ...cases }) => {
  test('both back ends give equal results, hot and cold', () => {
    forAll({ ...cases, vary: withKinds(DISGUISED_KINDS) }, (schema, documents) => {
      const { evaluator, generated } = liveValidators(schema, { mode });
      const usual = optionSets.find(({ coerce, defaults }) => coerce && defaults);
      const warmed = hot(schema, { mode }, documents.map(build), ({ normalize }, data) => normalize(data, usual));
      return (document) =>
        forEachCall({ generated, hot: warmed }, optionSets, (normalize, options, name) => {
          const expected = outcomeOf(evaluator.normalize(build(document), options));
          demandEqual(
            `${name} equals the evaluator`,
            { options, ...outcomeOf(normalize(build(document), options)) },
            { options, ...expected },
          );
          return expected.value !== text(plain(document));
        });
    });
  });

  test('the copy shares no array or plain object with the data, with the schema, or with another copy', () => {
    forAll(cases, (schema) => {
      const validators = liveValidators(schema, { mode });
      const inSchema = containersIn(schema);
      return (document) => {
        const data = build(document);
        const taken = new Set([...inSchema, ...containersIn(data)].map(([, part]) => part));
        return forEachCall(validators, optionSets, (normalize, options, name) => {
          const { value } = normalize(data, options);
          demandEqual(`${name}: the data is left as it was`, text(data), text(document));
          for (const [path, part] of containersIn(value)) {
            demand(`${name}: nothing is shared`, !taken.has(part), { options, value, path });
            taken.add(part);
          }
          return isContainer(value);
        });
      };
    });
  });

  test('in place it gives what the copy has, in the containers that it was given', () => {
    forAll(cases, (schema, documents) => {
      const live = liveValidators(schema, { mode });
      const warmed = hot(schema, { mode }, documents, ({ normalize }, document) =>
        normalize(build(document), { ...optionSets.at(-1), inPlace: true }),
      );
      const inSchema = new Set(containersIn(schema).map(([, part]) => part));
      return (document) =>
        forEachCall({ ...live, hot: warmed }, optionSets, (normalize, options, name) => {
          const data = build(document);
          const given = containersIn(data);
          const result = normalize(data, { ...options, inPlace: true });
          const expected = outcomeOf(live.evaluator.normalize(document, options));
          demandEqual(`${name} equals the copy`, { options, ...outcomeOf(result) }, { options, ...expected });
          demand(
            `${name} shares nothing with the schema`,
            !containersIn(result.value).some(([, part]) => inSchema.has(part)),
            { options },
          );
          // A member may be removed, or taken out of its array, and then get a new container from a default.
          const mayBeReplaced = options.defaults && (options.removeAdditional || options.strip);
          for (const [path, part] of mayBeReplaced ? given.slice(0, 1) : given) {
            const now = partAt(result.value, path);
            const isAlike = isContainer(now) && Array.isArray(now) === Array.isArray(part);
            demand(`${name} keeps the containers`, !isAlike || now === part, { options, path });
          }
          return expected.value !== text(document);
        });
    });
  });
});

test('in place, a class instance stays what it is', () => {
  forAll(
    { kind: 'normalizing', count: 120, vary: withKinds(['instance', 'no prototype', 'inherited members']) },
    (schema) => {
      const validators = liveValidators(schema);
      return (document) =>
        forEachCall(validators, [{ defaults: true, coerce: true }, ...REMOVING], (normalize, options, name) => {
          const data = build(document);
          const given = containersIn(data).map(([path, part]) => [path, part, Object.getPrototypeOf(part)]);
          const { valid, value } = normalize(data, { ...options, inPlace: true });
          for (const [path, part, prototype] of given) {
            const isKept = [part, undefined].includes(partAt(value, path)) && Object.getPrototypeOf(part) === prototype;
            demand(`${name} keeps each object and its prototype`, isKept, { options, path });
          }
          demandEqual(
            `${name} gives the oracle's verdict on the result`,
            valid,
            referenceVerdict(schema, JSON.parse(text(value))),
          );
          return given.length > 0;
        });
    },
  );
});
