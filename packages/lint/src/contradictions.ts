import type { Pattern, Step, Subschema } from '@polyschema/core';
import { isObject, jsonEqual, preview } from '@polyschema/core/toolkit';
import { conflict, type Demand, named } from './demands';
import { type Finding, finding } from './finding';
import { ofKind } from './subject';
import { hasType, overlaps } from './types';

const contradiction = (path: readonly string[], message: string) => [finding('contradiction', path, false, message)];

function ofTypes(demands: readonly Demand[], branches: readonly Demand[]): Finding[] {
  const all = ofKind(demands, 'type');
  return [...all, ...ofKind(branches, 'type')].flatMap((demand, index) => {
    const disjoint = all
      .slice(0, index)
      .filter(({ step }) => !step.types.some((type) => overlaps(demand.step.types, type)));
    const other = conflict(demand, disjoint);
    if (!other) return [];
    const types = `${demand.step.types.join(' or ')}, and ${named(other, demand)} for ${other.step.types.join(' or ')}`;
    return contradiction(demand.path, `${named(demand)} asks for ${types}, so nothing meets both; change one of them`);
  });
}

function ofValues(demands: readonly Demand[], branches: readonly Demand[]): Finding[] {
  const lists = ofKind(demands, 'values');
  return [...lists, ...ofKind(branches, 'values')].flatMap((demand, index) => {
    const { values } = demand.step;
    if (values.length === 0 && !demand.part)
      return contradiction(demand.path, `${named(demand)} is empty, so nothing passes; list the values`);
    // A type elsewhere may narrow a list on purpose, as long as it leaves something.
    const excluding = ofKind(demands, 'type').filter(({ step, owner }) =>
      values[owner === demand.owner ? 'some' : 'every']((value) => !hasType(value, step.types)),
    );
    const type = values.length > 0 && conflict(demand, excluding);
    if (type) {
      const { types } = type.step;
      const value = preview(values.find((each) => !hasType(each, types)));
      const cure = `${types.includes('array') ? 'move it under "items"' : 'change the value'}, or widen the type`;
      const cause = `${named(type, demand)} asks for ${types.join(' or ')}`;
      return contradiction(demand.path, `${value} in ${named(demand)} can never pass, because ${cause}; ${cure}`);
    }
    const disjoint = lists.slice(0, index).filter(({ step }) => !haveCommonValue(values, step.values));
    const other = conflict(demand, disjoint);
    if (!other) return [];
    const both = `${named(demand)} and ${named(other, demand)}`;
    return contradiction(demand.path, `${both} have no value in common, so nothing meets both; change one of them`);
  });
}

function haveCommonValue(some: readonly unknown[], others: readonly unknown[]): boolean {
  // A number may come in several forms. Two that share their nearest double may be the same.
  const comparable = (value: unknown) => (hasType(value, ['number']) ? Number(value) : value);
  const set = new Set(others.map(comparable));
  return some.some(
    (value) =>
      set.has(comparable(value)) || (typeof value === 'object' && others.some((other) => jsonEqual(value, other))),
  );
}

type Bound = Pick<Step & { kind: 'bound' }, 'side' | 'limit' | 'exclusive'> & { of: unknown };

/** Some steps bound a size without saying so: a list of required names, or the end of a tuple. */
function boundsOf(step: Step<Subschema>): Bound[] {
  if (step.kind === 'bound') return [step];
  if (step.kind === 'required' && step.when === undefined)
    return [{ of: 'members', side: 'min', limit: new Set(step.names).size }];
  if (step.kind === 'items' && step.schema?.schema === false) return [{ of: 'items', side: 'max', limit: step.from }];
  if (step.kind !== 'contains') return [];
  return [
    { of: 'items', side: 'min', limit: step.min },
    { of: step.schema, side: 'min', limit: step.min },
    { of: step.schema, side: 'max', limit: step.max },
  ];
}

