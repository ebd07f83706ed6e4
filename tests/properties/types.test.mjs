import { declareTypes } from '@polyschema/tools/declarations';
import { compile } from 'polyschema';
import { toTypes } from 'polyschema/tools';
import { test } from 'vitest';
import { judgeTypes } from '../../bench/lib/tsc.mjs';
import { demand, forAll } from './property.mjs';

/** In a literal, the compiler takes an unlisted `constructor` for that of `Object.prototype`, as docs/types.md says. */
const renamed = (value) => JSON.parse(JSON.stringify(value).replaceAll('"constructor"', '"maker"'));

/** The compiler runs once for a schema. The result gives its verdict on the value at the index of a document. */
function judgeOf(declarations, name, values, documents) {
  const { errors, verdicts } = judgeTypes(
    declarations,
    name,
    values.map((value) => JSON.stringify(value)),
  );
  demand('the declarations compile', errors.length === 0, { errors, declarations });
  return (document) => verdicts[documents.indexOf(document)];
}

test.each([
  ['general', undefined, 60],
  ['normalizing', undefined, 40],
  ['modes', 'write', 40],
  ['exemptions', 'write', 40],
])('valid data is assignable to its type, on schemas for %s', (kind, mode, count) => {
  forAll({ kind, count }, (schema, documents) => {
    const validator = compile(renamed(schema), { mode, onWarning: false });
    const declarations = toTypes(validator, { name: 'Root' });
    const judge = judgeOf(declarations, 'Root', renamed(documents), documents);
    return (document) => {
      const { verdict, message } = judge(document);
      const isValid = validator.is(renamed(document));
      demand('valid data fits', verdict === 'fits' || !isValid, { message, declarations });
      return isValid && !declarations.includes('Root = unknown;');
    };
  });
});

test('what normalize gives is assignable to the type with defaults', () => {
  forAll({ kind: 'normalizing', count: 60 }, (schema, documents) => {
    // Few random schemas have a default that is sure to be filled in, so each gets one more for the rest to bear on.
    const properties = { b: { default: 1 }, ...schema.properties };
    const validator = compile(renamed({ ...schema, properties }), { onWarning: false });
    const { text, roots } = declareTypes([{ validator, withDefaults: true }]);
    const [{ name, nameWithDefaults }] = roots;
    const values = renamed(documents).map((document) => validator.normalize(document).value);
    const judge = judgeOf(text, nameWithDefaults, values, documents);
    return (document) => {
      const { valid, value } = validator.normalize(renamed(document));
      const { verdict, message } = judge(document);
      demand('a valid result fits', verdict === 'fits' || !valid, { value, message, text });
      return valid && nameWithDefaults !== name;
    };
  });
});
