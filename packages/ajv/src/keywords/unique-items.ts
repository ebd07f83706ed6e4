import { createEngine, defineDialect, pickKeywords, type Validator } from '@polyschema/core';
import { draft2020 } from '@polyschema/draft2020';
import { ONE_SIDED } from '../compile/node';
import type { BuiltIn } from '../compile/rules';
import type { Site } from '../compile/site';
import { areEqual, type Test, typeTest } from '../walk/values';
import { wrongDataType } from './assertion';
import { declaredTypes } from './type';

type Pair = { i: number; j: number } | undefined;

/** Above this, the engine is asked first whether there is any pair to look for, which it can tell in linear time. */
const SHORT = 50;

/** Where `items` allows only scalars, Ajv compares just the items of those types, and `i` is the earlier position. */
function pairOfScalars(items: unknown[], hasType: Test): Pair {
  const later = new Map<unknown, number>();
  for (let i = items.length - 1; i >= 0; i--) {
    if (!hasType(items[i])) continue;
    const j = later.get(items[i]);
    if (j !== undefined) return { i, j };
    later.set(items[i], i);
  }
  return undefined;
}

function lastPair(items: unknown[]): Pair {
  for (let i = items.length - 1; i > 0; i--) {
    for (let j = i - 1; j >= 0; j--) if (areEqual(items[i], items[j])) return { i, j };
  }
  return undefined;
}

function pairFinder({ schema, opts, node }: Site): (items: unknown[]) => Pair {
  const types = schema.items ? declaredTypes(schema.items) : [];
  if (types.length > 0 && !types.includes('object') && !types.includes('array')) {
    // The items of a tuple need not have those types, and are then left out.
    if (schema.prefixItems) node.flags |= ONE_SIDED;
    const hasType = typeTest(types, opts.strictNumbers);
    return (items) => pairOfScalars(items, hasType);
  }
  let unique: Validator | undefined;
  return (items) => {
    if (items.length <= SHORT) return lastPair(items);
    unique ??= createEngine({
      dialects: [defineDialect({ uri: 'urn:polyschema:unique', keywords: pickKeywords(draft2020, ['uniqueItems']) })],
    }).compile({ uniqueItems: true });
    return unique.is(items) ? undefined : lastPair(items);
  };
}

export const uniqueItems: BuiltIn = {
  keyword: 'uniqueItems',
  type: 'array',
  schemaType: 'boolean',
  $data: true,
  build(site) {
    const { read } = site;
    if (!site.value) return undefined;
    const findPair = pairFinder(site);
    return {
      check(place, run) {
        const isAsked = read ? read(place, run) : true;
        if (isAsked === undefined || isAsked === false) return;
        if (isAsked !== true) return site.fail(run, place, wrongDataType('uniqueItems', 'boolean'));
        const pair = findPair(place.value);
        if (pair)
          site.fail(run, place, [
            pair,
            `must NOT have duplicate items (items ## ${pair.j} and ${pair.i} are identical)`,
          ]);
      },
      translation: read ? undefined : () => ({ uniqueItems: true }),
    };
  },
};
