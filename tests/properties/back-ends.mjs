import * as polyschema from 'polyschema';

export const BACK_ENDS = ['never', 'always'];

/** More calls than any small schema needs to turn hot. */
const CALLS_UNTIL_HOT = 160;

/** The exports of an emitted module. It can require the engine only if it is asked for more than the verdict. */
export function emitted(validator, options = {}) {
  const exports = {};
  const { code } = polyschema.generateModule(validator, { ...options, format: 'cjs' });
  new Function('exports', 'require', code)(exports, (name) => {
    if (name === 'polyschema' && (options.errors || options.normalize)) return polyschema;
    throw new Error(`The module requires ${name}`);
  });
  return exports;
}

/** A validator with the default `codegen`, after `use` has been called on it often enough to make it hot. */
export function hot(schema, options, use) {
  const validator = polyschema.compile(schema, options);
  for (let call = 0; call < CALLS_UNTIL_HOT; call++) use(validator, call);
  return validator;
}
