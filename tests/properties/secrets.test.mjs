import { test } from 'vitest';
import { allValidators } from './back-ends.mjs';
import { demand, forAll } from './property.mjs';
import { entriesOf, isContainer, isSecret } from './subschemas.mjs';

const SECRETS = { string: 'hunter', number: 987653 };
const LEAK = /hunter|987653/;

/** The document with a recognisable value in place of each string and number that may be write-only. */
function withSecrets(schema, value, path = []) {
  if (!isContainer(value)) return isSecret(schema, path, { tests: ['if'] }) ? (SECRETS[typeof value] ?? value) : value;
  const entries = entriesOf(value).map(([key, part]) => [key, withSecrets(schema, part, [...path, key])]);
  return Array.isArray(value) ? entries.map(([, part]) => part) : Object.fromEntries(entries);
}

function thrownBy(work) {
  try {
    return void work();
  } catch (error) {
    return { ...error, message: error.message };
  }
}

const REPORTS = {
  validate: (validator, data) => validator.validate(data),
  firstError: (validator, data) => validator.validate(data, { firstError: true }),
  onError(validator, data) {
    const given = [];
    validator.validate(data, { onError: (error) => given.push(JSON.stringify(error)) });
    return given;
  },
  assert: (validator, data) => thrownBy(() => validator.assert(data)),
  annotate: (validator, data) => validator.annotate(data, { partial: true }).errors,
  normalize: (validator, data) =>
    validator.normalize(data, { defaults: true, coerce: true, removeAdditional: true }).errors,
  output: (validator, data) => ['basic', 'detailed', 'verbose'].map((format) => validator.output(data, format)),
  'Standard Schema': (validator, data) => validator['~standard'].validate(data).issues,
};

test.each([undefined, 'write', 'read'])('no write-only value is in any error or output, in mode %s', (mode) => {
  forAll({ kind: 'secrets', count: mode ? 150 : 700 }, (schema) => {
    const { emitted, standalone, ...live } = allValidators(schema, { mode }, { errors: true });
    return (document) => {
      const data = withSecrets(schema, document);
      if (!LEAK.test(JSON.stringify(data))) return false;
      const keepsSecrets = (name, report) => {
        const text = JSON.stringify(report) ?? '';
        demand(`${name} keeps secrets`, !LEAK.test(text), { data, report });
      };
      for (const [name, validator] of Object.entries(live)) {
        for (const [call, report] of Object.entries(REPORTS)) keepsSecrets(`${name}: ${call}`, report(validator, data));
      }
      keepsSecrets('emitted: validate', emitted.validate(data));
      keepsSecrets('standalone: validate', standalone.validate(data));
      return !live.evaluator.is(data);
    };
  });
});
