import { defineKeyword, type KeywordIssue, valueAt } from '@polyschema/core';
import { preview } from '@polyschema/core/toolkit';
import { findDuplicate } from './exact-checks';
import { vocabularyOf } from './vocabulary';

function duplicatesOf(name: string, items: readonly unknown[]): KeywordIssue[] {
  const positions = [...items.keys()].filter((index) => typeof items[index] === 'object' && items[index] !== null);
  // As in Ajv, two items that both lack the property count as equal in it. No member can equal the empty list.
  const members = positions
    .map((index) => valueAt(items[index], [name]))
    .map((each) => (each === undefined ? [] : [each]));
  const actual = findDuplicate(members)?.map((index) => positions[index]);
  if (!actual) return [];
  const message = `must have items that differ in ${preview(name)}, but items ${actual.join(' and ')} do not`;
  return [{ code: 'duplicate-property', message, expected: name, actual }];
}

/** The keyword `uniqueItemProperties`: no two objects in an array may be equal in any of the listed properties. */
export const uniqueItemProperties = /* @__PURE__ */ vocabularyOf('unique-item-properties', [
  /* @__PURE__ */ defineKeyword({
    name: 'uniqueItemProperties',
    appliesTo: 'array',
    valueType: 'strings',
    exactNumbers: true,
    validate: (names, items) => items.length < 2 || names.flatMap((name) => duplicatesOf(name, items)),
  }),
]);
