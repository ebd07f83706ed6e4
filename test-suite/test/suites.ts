import { defineKeyword } from '@polyschema/core';

export const group = (description, schema, tests, more = {}) => ({
  description,
  schema,
  ...more,
  tests: tests.map(([data, valid]) => ({ description: JSON.stringify(data), data, valid })),
});

export const suiteOf = (files) => ({ name: 'inline', files });

/** Counts code units, where the specification counts code points. */
export const brokenMaxLength = defineKeyword({
  name: 'maxLength',
  appliesTo: 'string',
  validate: (limit, text) => text.length <= limit,
});

/** One case of each outcome. */
export const mixedSuite = suiteOf({
  'tests/type.json': [
    group('integers', { type: 'integer' }, [
      [1, true],
      ['one', true],
    ]),
    group('dangling', { $ref: '#/nowhere' }, [[1, true]]),
    group('later', {}, [[1, false]], { skip: 'Not settled yet' }),
  ],
});
