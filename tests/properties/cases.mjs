// Seeded cases: a random schema of one of several kinds, with documents that are drawn along it.
import fc from 'fast-check';
import { seededRandom } from '../../bench/lib/documents.mjs';
import {
  ANNOTATIONS,
  APPLICATORS,
  CUSTOM,
  DRAFT7,
  LEAVES,
  markingSchema,
  NAMES,
  SCALARS,
  schemasOf,
  times,
} from './arbitraries.mjs';
import { meetingDocument, meetingSchema } from './meeting.mjs';
import { appliedTo, conditionalsOf, isObject, placesIn, readerOf } from './subschemas.mjs';

const FEW_NAMES = ['a', 'b', 'constructor'];
const DOCUMENTS_PER_SCHEMA = 10;
const SCHEMAS_PER_DRAW = 10;
const MOST_MARKED_CONDITIONALS = 5;

/** An upper bound for those at any one value, since it counts them in the whole schema. */
function markedConditionalsIn(root) {
  const { follow } = readerOf(root);
  function leadsToMark(schema) {
    const reached = new Set([schema]);
    for (const each of reached) {
      for (const [, part] of placesIn(each)) {
        if (part?.readOnly || part?.writeOnly) return true;
        if (part?.$ref) reached.add(follow(part.$ref));
      }
    }
    return false;
  }
  return [...placesIn(root)].flatMap(([, part]) => (isObject(part) ? conditionalsOf(part) : [])).filter(leadsToMark)
    .length;
}

/** One mark that the engine sees makes it careful everywhere, which would cover up one that it overlooks. */
function withOneSecretAtTimes(schema, random) {
  const marked = [...placesIn(schema)].map(([, part]) => part).filter((part) => part?.writeOnly);
  if (random() < 0.3) return;
  for (const part of marked.toSpliced(Math.floor(random() * marked.length), 1)) delete part.writeOnly;
}

/** Gives some subschemas a list of scalars, before or after their other keywords. */
function withScalarLists(schema, random) {
  for (const [, part] of [...placesIn(schema)]) {
    if (!isObject(part) || part.type === undefined || random() < 0.7) continue;
    const { type } = part;
    part.enum = SCALARS.filter(() => random() < 0.3);
    if (random() < 0.5 && delete part.type) part.type = type;
  }
}

function withClosedBranches(schema, random) {
  for (const [, part] of [...placesIn(schema)])
    for (const branch of [part?.oneOf ?? [], part?.anyOf ?? []].flat().filter(isObject))
      if (random() < 0.8) Object.assign(branch, { type: 'object', additionalProperties: false });
}

const withoutNames = APPLICATORS.filter((keyword) => keyword !== 'propertyNames');

const PROFILES = {
  general: { leaves: [...LEAVES, ...ANNOTATIONS], applicators: [...APPLICATORS, ...times(3, 'properties')] },
  annotations: {
    names: FEW_NAMES,
    leaves: ['type', 'required', 'minimum', ...times(2, ...ANNOTATIONS)],
    applicators: [...APPLICATORS, ...times(4, 'properties'), 'title', 'readOnly'],
  },
  modes: {
    names: FEW_NAMES,
    depth: 2,
    leaves: [
      'type',
      'const',
      'dependentRequired',
      'default',
      ...times(3, 'required'),
      ...times(4, 'readOnly'),
      ...times(2, 'writeOnly'),
    ],
    applicators: [
      ...withoutNames,
      ...times(10, 'properties'),
      ...times(6, 'required'),
      ...times(2, 'allOf', 'oneOf', 'anyOf'),
    ],
    hasPlainUnevaluated: true,
  },
  // What the compact pass of a standalone module serves.
  forms: {
    names: ['a', 'b', 'abc', 'abd', ''],
    depth: 2,
    isTree: true,
    isOftenClosed: true,
    leaves: [
      ...LEAVES.filter((keyword) => !/^(?:enum|const)$/.test(keyword)),
      ...times(3, 'type', 'required'),
      'title',
      'writeOnly',
    ],
    applicators: [
      ...times(6, 'properties'),
      ...times(2, 'type', 'required', 'additionalProperties', 'oneOf'),
      ...['patternProperties', 'prefixItems', 'items', 'allOf', 'anyOf', '$ref'],
    ],
    adjust: withScalarLists,
  },
  closedChoices: {
    names: ['a', 'b', 'abc'],
    depth: 2,
    isTree: true,
    leaves: ['type', 'required', 'minimum'],
    applicators: [...times(4, 'oneOf', 'anyOf', 'properties'), 'required', 'type'],
    adjust: withClosedBranches,
  },
  meeting: { schemas: meetingSchema, document: meetingDocument },
  exemptions: { names: ['a', 'b'], schemas: markingSchema },
  secrets: {
    depth: 2,
    adjust: withOneSecretAtTimes,
    names: FEW_NAMES,
    leaves: [
      'type',
      'enum',
      'const',
      'maximum',
      'pattern',
      'uniqueItems',
      'multipleOf',
      'quoting',
      ...CUSTOM,
      ...times(4, 'writeOnly'),
    ],
    applicators: [...APPLICATORS, ...times(8, 'properties'), ...times(3, '$ref'), 'quoting', 'writeOnly'],
  },
  normalizing: {
    names: FEW_NAMES,
    leaves: [...LEAVES, ...times(10, 'default', 'type'), ...times(3, 'required', 'dependentRequired')],
    applicators: [
      ...APPLICATORS,
      ...times(10, 'properties'),
      'additionalProperties',
      'dependentRequired',
      'maxProperties',
    ],
    isOftenClosed: true,
  },
  extensions: {
    leaves: [...LEAVES, ...times(4, ...CUSTOM, 'truthy'), ...times(3, 'default')],
    applicators: [...APPLICATORS, ...times(8, 'properties')],
  },
};

