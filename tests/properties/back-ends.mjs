import * as polyschema from 'polyschema';
import { ALL_FEATURES, compileLean } from '../lean/entries.mjs';
import { EXTENDED, FUNCTIONS } from './extensions.mjs';

export const BACK_ENDS = ['never', 'always'];

/** More calls than any small schema needs to turn hot. */
const CALLS_UNTIL_HOT = 160;

/** The exports of an emitted module. It can require the engine only if it is asked for more than it carries. */
export function emitted(validator, options = {}) {
  const exports = {};
  const { code } = polyschema.generateModule(validator, { ...options, format: 'cjs' });
  new Function('exports', 'require', code)(exports, (name) => {
    const mayImport = (options.errors || options.normalize) && (!options.standalone || validator.isAsync);
    if (name === 'polyschema' && mayImport) return polyschema;
    throw new Error(`The module requires ${name}`);
  });
  return exports;
}

/** `{ evaluator, generated, lean }`, with the custom keywords and formats. */
export function liveValidators(schema, options) {
  const [evaluator, generated] = BACK_ENDS.map((codegen) =>
    polyschema.compile(schema, { ...EXTENDED, ...options, codegen }),
  );
  return { evaluator, generated, lean: compileLean(schema, { ...EXTENDED, ...options, use: ALL_FEATURES }) };
}

/** The same, and an `emitted` module that is handed only the functions. If that has more than `is`, a `standalone` one too. */
export function allValidators(schema, options, moduleOptions, functions = FUNCTIONS) {
  const live = liveValidators(schema, options);
  const moduleWith = (standalone) => emitted(live.evaluator, { ...moduleOptions, standalone }).create(functions);
  return { ...live, emitted: moduleWith(false), ...(moduleOptions && { standalone: moduleWith(true) }) };
}

/** A validator with the default `codegen`, after `use` has had it often enough to make it hot. It sees the documents in turn. */
export function hot(schema, options, documents, use) {
  const validator = polyschema.compile(schema, { ...EXTENDED, ...options });
  for (let call = 0; call < CALLS_UNTIL_HOT; call++) {
    use(validator, documents[call % documents.length]);
  }
  return validator;
}