function ofBounds(demands: readonly Demand[]): Finding[] {
  const bounds = demands.flatMap((demand) =>
    boundsOf(demand.step).flatMap((bound) => (typeof bound.limit === 'object' ? [] : { ...demand, ...bound })),
  );
  return bounds.flatMap((min) => {
    if (min.side !== 'min') return [];
    const lower = bounds.filter(
      ({ of, side, limit, exclusive }) =>
        of === min.of && side === 'max' && (exclusive || min.exclusive ? limit <= min.limit : limit < min.limit),
    );
    const max = conflict(min, lower);
    if (!max) return [];
    const least = `${named(min)} asks for ${min.exclusive ? 'more than' : 'at least'} ${min.limit}`;
    const most = `${named(max, min)} for ${max.exclusive ? 'less than' : 'at most'} ${max.limit}`;
    return contradiction(min.path, `${least}, and ${most}; nothing meets both, so change one of them`);
  });
}

/** Undefined for a pattern that only the engine can read, as one from another language. */
function matches(pattern: Pattern, name: string): boolean | undefined {
  try {
    return pattern.test(name);
  } catch {
    return undefined;
  }
}

/** Whether a demand may evaluate a member, for all that is known without data. */
function mayEvaluate({ step, part }: Demand, name: string, demands: readonly Demand[]): boolean {
  if (step.kind === 'namedMembers') return step.schemas.has(name);
  if (step.kind === 'matchingMembers') return matches(step.pattern, name) !== false;
  const isFollowed = (inner: Subschema) => demands.some(({ owner }) => owner === inner);
  if (step.kind === 'all') return !step.schemas.every(isFollowed);
  if (step.kind === 'reference') return !isFollowed(step.schema);
  return step.kind === 'unevaluated' ? part !== undefined : 'schema' in step || 'schemas' in step;
}

function forbids({ step, part, owner }: Demand, name: string, demands: readonly Demand[]): boolean {
  if (step.kind === 'namedMembers') return step.schemas.get(name)?.schema === false;
  if (!('schema' in step) || step.schema?.schema !== false) return false;

  if (step.kind === 'matchingMembers') return matches(step.pattern, name) === true;
  if (step.kind === 'otherMembers')
    return !step.names.has(name) && step.patterns.every((each) => matches(each, name) === false);
  if (step.kind !== 'unevaluated' || step.of !== 'members' || part) return false;
  return (
    !owner.children.some((child) => child.isExpansion) && !demands.some((each) => mayEvaluate(each, name, demands))
  );
}

function ofMembers(demands: readonly Demand[], branches: readonly Demand[]): Finding[] {
  const reported = new Set<string>();
  function forbidden(demand: Demand, name: string, role: string, among: readonly Demand[]): Finding[] {
    const closer = conflict(
      demand,
      among.filter((other) => forbids(other, name, demands)),
    );
    if (!closer || reported.has(name)) return [];
    reported.add(name);
    const cure = /^(named|matching)/.test(closer.step.kind)
      ? 'allow it there'
      : 'list it in the "properties" beside that';
    const cause = `${preview(name)} is ${role}, but ${named(closer, demand)} forbids it`;
    return contradiction(demand.path, `${cause}; ${cure}, or take it out of ${named(demand)}`);
  }
  const all = [...demands, ...branches];
  const closers = demands.filter(({ step }) => step.kind !== 'unevaluated');
  const required = ofKind(all, 'required').flatMap((demand) => {
    // Under a condition, `unevaluatedProperties` depends on the data.
    const among = demand.step.when === undefined && demands.includes(demand) ? demands : closers;
    return demand.step.names.flatMap((name) => forbidden(demand, name, 'required', among));
  });
  // `additionalProperties` sees only the properties beside it. Still, it may leave out some of a base on purpose.
  const closed = ofKind(demands, 'otherMembers');
  const described = ofKind(closed.length > 0 ? all : [], 'namedMembers').flatMap((demand) => {
    const names = [...demand.step.schemas].flatMap(([name, { schema }]) => (isObject(schema) ? name : []));
    const isForbidden = (name: string) => closed.some((closer) => forbids(closer, name, demands));
    const lost = !demand.isReferenced ? names : names.every(isForbidden) ? names.slice(0, 1) : [];
    return lost.flatMap((name) => forbidden(demand, name, 'described', closed));
  });
  return [...required, ...described];
}

/** Demands that no value can meet together, and branches that no value can take. */
export function contradictions(demands: readonly Demand[], branches: readonly Demand[]): Finding[] {
  return [ofTypes, ofValues, ofBounds, ofMembers].flatMap((rule) => rule(demands, branches));
}
