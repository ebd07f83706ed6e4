// The specification's reading of the keywords in `arbitraries.mjs`, and the meaning of a mode, as plainly as they can be
// written. Both back ends run the same optimised rules, so they need a judge that shares nothing with them.
import { appliedTo, carriesMark, isObject, MARKS, matches, readerOf } from './subschemas.mjs';

const sorted = (value) =>
  JSON.stringify(value, (_, part) => (isObject(part) ? { entries: Object.entries(part).sort().flat() } : part));

function customKeywordsHold(schema, data) {
  const isText = typeof data === 'string';
  return [
    !schema.even || !Number.isInteger(data) || data % 2 === 0,
    !schema.truthy || Boolean(data),
    !schema.quoting,
    !schema.range || typeof data !== 'number' || (data >= schema.range[0] && data <= schema.range[1]),
    !schema.nonEmpty || data !== '',
    schema.format !== 'lower' || !isText || /^[a-z]*$/.test(data),
    schema.format !== 'digits' || !isText || /^[0-9]+$/.test(data),
  ].every(Boolean);
}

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
    customKeywordsHold(schema, data),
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
    checks.push(within(Object.keys(data).length, schema.minProperties, schema.maxProperties));
  }
  return checks.every(Boolean);
}

// A place is a value, with all that its verdict depends on:
//   reader    reads subschemas and follows references
//   mark      the keyword that the mode rejects, or undefined where no mode has effect
//   rejects   false while it is only asked whether a branch fits
//   applied   gives the subschemas that those in force for the parent apply to this value
//   assumed   for each choice at this value that we are inside of, the one branch that counts as in force

const withoutMode = (place) => ({ ...place, mark: undefined });
const inBranch = (place, choice, branch) => ({ ...place, assumed: new Map([...place.assumed, [choice, branch]]) });
const passes = (schema, place) => evaluate(schema, place) !== null;
const fits = (branch, choice, place) => passes(branch, { ...inBranch(place, choice, branch), rejects: false });

function partOf(place, key, alsoApplied = []) {
  const applied = () => [...alsoApplied, ...inForce(place).flatMap((schema) => appliedTo(schema, key))];
  return { ...place, data: place.data[key], applied, assumed: new Map() };
}

function inForceFrom(written, place) {
  const schema = place.reader.read(written);
  const always = [schema.$ref && place.reader.follow(schema.$ref), ...(schema.allOf ?? [])];
  const outcome = 'if' in schema && (passes(schema.if, withoutMode(place)) ? schema.then : schema.else);
  const dependent = Object.entries(schema.dependentSchemas ?? {}).filter(
    ([name]) => isObject(place.data) && Object.hasOwn(place.data, name),
  );
  const fitting = (choice) =>
    choice
      .filter((branch) =>
        place.assumed.has(choice) ? place.assumed.get(choice) === branch : fits(branch, choice, place),
      )
      .flatMap((branch) => inForceFrom(branch, inBranch(place, choice, branch)));
  return [
    schema,
    ...[...always, outcome, ...dependent.map(([, each]) => each)]
      .filter(Boolean)
      .flatMap((each) => inForceFrom(each, place)),
    ...[schema.anyOf, schema.oneOf].filter(Boolean).flatMap(fitting),
  ];
}

const known = new WeakMap();

function inForce(place) {
  if (!known.has(place))
    known.set(
      place,
      place.applied().flatMap((schema) => inForceFrom(schema, place)),
    );
  return known.get(place);
}

function isExempt(name, place) {
  if (!place.mark) return false;
  return inForce(place).some((schema) =>
    appliedTo(schema, name).some((member) => carriesMark(member, place.mark, place.reader)),
  );
}

/** The keys that a schema evaluates, or null if the data fails it. */
function evaluate(written, place) {
  if (written === false) return null;
  const { data, reader, mark } = place;
  const schema = reader.read(written);
  if (!assertionsHold(schema, data) || (mark && place.rejects && schema[mark])) return null;
  const evaluated = new Set();
  let valid = true;
  const demand = (holds) => {
    valid &&= Boolean(holds);
  };
  const here = (subschema, at = place) => {
    const keys = evaluate(subschema, at);
    for (const key of keys ?? []) evaluated.add(key);
    return keys !== null;
  };
  const part = (subschema, key) => demand(evaluated.add(key) && passes(subschema, partOf(place, key)));
  const unevaluated = (subschema, keys) => {
    for (const key of subschema === undefined ? [] : keys) if (!evaluated.has(key)) part(subschema, key);
  };
  /** How many branches fit. Each of those rejects its marked values. */
  const countFitting = (choice) => {
    const fitting = choice.filter((branch) => fits(branch, choice, place));
    for (const branch of fitting) demand(here(branch, inBranch(place, choice, branch)));
    return fitting.length;
  };
  if (schema.$ref) demand(here(reader.follow(schema.$ref)));
  if (schema.allOf) demand(schema.allOf.every((each) => here(each)));
  if (schema.anyOf) demand(countFitting(schema.anyOf) > 0);
  if (schema.oneOf) {
    const count = countFitting(schema.oneOf);
    demand(
      count === 1 || (count > 1 && schema.oneOf.filter((branch) => passes(branch, withoutMode(place))).length === 1),
    );
  }
  if ('not' in schema) demand(!passes(schema.not, withoutMode(place)));
  if ('if' in schema) demand(here((here(schema.if, withoutMode(place)) ? schema.then : schema.else) ?? true));
  if (Array.isArray(data)) {
    for (const index of data.keys()) for (const subschema of appliedTo(schema, index)) part(subschema, index);
    if ('contains' in schema) {
      const found = [...data.keys()].filter((index) =>
        passes(schema.contains, partOf(place, index, [schema.contains])),
      );
      demand(found.length >= (schema.minContains ?? 1) && found.length <= (schema.maxContains ?? Infinity));
      for (const index of found) evaluated.add(index);
    }
    unevaluated(schema.unevaluatedItems, data.keys());
  } else if (isObject(data)) {
    const has = (name) => Object.hasOwn(data, name);
    const dependent = Object.entries(schema.dependentRequired ?? {}).flatMap(([name, names]) =>
      has(name) ? names : [],
    );
    demand([...(schema.required ?? []), ...dependent].every((name) => has(name) || isExempt(name, place)));
    for (const [name, subschema] of Object.entries(schema.dependentSchemas ?? {}))
      if (has(name)) demand(here(subschema));
    for (const name of Object.keys(data)) {
      for (const subschema of appliedTo(schema, name)) part(subschema, name);
      demand(passes(schema.propertyNames ?? true, { ...place, data: name, applied: () => [], assumed: new Map() }));
    }
    unevaluated(schema.unevaluatedProperties, Object.keys(data));
  }
  return valid ? evaluated : null;
}

/** `data` is plain JSON. */
export function referenceVerdict(schema, data, mode) {
  const place = {
    data,
    reader: readerOf(schema),
    mark: MARKS[mode],
    rejects: true,
    applied: () => [schema],
    assumed: new Map(),
  };
  return passes(schema, place);
}
