// Keywords that apply subschemas to the items of an array.
import type { Node } from '../compile/node';
import type { Built, BuiltIn } from '../compile/rules';
import { BRANCH, type Site, type Wording } from '../compile/site';
import { complain } from '../compile/strict';
import { after, inTurn, type Pending, type Place, partOf, type Run } from '../walk/run';
import { sizeWording } from './scalars';

const wordTooMany = sizeWording('more', 'items');

/** Applies the keyword's subschema to the items from a position on. After a tuple, a false one is reported on the array. */
function restCheck(site: Site, node: Node, closesTuple: boolean) {
  return (from: number, place: Place, run: Run): Pending => {
    const { length } = place.value;
    if (closesTuple && site.value === false)
      return length > from ? site.fail(run, place, wordTooMany(from)) : undefined;
    if (node.check) return inTurn(run, length, (index) => node.apply(partOf(place, index), run), site.isLast, from);
  };
}

function buildRest(site: Site, tuple?: unknown[]): Built {
  const node = site.forPart();
  const checkRest = restCheck(site, node, tuple !== undefined);
  return {
    check(place, run, evaluated) {
      evaluated?.addItems(Infinity);
      return checkRest(tuple?.length ?? 0, place, run);
    },
    translation: (translate) => ({ items: translate(node) }),
  };
}

function buildTuple(site: Site, restKeyword: string): Built {
  const { schema, scope, keyword } = site;
  const { length } = site.value;
  if (length !== schema.minItems || (length !== schema.maxItems && schema[restKeyword] !== false)) {
    const why = `minItems or maxItems/${restKeyword} are not specified or different at path "${scope.errSchemaPath}"`;
    complain(scope, `"${keyword}" is ${length}-tuple, but ${why}`, scope.opts.strictTuples);
  }
  const nodes = (site.value as unknown[]).map((_, index) => site.forPart(index));
  return {
    check(place, run, evaluated) {
      evaluated?.addItems(length);
      const step = (index: number) => (nodes[index] as Node).apply(partOf(place, index), run);
      return inTurn(run, Math.min(length, place.value.length), step, site.isLast);
    },
    translation: (translate) => ({ prefixItems: nodes.map(translate) }),
  };
}

export const additionalItems: BuiltIn = {
  keyword: 'additionalItems',
  type: 'array',
  schemaType: ['boolean', 'object'],
  build(site) {
    if (Array.isArray(site.schema.items)) return buildRest(site, site.schema.items);
    complain(site.scope, '"additionalItems" is ignored when "items" is not an array of schemas');
    return undefined;
  },
};

export const items: BuiltIn = {
  keyword: 'items',
  type: 'array',
  schemaType: ['object', 'array', 'boolean'],
  build: (site) => (Array.isArray(site.value) ? buildTuple(site, 'additionalItems') : buildRest(site)),
};

export const prefixItems: BuiltIn = {
  keyword: 'prefixItems',
  type: 'array',
  schemaType: 'array',
  build: (site) => buildTuple(site, 'items'),
};

export const items2020: BuiltIn = {
  keyword: 'items',
  type: 'array',
  schemaType: ['object', 'boolean'],
  build: (site) => buildRest(site, site.schema.prefixItems),
};

function wordContains(minContains: number, maxContains: number | undefined): Wording {
  if (maxContains === undefined) return [{ minContains }, `must contain at least ${minContains} valid item(s)`];
  return [
    { minContains, maxContains },
    `must contain at least ${minContains} and no more than ${maxContains} valid item(s)`,
  ];
}

export const contains: BuiltIn = {
  keyword: 'contains',
  type: 'array',
  schemaType: ['object', 'boolean'],
  build(site) {
    const { minContains: min = 1, maxContains: max } = site.opts.next ? site.schema : ({} as Site['schema']);
    if (min === 0 && max === undefined) {
      complain(site.scope, '"minContains" == 0 without "maxContains": "contains" keyword ignored');
      return undefined;
    }
    if (min > max) {
      complain(site.scope, '"minContains" > "maxContains" is always invalid');
      return { check: (place, run) => site.fail(run, place, wordContains(min, max)) };
    }
    const isTrivial = site.isTrivial(site.value);
    const node = site.forPart(undefined, BRANCH);
    return {
      check(place, run, evaluated) {
        if (!isTrivial) evaluated?.addItems(Infinity);
        const before = run.errors.length;
        let count = 0;
        const pending = inTurn(
          run,
          place.value.length,
          (index) => node.apply(partOf(place, index), run),
          (hasPassed) => {
            if (hasPassed) count++;
            return max === undefined ? count >= min : count > max;
          },
        );
        return after(pending, () => {
          if (count < min || count > max) site.fail(run, place, wordContains(min, max));
          else run.errors.length = before;
        });
      },
      translation: (translate) => ({ contains: translate(node), minContains: min, maxContains: max }),
    };
  },
};

export const containsBounds: BuiltIn = {
  keyword: ['maxContains', 'minContains'],
  type: 'array',
  schemaType: 'number',
  build({ schema, scope, keyword }) {
    if (schema.contains === undefined) complain(scope, `"${keyword}" without "contains" is ignored`);
    return undefined;
  },
};

/** It has no translation, since Ajv takes every item for evaluated once there is a `contains`. */
export const unevaluatedItems: BuiltIn = {
  keyword: 'unevaluatedItems',
  type: 'array',
  schemaType: ['boolean', 'object'],
  build(site) {
    const checkRest = restCheck(site, site.forPart(), true);
    site.node.tracksEvaluated = true;
    return {
      check(place, run, evaluated) {
        const from = evaluated?.items ?? 0;
        evaluated?.addItems(Infinity);
        return checkRest(from, place, run);
      },
    };
  },
};
