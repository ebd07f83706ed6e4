import { expect, test } from 'vitest';
import { DRAFT2020 } from './arbitraries.mjs';
import { allValidators } from './back-ends.mjs';
import { build, DISGUISED_KINDS, plain, withKinds } from './objects.mjs';
import { demandEqual, forAll } from './property.mjs';
import { referenceVerdict } from './reference-validator.mjs';

const marked = { properties: { id: { readOnly: true } } };
const needsId = { required: ['id'] };
const kinds = [
  { properties: { kind: { const: 'a' }, id: { readOnly: true } } },
  { properties: { kind: { const: 'b' } } },
];

test.each([
  [{ ...needsId, oneOf: kinds }, { kind: 'a' }, true],
  [{ ...needsId, oneOf: kinds }, { kind: 'b' }, false],
  [{ allOf: [needsId, { oneOf: kinds }] }, { kind: 'a' }, true],
  [{ allOf: [needsId, { oneOf: kinds }] }, { kind: 'a', id: 1 }, false],
  [{ ...needsId, if: false, then: marked }, {}, false],
  [{ allOf: [{ additionalProperties: needsId }, { additionalProperties: marked }] }, { x: {} }, true],
  [{ ...needsId, properties: { id: { if: false, then: { readOnly: true } } } }, {}, true],
  [{ oneOf: [needsId, marked] }, {}, true],
  [{ anyOf: [marked, {}] }, { id: 1 }, false],
  [{ oneOf: [{ ...needsId, ...marked }, {}] }, {}, true],
  [{ ...marked, not: needsId }, {}, true],
  [{ contains: { readOnly: true } }, [1], false],
  [{ items: marked, contains: needsId }, [{}], true],
  [{ items: needsId, contains: marked }, [{}], false],
])('the oracle: %j in mode "write" on %j is %s', (schema, data, valid) => {
  expect(referenceVerdict({ $schema: DRAFT2020, ...schema }, data, 'write')).toBe(valid);
});

test.each([
  ['write', 'exemptions', 500],
  ['read', 'exemptions', 150],
  ['write', 'modes', 200],
])('mode "%s" means what the oracle says, on schemas for %s', (mode, kind, count) => {
  forAll({ kind, count, vary: withKinds(DISGUISED_KINDS) }, (schema) => {
    const validators = allValidators(schema, { mode });
    return (document) => {
      const expected = referenceVerdict(schema, plain(document), mode);
      const claim = expected ? 'passes what the oracle passes' : 'fails what the oracle fails';
      for (const [name, { is, validate }] of Object.entries(validators)) {
        demandEqual(`${name} ${claim}`, is(build(document)), expected);
        if (validate)
          demandEqual(
            `${name} has errors just for invalid data`,
            validate(build(document)).errors.length === 0,
            expected,
          );
      }
      return expected !== referenceVerdict(schema, plain(document));
    };
  });
});
