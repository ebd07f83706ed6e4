// The specification's reading of the keywords in `arbitraries.ts`, as plainly as it can be written. Both back ends run
// the same optimised rules, so they need a judge that shares nothing with them.

const isObject = (value) => typeof value === 'object' && value !== null && !Array.isArray(value);
const sorted = (value) =>
  JSON.stringify(value, (_, part) => (isObject(part) ? { entries: Object.entries(part).sort().flat() } : part));
const matches = (pattern, text) => new RegExp(pattern, 'u').test(text);

function hasType(data, type) {
  if (type === 'integer') return Number.isInteger(data);
  return type === (data === null ? 'null' : Array.isArray(data) ? 'array' : typeof data);
}

function assertionsHold(schema, data) {
  const within = (size, min = -Infinity, max = Infinity) => size >= min && size <= max;
  const checks = [
    !schema.type || [schema.type].flat().some((type) => hasType(data, type)),
    !schema.enum || schema.enum.some((value) => sorted(value) === sorted(data)),
    !('const' in schema) || sorted(schema.const) === sorted(data),
  ];
  if (typeof data === 'number') {
    checks.push(
      within(data, schema.minimum, schema.maximum),
      !(data <= schema.exclusiveMinimum || data >= schema.exclusiveMaximum),
    );
    checks.push(!schema.multipleOf || Math.round(data * 10) % (schema.multipleOf * 10) === 0);
  } else if (typeof data === 'string') {
    checks.push(within([...data].length, schema.minLength, schema.maxLength), matches(schema.pattern ?? '', data));
  } else if (Array.isArray(data)) {
    checks.push(
      within(data.length, schema.minItems, schema.maxItems),
      !schema.uniqueItems || new Set(data.map(sorted)).size === data.length,
    );
  } else if (isObject(data)) {
    const has = (name) => Object.hasOwn(data, name);
    checks.push(
      within(Object.keys(data).length, schema.minProperties, schema.maxProperties),
      (schema.required ?? []).every(has),
    );
    checks.push(
      Object.entries(schema.dependentRequired ?? {}).every(([name, names]) => !has(name) || names.every(has)),
    );
  }
  return checks.every(Boolean);
}

/** The keys that a schema evaluates, or null if the data fails it. */
function evaluate(schema, data, root) {
  if (typeof schema === 'boolean') return schema ? new Set() : null;
  const evaluated = new Set();
  let valid = assertionsHold(schema, data);
  const demand = (holds) => {
    valid &&= Boolean(holds);
  };
  const here = (subschema) => {
    const keys = evaluate(subschema, data, root);
    for (const key of keys ?? []) evaluated.add(key);
    return keys !== null;
  };
  const part = (subschema, key) => {
    if (subschema !== undefined) demand(evaluated.add(key) && evaluate(subschema, data[key], root));
  };
  if (schema.$ref) demand(here(schema.$ref === '#' ? root : root.$defs[schema.$ref.split('/')[2]]));
  if (schema.allOf) demand(schema.allOf.every(here));
  if (schema.anyOf) demand(schema.anyOf.filter(here).length > 0);
  if (schema.oneOf) demand(schema.oneOf.filter(here).length === 1);
  if ('not' in schema) demand(!evaluate(schema.not, data, root));
  if ('if' in schema) demand(here((here(schema.if) ? schema.then : schema.else) ?? true));
  if (Array.isArray(data)) {
    for (const index of data.keys()) part(schema.prefixItems?.[index] ?? schema.items, index);
    if ('contains' in schema) {
      const found = [...data.keys()].filter((index) => evaluate(schema.contains, data[index], root));
      demand(found.length >= (schema.minContains ?? 1) && found.length <= (schema.maxContains ?? Infinity));
      for (const index of found) evaluated.add(index);
    }
    for (const index of data.keys()) if (!evaluated.has(index)) part(schema.unevaluatedItems, index);
  } else if (isObject(data)) {
    for (const [name, subschema] of Object.entries(schema.dependentSchemas ?? {}))
      if (Object.hasOwn(data, name)) demand(here(subschema));
    for (const name of Object.keys(data)) {
      const named = Object.entries(schema.properties ?? {}).filter(([key]) => key === name);
      const all = [
        ...named,
        ...Object.entries(schema.patternProperties ?? {}).filter(([pattern]) => matches(pattern, name)),
      ];
      for (const [, subschema] of all.length > 0 ? all : [[name, schema.additionalProperties]]) part(subschema, name);
      if (!evaluated.has(name)) part(schema.unevaluatedProperties, name);
      demand(evaluate(schema.propertyNames ?? true, name, root));
    }
  }
  return valid ? evaluated : null;
}

export const referenceVerdict = (schema, data) => evaluate(schema, data, schema) !== null;
