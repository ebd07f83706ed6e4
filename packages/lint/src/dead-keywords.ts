import type { Step, Subschema, TypeName } from '@polyschema/core';
import { isObject, preview } from '@polyschema/core/toolkit';
import { conflict, type Demand, named } from './demands';
import { type Finding, finding } from './finding';
import { asserts, effectOf, isEmptySchema, isModifier, isNullableLoose } from './keywords';
import { ofKind, type Subject } from './subject';
import { boundFor, overlaps } from './types';

/** The one type that a step speaks of, by its kind or by what it measures. */
const TYPES: Readonly<Record<string, TypeName>> = {
  value: 'number',
  multipleOf: 'number',
  length: 'string',
  pattern: 'string',
  format: 'string',
  decode: 'string',
  items: 'array',
  positions: 'array',
  contains: 'array',
  unique: 'array',
  members: 'object',
  required: 'object',
  dependent: 'object',
  namedMembers: 'object',
  matchingMembers: 'object',
  otherMembers: 'object',
  memberNames: 'object',
};

/** The siblings that keywords work with. */
const PARTNERS: Readonly<Record<string, string>> = {
  then: 'if',
  else: 'if',
  additionalItems: 'items',
  minContains: 'contains',
  maxContains: 'contains',
  exclusiveMinimum: 'minimum',
  exclusiveMaximum: 'maximum',
  contentSchema: 'contentMediaType',
};

const dead = (path: readonly string[], checksLess: boolean, message: string) => [
  finding('dead-keyword', path, checksLess, message),
];

function typeOf(step: Step<Subschema>): TypeName | undefined {
  // A format for numbers is also written on strings that hold one, as with `int64`.
  if (step.kind === 'format' && (step.format === true || (step.format as { type?: string }).type === 'number')) return;
  return asserts(step) ? TYPES['of' in step ? step.of : step.kind] : undefined;
}

function forOtherTypes({ options }: Subject, demands: readonly Demand[], branches: readonly Demand[]): Finding[] {
  // A branch that may have a type of its own answers for its keywords itself.
  const typed = new Set(
    branches.flatMap(({ step, owner }) => (['type', 'all', 'reference'].includes(step.kind) ? owner : [])),
  );
  const typeDemands = ofKind(demands, 'type');
  const reported = new Set<string>();
  return [...demands, ...branches.filter(({ owner }) => !typed.has(owner))].flatMap((demand) => {
    const { name, step, owner, path } = demand;
    const type = typeOf(step);
    if (!type || demand.isReferenced) return [];
    const excluding = typeDemands.filter((other) => !overlaps(other.step.types, type));
    const cause = conflict(demand, excluding);
    const { schema, dialect } = owner;
    const keyword = dialect.keywords.get(name);
    if (!cause || !keyword || !isObject(schema) || !effectOf(keyword, { schema, dialect, options })) return [];
    if (reported.size === reported.add(`${path}`).size) return [];
    const { types } = cause.step;
    const bound = step.kind === 'bound' && boundFor(step.side, types);
    const moved = types.includes('array') ? 'move it under "items"' : 'change the type';
    const cure = bound && bound !== name && dialect.keywords.has(bound) ? `use "${bound}"` : moved;
    const reason = `${named(demand)} applies only to ${type}s, and ${named(cause, demand)} asks for ${types.join(' or ')}`;
    return dead(path, true, `${reason}; ${cure}, or remove it`);
  });
}

/** A keyword that is a function has no steps, but says which types it is called for. */
function uncalled({ dialect, names, steps }: Subject): Finding[] {
  const types = ofKind(steps, 'type')[0]?.step.types;
  return names.flatMap((name) => {
    const { validate, appliesTo } = dialect.keywords.get(name) ?? {};
    const own = [appliesTo ?? []].flat();
    if (!types || !validate || own.length === 0 || own.some((type) => overlaps(types, type))) return [];
    const reason = `${preview(name)} applies only to ${own.join('s and ')}s, and "type" asks for ${types.join(' or ')}`;
    return dead([name], true, `${reason}; change the type, or remove it`);
  });
}

function withoutPartner({ schema, dialect, names, steps }: Subject): Finding[] {
  const [probe] = ofKind(steps, 'probe');
  const isIdle = probe && !steps.some(({ step }) => step.kind === 'conditional' || step.kind === 'unevaluated');
  const lone = names.flatMap((name) => {
    const keyword = dialect.keywords.get(name);
    const partner = Object.hasOwn(PARTNERS, name) ? PARTNERS[name] : undefined;
    if (!keyword) return [];
    const isLone = isModifier(keyword)
      ? partner && !names.includes(partner) && schema[name] !== false
      : keyword.subschemas?.when?.(schema) === false && !isEmptySchema(schema[name]);
    if (!isLone) return [];
    // One schema under `items` checks every item, so nothing is missed.
    if (partner === 'items' && isObject(schema.items))
      return dead([name], false, `"${name}" has no effect unless "items" is a list of schemas; remove it`);
    const missing = partner ? `"${partner}"` : 'the keyword that it works with';
    return dead([name], !keyword.annotation, `"${name}" has no effect without ${missing}; add that, or remove it`);
  });
  if (!isIdle) return lone;
  return [
    ...lone,
    ...dead([probe.name], true, `"${probe.name}" has no effect without "then" or "else" beside it; add one`),
  ];
}

/** `nullable` only widens the `type` beside it. */
function idleNullable({ schema, dialect, steps, options }: Subject): Finding[] {
  const keyword = dialect.keywords.get('nullable');
  if (schema.nullable !== true || !keyword || keyword.validate || keyword.expand || isNullableLoose(options)) return [];
  const list = ofKind(steps, 'values').find(({ step }) => !step.values.includes(null));
  if (list)
    return dead(['nullable'], false, `"nullable" has no effect, because "${list.name}" lacks null; add it there`);
  const choice = steps.find(({ step }) => ['all', 'any', 'one', 'reference'].includes(step.kind));
  if (!choice || schema.type !== undefined) return [];
  const message = `"nullable" has no effect without "type" beside it; allow null in the subschemas of "${choice.name}"`;
  return dead(['nullable'], false, message);
}

/** Keywords that are in force, but can never act. */
export function deadKeywords(subject: Subject, demands: readonly Demand[], branches: readonly Demand[]): Finding[] {
  return [
    ...forOtherTypes(subject, demands, branches),
    ...uncalled(subject),
    ...withoutPartner(subject),
    ...idleNullable(subject),
  ];
}
