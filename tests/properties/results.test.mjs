import { describe, test } from 'vitest';
import { hot, liveValidators } from './back-ends.mjs';
import { build, DISGUISED_KINDS, withKinds } from './objects.mjs';
import { demandEqual, forAll } from './property.mjs';
import { isContainer, placesIn } from './subschemas.mjs';

const asJson = (value) => JSON.parse(JSON.stringify(value));
/** No name in a random document needs escaping. */
const locationsIn = (data) => [...placesIn(data)].map(([path]) => path.map((key) => `/${key}`).join(''));

function read(annotations, locations) {
  return {
    at: locations.map((location) => annotations.at(location)),
    where: annotations.where('readOnly'),
    all: annotations.all(),
  };
}

function overwrite(data) {
  for (const [, part] of [...placesIn(data)].filter(([, each]) => isContainer(each))) {
    if (Array.isArray(part)) part.splice(0, part.length, 'changed');
    else for (const name of Object.keys(part)) delete part[name];
    if (!Array.isArray(part)) part.changed = true;
  }
}

describe('annotate', () => {
  const ONLY = [['readOnly'], ['title', 'x-widget'], ['examples', 'default'], []];

  test.each([{}, { partial: true }])('with "only" and %j gives the full result, filtered', (options) => {
    forAll({ kind: 'annotations', count: 150, vary: withKinds(DISGUISED_KINDS) }, (schema, documents) => {
      const live = liveValidators(schema);
      const warmed = hot(schema, {}, documents.map(build), ({ annotate }, data) =>
        annotate(data, { ...options, only: ONLY[0] }),
      );
      return (document) => {
        const data = build(document);
        const locations = locationsIn(data);
        const { annotations, ...verdict } = live.evaluator.annotate(data, options);
        const full = read(annotations, locations);
        for (const only of [undefined, ...ONLY]) {
          const isWanted = (keyword) => only?.includes(keyword) ?? true;
          const expected = {
            at: full.at.map((merged) =>
              Object.fromEntries(Object.entries(merged).filter(([keyword]) => isWanted(keyword))),
            ),
            where: isWanted('readOnly') ? full.where : [],
            all: full.all.filter(({ keyword }) => isWanted(keyword)),
          };
          for (const [name, { annotate }] of Object.entries({ ...live, hot: warmed })) {
            const { annotations: found, ...rest } = annotate(data, { ...options, only });
            demandEqual(`${name} has the same verdict and errors`, asJson(rest), asJson(verdict));
            demandEqual(
              `${name} has the annotations that are asked for`,
              asJson({ only, ...read(found, locations) }),
              asJson({ only, ...expected }),
            );
          }
        }
        return full.all.length > 0;
      };
    });
  });
});

describe('a result does not change when the data is changed afterwards:', () => {
  /** Each makes a call, and gives the function that reads its result. */
  const CALLS = {
    annotations({ annotate }, data) {
      const locations = locationsIn(data);
      const all = [{}, { partial: true }, { only: ['readOnly'] }].map((options) => annotate(data, options));
      return () => all.map(({ annotations }) => read(annotations, locations));
    },
    errors({ validate, annotate }, data) {
      const all = [validate(data), validate(data, { firstError: true }), annotate(data)];
      const withoutQuotedParts = (key, value) => (key === 'actual' && isContainer(value) ? undefined : value);
      return () => all.map(({ valid, errors }) => JSON.stringify({ valid, errors }, withoutQuotedParts));
    },
    'normalised values and output'({ normalize, output }, data) {
      const all = [normalize(data, { defaults: true, coerce: true }), output(data, 'verbose')];
      return () => all;
    },
  };

  test.each(Object.keys(CALLS))('%s', (call) => {
    forAll({ kind: call === 'annotations' ? 'annotations' : 'general', count: 80 }, (schema) => {
      const validators = liveValidators(schema);
      return (document) => {
        for (const [name, validator] of Object.entries(validators)) {
          const expected = asJson(CALLS[call](validator, build(document))());
          const data = build(document);
          const readLater = CALLS[call](validator, data);
          overwrite(data);
          // A later call must not disturb the result either.
          CALLS[call](validator, data);
          demandEqual(`${name} keeps its result`, asJson(readLater()), expected);
        }
        return isContainer(document);
      };
    });
  });
});

test.each([
  ['general', undefined],
  ['extensions', undefined],
  ['secrets', undefined],
  ['modes', 'write'],
])('errors are equal in both back ends, hot and cold, on schemas for %s', (kind, mode) => {
  forAll({ kind, count: 100, vary: withKinds(DISGUISED_KINDS) }, (schema, documents) => {
    const { evaluator, generated } = liveValidators(schema, { mode });
    const validators = {
      generated,
      hot: hot(schema, { mode }, documents.map(build), ({ validate }, data) => validate(data)),
    };
    return (document) => {
      const data = build(document);
      for (const options of [undefined, { firstError: true }]) {
        const expected = asJson(evaluator.validate(data, options));
        for (const [name, { validate }] of Object.entries(validators))
          demandEqual(`${name} equals the evaluator`, asJson(validate(data, options)), expected);
      }
      return !evaluator.is(data);
    };
  });
});
