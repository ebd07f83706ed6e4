// The keywords of each draft. Those for one type of data are checked in the order in which they stand here.
import type { BuiltIn } from '../compile/rules';
import { allOf, anyOf, ifKeyword, not, oneOf, thenAndElse } from './choices';
import { format } from './format';
import { additionalItems, contains, containsBounds, items, items2020, prefixItems, unevaluatedItems } from './items';
import { additionalProperties, patternProperties, properties, propertyNames, unevaluatedProperties } from './members';
import { dependencies, dependentRequired, dependentSchemas, required } from './presence';
import { dynamicKeywords, ref } from './references';
import {
  constKeyword,
  enumKeyword,
  itemBounds,
  lengthBounds,
  memberBounds,
  multipleOf,
  numberBounds,
  pattern,
} from './scalars';
import { uniqueItems } from './unique-items';

type Keywords = (BuiltIn | string)[];

const id: BuiltIn = {
  keyword: 'id',
  build() {
    throw new Error('NOT SUPPORTED: keyword "id", use "$id" for schema ID');
  },
};

function common(forItems: BuiltIn[]): Keywords {
  return [
    ...['$async', '$schema', '$id', '$defs', '$vocabulary', 'definitions', { keyword: '$comment' }, id, ref],
    ...[...numberBounds, multipleOf, ...lengthBounds, pattern, ...memberBounds, required, ...itemBounds, uniqueItems],
    { keyword: 'type', schemaType: ['string', 'array'] },
    { keyword: 'nullable', schemaType: 'boolean' },
    ...[constKeyword, enumKeyword, not, anyOf, oneOf, allOf, ifKeyword, thenAndElse],
    ...[propertyNames, additionalProperties, dependencies, properties, patternProperties],
    ...[...forItems, contains].map((keyword) => ({ ...keyword, before: 'uniqueItems' })),
    format,
    ...['title', 'description', 'default', 'deprecated', 'readOnly', 'writeOnly', 'examples'],
    ...['contentMediaType', 'contentEncoding', 'contentSchema'],
  ];
}

function modern(forItems: BuiltIn[]): Keywords {
  const later = [dependentRequired, dependentSchemas, containsBounds, unevaluatedProperties, unevaluatedItems];
  return [...dynamicKeywords, ...common(forItems), ...later];
}

export const draft7Keywords = () => common([additionalItems, items]);
export const draft2019Keywords = () => modern([additionalItems, items]);
export const draft2020Keywords = () => modern([prefixItems, items2020]);
