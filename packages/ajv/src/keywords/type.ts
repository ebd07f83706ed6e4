import type { JsonObject } from '@polyschema/core';
import { ONE_SIDED } from '../compile/node';
import type { Built } from '../compile/rules';
import type { Site } from '../compile/site';
import type { AnySchemaObject, JSONType } from '../types';
import { type Check, replaceValue } from '../walk/run';
import { typesIn, typeTest } from '../walk/values';

const FINITE = { minimum: -Number.MAX_VALUE, maximum: Number.MAX_VALUE };

function toNumber(value: unknown): number | undefined {
  const isNumeric = typeof value === 'string' && value !== '' && !Number.isNaN(Number(value));
  return isNumeric || typeof value === 'boolean' || value === null ? Number(value) : undefined;
}

const BOOLEANS = new Map<unknown, boolean>([
  ['true', true],
  [1, true],
  ['false', false],
  [0, false],
  [null, false],
]);

/** Each gives undefined for a value that it cannot convert. */
const COERCIONS: { [Type in JSONType]?: (value: unknown) => unknown } = {
  string: (value) =>
    typeof value === 'number' || typeof value === 'boolean' ? `${value}` : value === null ? '' : undefined,
  number: toNumber,
  integer: (value) => (Number(toNumber(value)) % 1 ? undefined : toNumber(value)),
  boolean: (value) => BOOLEANS.get(value),
  null: (value) => (value === '' || value === 0 || value === false ? null : undefined),
  array: (value) => (value === null || ['string', 'number', 'boolean'].includes(typeof value) ? [value] : undefined),
};

/** What `type` and `nullable` allow; empty for everything. */
export function declaredTypes({ type, nullable }: AnySchemaObject): JSONType[] {
  const types = typesIn(type);
  if (types.includes('null')) {
    if (nullable === false) throw new Error('type: null contradicts nullable: false');
    return types;
  }
  if (types.length === 0 && nullable !== undefined) throw new Error('"nullable" cannot be used without "type"');
  return nullable === true ? [...types, 'null'] : types;
}

export function reportType(site: Site, types: JSONType[]): Check {
  // Ajv names the null of `nullable` only where `type` is a list.
  const type = Array.isArray(site.value) ? types : site.value;
  return (place, run) => site.fail(run, place, [{ type }, `must be ${type}`]);
}

export function buildType(site: Site, types: JSONType[]): (Built & { coerces: boolean }) | undefined {
  if (types.length === 0) return undefined;
  const { coerceTypes, strictNumbers } = site.opts;
  const [hasType, report] = [typeTest(types, strictNumbers), reportType(site, types)];
  const targets = coerceTypes ? types.filter((type) => type !== 'array' || coerceTypes === 'array') : [];
  const coercions = targets.flatMap((type) => COERCIONS[type] ?? []);
  // Where several types are allowed, Ajv takes the item of a list only if it can convert it.
  const isOneType = types.length === 1 || types.every((type) => type === 'number' || type === 'integer');
  const coerces = coercions.length > 0;
  if (coerces) site.node.flags |= ONE_SIDED;

  const check: Check = (place, run, evaluated, start) => {
    if (hasType(place.value)) return;
    if (coerces && coerceTypes === 'array' && Array.isArray(place.value) && place.value.length === 1) {
      // Even if the item does not fit, it is what the other keywords of this schema see.
      place.value = place.value[0];
      if (isOneType && hasType(place.value)) return replaceValue(place, place.value);
    }
    for (const coerce of coercions) {
      const coerced = coerce(place.value);
      if (coerced !== undefined) return replaceValue(place, coerced);
    }
    report(place, run, evaluated, start);
  };
  const schema: JsonObject = { type: types, ...(strictNumbers && types.includes('number') && { allOf: [FINITE] }) };
  return { check, coerces, translation: () => schema };
}
