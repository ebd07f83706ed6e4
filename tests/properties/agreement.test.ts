import fc from 'fast-check';
import { compile, generateModule } from 'polyschema';
import { expect, test } from 'vitest';
import { documents, runs, schema as schemas } from './arbitraries';
import { BACK_ENDS, emitted } from './back-ends';
import { referenceVerdict } from './reference-validator';

function deepFreeze(value) {
  if (typeof value === 'object' && value !== null) Object.values(Object.freeze(value)).forEach(deepFreeze);
  return value;
}

const forAll = (count, check) =>
  fc.assert(
    fc.property(schemas, documents, (schema, data) => check(deepFreeze(schema), deepFreeze(data))),
    runs(count),
  );

test('the evaluator, generated code and an emitted module agree with a plain reading of the specification', () => {
  const seen = { true: 0, false: 0 };
  forAll(1000, (schema, documents) => {
    const generated = compile(schema, { codegen: 'always' });
    const expected = documents.map((data) => referenceVerdict(schema, data));
    for (const { is } of [compile(schema, { codegen: 'never' }), generated, emitted(generated)]) {
      expect(documents.map((data) => is(data))).toEqual(expected);
    }
    for (const valid of expected) seen[valid]++;
  });
  expect(Math.min(seen.true, seen.false) / (seen.true + seen.false)).toBeGreaterThan(0.2);
});

test('code that is generated for the usual keys judges all other objects alike', () => {
  forAll(300, (schema, documents) => {
    const validator = compile(schema);
    const usual = documents.find((data) => Object.keys(data ?? {}).length > 1);
    while (validator.backend === 'evaluator') validator.is(usual);
    const twins = documents.map((value) => Object.fromEntries(Object.keys(usual ?? {}).map((key) => [key, value])));
    for (const data of [...documents, ...twins]) expect(validator.is(data)).toBe(referenceVerdict(schema, data));
    for (const data of twins) expect(validator.validate(data).errors.length === 0).toBe(validator.is(data));
  });
});

test('with a mode the back ends agree, and valid data carries no mark', () => {
  forAll(500, (schema, documents) => {
    const [evaluated, generated] = BACK_ENDS.map((codegen) => compile(schema, { codegen, mode: 'write' }));
    for (const data of documents) {
      const { valid, errors, annotations } = evaluated.annotate(data);
      expect([generated.is(data), errors.length === 0]).toEqual([valid, valid]);
      // A mark in a condition rejects nothing, and one under `contains` only keeps an item from counting.
      const marks = annotations
        .all()
        .filter(({ keyword, keywordLocation }) => keyword === 'readOnly' && !/\/(if|contains)\//.test(keywordLocation));
      expect(marks).toEqual([]);
    }
  });
});

test('invalid data always has an error, whatever is asked for', () => {
  forAll(400, (schema, documents) => {
    const validator = compile(schema, { codegen: 'never' });
    for (const data of documents) {
      const valid = validator.is(data);
      expect(validator.validate(data).errors.length > 0).toBe(!valid);
      expect(validator.validate(data, { firstError: true }).errors).toHaveLength(valid ? 0 : 1);
      expect(validator.annotate(data, { partial: true }).valid).toBe(valid);
      for (const format of ['basic', 'detailed', 'verbose'])
        expect('errors' in validator.output(data, format)).toBe(!valid);
    }
  });
});

test('a result that normalize calls valid passes, and valid data is never coerced or cut', () => {
  forAll(400, (schema, documents) => {
    const validator = compile(schema);
    for (const data of documents) {
      const { valid, value } = validator.normalize(data, { defaults: true, coerce: 'array', removeAdditional: true });
      expect(referenceVerdict(schema, value)).toBe(valid);
      if (!validator.is(data)) continue;
      const untouched = validator.normalize(data, { coerce: 'array', removeAdditional: true });
      expect(JSON.stringify(untouched.value)).toBe(JSON.stringify(data));
    }
  });
});

test('any text stays text in generated code', () => {
  const fragment = fc.constantFrom(
    '"',
    "'",
    '`',
    '$',
    '{',
    '}',
    '\\',
    '*/',
    '/*',
    '</script>',
    '<!--',
    '\u2028',
    '\u2029',
    '\n',
    '\0',
    '\ud800',
    ');throw 1;(',
    'v',
    '(v,n)',
  );
  const text = fc.array(fragment, { minLength: 1, maxLength: 6 }).map((parts) => parts.join(''));
  const check = (word) => {
    const pattern = `^${word.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&')}$`;
    const schema = {
      $id: `https://example.com/${word}`,
      required: [word],
      dependencies: { [word]: ['kind'] },
      properties: { [word]: { const: word, pattern }, list: { enum: [[word], { [word]: word }] } },
      patternProperties: { [pattern]: { type: 'string' } },
      oneOf: [word, 'other'].map((tag) => ({ properties: { kind: { const: tag } } })),
    };
    const validator = compile(schema, { codegen: 'always' });
    for (const { is } of [validator, emitted(validator)]) {
      expect(is({ [word]: word, kind: word, list: { [word]: word } })).toBe(true);
      expect(is({ [word]: `${word}!`, kind: word })).toBe(false);
    }
    expect(generateModule(validator, { errors: true }).code).not.toMatch(/<\/script|<!--|[\u2028\u2029]/);
  };
  fc.assert(fc.property(text, check), runs(200));
});
