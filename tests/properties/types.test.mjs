import { declareTypes } from '@polyschema/tools/declarations';
import { compile } from 'polyschema';
import { toTypes } from 'polyschema/tools';
import { test } from 'vitest';
import { judgeTypes } from '../../bench/lib/tsc.mjs';
import { demand, demandEqual, forAll } from './property.mjs';

/** The compiler's own fault, which docs/types.md tells of: it takes an unlisted `constructor` for that of `Object.prototype`. */
const TAKEN_FOR_INHERITED = /property '"constructor"' are incompatible\.\n.* type 'Function'[^\n]*$/;

/** The compiler runs once for a schema. The result says whether the value that was made of a document fits. */
function judgeOf(declarations, name, documents, valueFor) {
  const values = documents.map((document) => JSON.stringify(valueFor(document)));
  const { errors, verdicts } = judgeTypes(declarations, name, values);
  demandEqual('the declarations compile', [errors, declarations], [[], declarations]);
  return (document) => {
    const { verdict, message } = verdicts[documents.indexOf(document)];
    return { message, fits: verdict === 'fits' || TAKEN_FOR_INHERITED.test(message) };
  };
}

test.each([
  ['general', undefined, 60],
  ['normalizing', undefined, 40],
  ['modes', 'write', 40],
  ['exemptions', 'write', 40],
])('valid data is assignable to its type, on schemas for %s', (kind, mode, count) => {
  forAll({ kind, count }, (schema, documents) => {
    const { is } = compile(schema, { mode, onWarning: false });
    const declarations = toTypes(schema, { name: 'Root', mode, onWarning: false });
    const judge = judgeOf(declarations, 'Root', documents, (document) => document);
    return (document) => {
      const { fits, message } = judge(document);
      demand('valid data fits', fits || !is(document), { message, declarations });
      return !fits || (is(document) && !declarations.includes('Root = unknown;'));
    };
  });
});

test('what normalize gives is assignable to the type with defaults', () => {
  forAll({ kind: 'normalizing', count: 100 }, (schema, documents) => {
    const validator = compile(schema, { onWarning: false });
    const { text, roots } = declareTypes([{ validator, withDefaults: true }]);
    const [{ name, nameWithDefaults }] = roots;
    const judge = judgeOf(text, nameWithDefaults, documents, (document) => validator.normalize(document).value);
    return (document) => {
      const { valid, value } = validator.normalize(document);
      const { fits, message } = judge(document);
      demand('a valid result fits', fits || !valid, { value, message, text });
      return valid && nameWithDefaults !== name;
    };
  });
});
