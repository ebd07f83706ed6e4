import { toTypes } from '@polyschema/tools';
import { expect } from 'vitest';
import { compileFiles, judgeTypes } from '../../../bench/lib/tsc.mjs';
import { createEngine } from './support';

export const object = (properties, more = {}) => ({ type: 'object', properties, ...more });
export const closed = (properties, more = {}) => object(properties, { additionalProperties: false, ...more });
export const ref = (name) => ({ $ref: `#/definitions/${name}` });
export const [string, number] = [{ type: 'string' }, { type: 'number' }];

/** The declarations compile, and of the values just the first list is assignable. */
export function expectAssignable(text, name, fitting, refused = []) {
  const values = [...fitting, ...refused].map((value) => JSON.stringify(value));
  const { errors, verdicts } = judgeTypes(text, name, values);
  expect(errors, text).toEqual([]);
  const expected = values.map((value, index) => [value, index < fitting.length ? 'fits' : 'refused']);
  expect(
    verdicts.map(({ verdict }, index) => [values[index], verdict]),
    text,
  ).toEqual(expected);
}

/** The same for the type of a schema, whose validator must agree. It gives the declarations. */
export function expectTypes(schema, { valid, invalid = [] }, options = {}) {
  const { is } = createEngine({ onWarning: false, ...options }).compile(schema);
  expect([...valid.filter((value) => !is(value)), ...invalid.filter(is)]).toEqual([]);
  const text = toTypes(schema, { name: 'Root', onWarning: false, ...options });
  expectAssignable(text, 'Root', valid, invalid);
  return text;
}

/** Compiles a program that imports the declarations from `./types`. */
export function expectProgram(text, program) {
  expect(compileFiles({ '/types.d.ts': text, '/program.ts': program }), text).toEqual({
    '/types.d.ts': [],
    '/program.ts': [],
  });
}
