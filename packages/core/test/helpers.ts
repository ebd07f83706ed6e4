import * as polyschema from 'polyschema';
import { compile, generateModule } from 'polyschema';
import { expect } from 'vitest';

export const DRAFT4 = 'http://json-schema.org/draft-04/schema#';
export const DRAFT7 = 'http://json-schema.org/draft-07/schema#';
export const DRAFT2019 = 'https://json-schema.org/draft/2019-09/schema';
export const DRAFT2020 = 'https://json-schema.org/draft/2020-12/schema';
export const BACK_ENDS = ['never', 'always'] as const;

/** The verdict, after checking that both back ends and the errors agree on it. */
export function verdict(schema, data, options?) {
  const [evaluated, generated] = BACK_ENDS.map((codegen) => compile(schema, { ...options, codegen }));
  const valid = evaluated.is(data);
  expect(generated.is(data)).toBe(valid);
  expect(evaluated.validate(data).errors.length === 0).toBe(valid);
  return valid;
}

/** The errors, after checking that a standalone module gives them too. */
export function errorsOf(schema, data, options?) {
  const live = compile(schema, options);
  const { errors } = live.validate(data);
  expect(
    emitted(live, { errors: true, standalone: true })
      .create(options ?? {})
      .validate(data).errors,
  ).toEqual(errors);
  return errors;
}

export function messagesOf(schema, data, options?) {
  return errorsOf(schema, data, options).map((error) => `${error.instanceLocation} ${error.message}`.trim());
}

export function thrownBy(work) {
  try {
    work();
  } catch (error) {
    return error;
  }
  throw new Error('Nothing was thrown');
}

/** The exports of an emitted CommonJS module, which may require only what is given. */
export function emitted(validator, options?, modules = {}) {
  const exports = {};
  new Function('exports', 'require', generateModule(validator, { ...options, format: 'cjs' }).code)(exports, (name) => {
    if (!(name in modules)) throw new Error(`The module requires ${name}`);
    return modules[name];
  });
  return exports;
}

export function nest(depth, wrap, innermost) {
  let value = innermost;
  for (let level = 0; level < depth; level++) value = wrap(value);
  return value;
}

export const range = (length, make) => Array.from({ length }, (_, index) => make(index));

/** A validator in each back end. */
export const inBoth = (schema, options?) => BACK_ENDS.map((codegen) => compile(schema, { ...options, codegen }));

/** The verdict, after checking that emitted modules give it too, with the same errors. */
export function verdictEverywhere(schema, data, options?) {
  const valid = verdict(schema, data, options);
  const live = compile(schema, options);
  for (const standalone of [false, true]) {
    const module = emitted(live, { errors: true, standalone }, { polyschema }).create(options ?? {});
    expect([module.is(data), module.validate(data)]).toEqual([valid, live.validate(data)]);
  }
  return valid;
}
