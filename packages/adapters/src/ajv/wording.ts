// The parameters and English messages that code written for Ajv 8 expects.
import type { IssueCode, IssueOf, ValidationIssue } from '@polyschema/core';

export type Wording = [params: Record<string, unknown>, message: string];

function size(relation: 'fewer' | 'more', things: string) {
  return ({ expected }: { expected: number }): Wording => [
    { limit: expected },
    `must NOT have ${relation} than ${expected} ${things}`,
  ];
}

function bound(sign: '<' | '>') {
  return ({ expected, exclusive }: { expected: number; exclusive: boolean }): Wording => {
    const comparison = exclusive ? sign : `${sign}=`;
    return [{ comparison, limit: expected }, `must be ${comparison} ${expected}`];
  };
}

const oneOf = (passingSchemas: unknown): Wording => [{ passingSchemas }, 'must match exactly one schema in oneOf'];

const WORDINGS: { [Code in IssueCode]?: (error: IssueOf<Code>) => Wording } = {
  'wrong-type': ({ expected }) => [{ type: expected }, `must be ${expected}`],
  'wrong-value': ({ keyword, expected }) =>
    keyword === 'const'
      ? [{ allowedValue: expected[0] }, 'must be equal to constant']
      : [{ allowedValues: expected }, 'must be equal to one of the allowed values'],
  'too-small': bound('>'),
  'too-large': bound('<'),
  'not-multiple': ({ expected }) => [{ multipleOf: expected }, `must be multiple of ${expected}`],
  'too-short': size('fewer', 'characters'),
  'too-long': size('more', 'characters'),
  'pattern-mismatch': ({ expected }) => [{ pattern: expected }, `must match pattern "${expected}"`],
  'invalid-format': ({ expected }) => [{ format: expected }, `must match format "${expected}"`],
  'too-few-items': size('fewer', 'items'),
  'too-many-items': size('more', 'items'),
  'unexpected-item': ({ actual = 0 }) => size('more', 'items')({ expected: actual }),
  'duplicate-items': ({ actual: [j, i] = [] }) => [
    { i, j },
    `must NOT have duplicate items (items ## ${j} and ${i} are identical)`,
  ],
  'too-few-matches': ({ expected }) => [{ minContains: expected }, `must contain at least ${expected} valid item(s)`],
  'too-many-matches': ({ expected }) => [
    { maxContains: expected },
    `must contain no more than ${expected} valid item(s)`,
  ],
  'too-few-properties': size('fewer', 'properties'),
  'too-many-properties': size('more', 'properties'),
  'missing-property': ({ expected, requiredBy }) =>
    requiredBy === undefined
      ? [{ missingProperty: expected }, `must have required property '${expected}'`]
      : [
          { property: requiredBy, missingProperty: expected, depsCount: 1, deps: expected },
          `must have property ${expected} when property ${requiredBy} is present`,
        ],
  'unexpected-property': ({ keyword, actual }) =>
    keyword === 'unevaluatedProperties'
      ? [{ unevaluatedProperty: actual }, 'must NOT have unevaluated properties']
      : [{ additionalProperty: actual }, 'must NOT have additional properties'],
  'invalid-name': ({ actual }) => [{ propertyName: actual }, 'property name must be valid'],
  'none-matched': ({ keyword }) => (keyword === 'oneOf' ? oneOf(null) : [{}, 'must match a schema in anyOf']),
  'several-matched': ({ actual }) => oneOf(actual?.slice(0, 2)),
  'forbidden-match': () => [{}, 'must NOT be valid'],
};

/** An error that Ajv does not have, such as a custom keyword's, keeps its message. */
export function wordingOf(error: ValidationIssue): Wording {
  const word = Object.hasOwn(WORDINGS, error.code) ? WORDINGS[error.code as IssueCode] : undefined;
  return word ? word(error as never) : [{}, error.message];
}
