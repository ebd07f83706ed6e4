import { createFormatLimits, dataReferences, formatLimits } from 'polyschema/keywords';
import { expect, test } from 'vitest';
import { using } from './helpers';

const { messages, refusal } = using(formatLimits, dataReferences);

test.each([
  ['date', '0099-12-31', '1999-01-01'],
  ['time', '12:00:00+02:00', '11:00:00Z'],
  ['date-time', '2024-01-02T00:30:00+01:00', '2024-01-01t23:45:00z'],
  ['date-time', '2024-01-01T00:00:00.0000001Z', '2024-01-01T00:00:00.0000002Z'],
  ['date-time', '2016-12-31T23:59:60Z', '2017-01-01T00:00:00Z'],
  ['date-time', '1969-12-31T23:59:59Z', '1970-01-01T00:00:00Z'],
  ['iso-time', '11:00:00Z', '12:00:00+02:00'],
  ['iso-date-time', '2024-01-01 10:00:00', '2024-01-01T10:00:01'],
])('in %s, %s comes before %s', (format, early, late) => {
  const failing = (limit, data) =>
    [...formatLimits.keywords.keys()].filter((name) => messages({ format, [name]: limit }, data).length > 0);
  expect(failing(late, early)).toEqual(['formatMinimum', 'formatExclusiveMinimum']);
  expect(failing(early, late)).toEqual(['formatMaximum', 'formatExclusiveMaximum']);
  expect(failing(late, late)).toEqual(['formatExclusiveMinimum', 'formatExclusiveMaximum']);
});

test('the limit and the format can come from the data', () => {
  const schema = { properties: { to: { format: { $data: '1/format' }, formatMinimum: { $data: '1/from' } } } };
  const says = (from, format = 'date') => messages(schema, { format, from, to: '2024-01-01' });
  expect([says('2023-12-31'), says(undefined)]).toEqual([[], []]);
  expect(says('2024-01-02')).toEqual(['/to must be at least 2024-01-02, but is "2024-01-01"']);
  expect(says('soon')).toEqual(['/to cannot be checked: "formatMinimum" needs a string in its format at "1/from"']);
  expect(says('2024-01-02', 'regex')[0]).toContain('needs the name of a format that fits it at "1/format"');
});

test('a write-only limit stays out of the error', () => {
  const properties = { born: { writeOnly: true }, to: { format: 'date', formatMinimum: { $data: '1/born' } } };
  expect(messages({ properties }, { born: '1984-05-06', to: '1970-01-01' })).toEqual([
    '/to must satisfy formatMinimum: {"$data":"1/born"}',
  ]);
});

test('what is not in the format gets one error, and with assertFormats: false none', () => {
  const schema = { format: 'date', formatMinimum: '2024-01-01' };
  expect(messages(schema, '2023-02-30')).toHaveLength(1);
  expect([messages(schema, 1), messages(schema, '2023-01-01', { assertFormats: false })]).toEqual([[], []]);
});

test.each([
  [{ formatMinimum: '2024-01-01' }, 'needs a "format" beside it'],
  [{ format: 'email', formatMinimum: 'a' }, 'that can be compared: date, time'],
  [{ format: 'date', formatMaximum: '2024-02-30' }, 'must be in the format "date"'],
  [{ format: 'date', formatExclusiveMaximum: true }, 'must be a string, not true'],
])('%j is refused', (schema, reason) => expect(refusal(schema)).toContain(reason));

test('a format of your own can be compared', () => {
  const own = using(createFormatLimits({ version: (a, b) => a.localeCompare(b, 'en', { numeric: true }) }));
  const schema = { format: 'version', formatMinimum: '1.9' };
  expect(['1.10', '1.8'].map((data) => own.messages(schema, data).length)).toEqual([0, 1]);
});