/** The kinds of schema that the reference validator can judge under a mode. */
export const MODE_KINDS = ['modes', 'exemptions'];

const NEWER_KEYWORDS = ['unevaluatedProperties', 'unevaluatedItems', 'minContains', 'maxContains'];

/** The nearest schema of draft 7. No member name or value of a random schema is spelt like a keyword. */
function toDraft7(root) {
  const text = JSON.stringify(root, (key, part) => {
    if (NEWER_KEYWORDS.includes(key)) return undefined;
    if (!isObject(part)) return part;
    const { prefixItems, dependentRequired, dependentSchemas, ...rest } = part;
    return {
      ...rest,
      ...(prefixItems && { items: prefixItems, additionalItems: part.items }),
      ...((dependentRequired ?? dependentSchemas) && { dependencies: { ...dependentRequired, ...dependentSchemas } }),
    };
  });
  return { ...JSON.parse(text.replaceAll('$defs', 'definitions')), $schema: DRAFT7 };
}

/** Wholly random documents seldom get below the top of a schema. These follow it, and stray now and then. */
function documentAlong(root, names, random) {
  const { read, follow } = readerOf(root);
  const pick = (choices) => choices[Math.floor(random() * choices.length)];
  function followed(written) {
    const schema = read(written);
    const conditional = conditionalsOf(schema).filter(() => random() < 0.4);
    const next = [
      schema.$ref && follow(schema.$ref),
      ...(schema.allOf ?? []),
      random() < 0.5 && schema.if,
      ...conditional,
    ];
    return [schema, ...next.filter(Boolean).flatMap(followed)];
  }
  function valueFor(written, depth) {
    const schemas = written.flatMap(followed);
    const has = (...keywords) => schemas.some((schema) => keywords.some((keyword) => schema[keyword] !== undefined));
    const listed = schemas.flatMap((schema) => schema.enum ?? ('const' in schema ? [schema.const] : []));
    if (listed.length > 0 && random() < 0.7) return pick(listed);
    const types = [
      ...schemas.flatMap(({ type }) => times(3, ...[type ?? []].flat())),
      ...(has('properties', 'required', 'patternProperties', 'additionalProperties', 'dependentRequired')
        ? times(12, 'object')
        : []),
      ...(has('items', 'prefixItems', 'contains', 'uniqueItems') ? times(6, 'array') : []),
      ...['object', 'array', ...times(3, 'any')],
    ];
    const type = depth === 0 ? 'any' : pick(types);
    const partFor = (key) =>
      valueFor(
        schemas.flatMap((schema) => [...appliedTo(schema, key), typeof key === 'number' && schema.contains]),
        depth - 1,
      );
    if (type === 'array') return Array.from({ length: pick([0, 1, 1, 2, 3]) }, (_, index) => partFor(index));
    if (type !== 'object')
      return pick([
        ...SCALARS,
        ...times(6, ...SCALARS.filter((value) => typeof value === type.replace('integer', 'number'))),
      ]);
    const spoken = schemas.flatMap((schema) => [...Object.keys(schema.properties ?? {}), ...(schema.required ?? [])]);
    const present = names.filter((name) => random() < (spoken.includes(name) ? 0.55 : 0.8 / names.length));
    return Object.fromEntries((random() < 0.3 ? present.reverse() : present).map((name) => [name, partFor(name)]));
  }
  return valueFor([root], 3);
}

/** The numbered start of a seeded series. It is drawn in parts, since the reader may stop early. */
function* seriesOf(schemas, count, seed) {
  for (let start = 0; start < count; start += SCHEMAS_PER_DRAW) {
    const numRuns = Math.min(SCHEMAS_PER_DRAW, count - start);
    const drawn = fc.sample(schemas, { seed, numRuns, path: String(start), unbiased: true });
    yield* drawn.map((schema, offset) => [start + offset, schema]);
  }
}

/** `{ schema, documents, random }` for `count` schemas of a kind, in 2020-12 and draft 7 by turns. */
export function* casesOf(kind, count, seed = 2026) {
  const profile = PROFILES[kind];
  const all = profile.schemas ?? schemasOf(profile);
  const schemas = MODE_KINDS.includes(kind)
    ? all.filter((schema) => markedConditionalsIn(schema) <= MOST_MARKED_CONDITIONALS)
    : all;
  const random = seededRandom(seed, kind);
  for (const [index, drawn] of seriesOf(schemas, count, seed)) {
    // Through JSON, so that no two places share an object.
    const schema = index % 3 === 2 ? toDraft7(drawn) : JSON.parse(JSON.stringify(drawn));
    profile.adjust?.(schema, random);
    const documents = Array.from({ length: DOCUMENTS_PER_SCHEMA }, () =>
      profile.document ? profile.document(random) : documentAlong(schema, profile.names ?? NAMES, random),
    );
    yield { schema, documents: JSON.parse(JSON.stringify(documents)), random };
  }
}
