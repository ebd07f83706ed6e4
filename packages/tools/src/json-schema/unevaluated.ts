// Says `unevaluatedProperties` and `unevaluatedItems` without those keywords, from what the schemas beside them list.
import type { Subschema } from '@polyschema/core';
import { placeOf } from '../graph/nodes';
import { refusal } from '../rewrite/notes';
import { addToAllOf, extract, type Members, members } from '../rewrite/tree';
import { writePattern } from './patterns';
import type { Place } from './places';
import type { Target } from './targets';

/** A schema that applies to the same value, if that passes all the tests. */
interface Evaluator {
  readonly place: Place;
  readonly tests: readonly (() => unknown)[];
}

type Refer = (place: Place) => Members;

function testFor(branch: Place, holder: Place, refer: Refer): () => unknown {
  const [keyword, name, text] = branch.node.path as [string, string, string];
  const condition = () => refer(holder.under('if')[0] as Place);
  if (keyword === 'then') return condition;
  if (keyword === 'else') return () => members({ not: condition() });
  if (/^dependen/.test(keyword)) return () => members({ required: [name] });
  if (keyword !== 'propertyDependencies') return () => refer(branch);
  return () => members({ required: [name], properties: new Map([[name, members({ const: text })]]) });
}

/** A schema that depends on a member never applies to an array. */
const dependsOnMember = ({ keyword }: Place) => /^(?:dependen|propertyDependencies)/.test(keyword);

function evaluatorsOf(holder: Place, type: 'object' | 'array', refer: Refer): Evaluator[] {
  function from(place: Place, tests: Evaluator['tests'], way: Place[]): Evaluator[] {
    if (way.includes(place)) return [];
    const further = [...way, place];
    return [
      { place, tests },
      ...place.certain.flatMap((next) => from(next, tests, further)),
      ...[...place.under('if'), ...place.branches]
        .filter((branch) => type === 'object' || !dependsOnMember(branch))
        .flatMap((branch) => from(branch, [...tests, testFor(branch, place, refer)], further)),
    ];
  }
  return from(holder, [], []);
}

function refuse({ node }: Place, keyword: string, { name }: Target): never {
  const reason = `What "${keyword}" applies to here depends on the data in a way that ${name} cannot say`;
  throw refusal(reason, placeOf(node, keyword));
}

const isCertain = ({ tests }: Evaluator) => tests.length === 0;

/** The name or pattern that a member's schema is written under. */
function keyOf({ keyword, node: { parent, path } }: Place): string {
  const key = path[1] as string;
  return keyword === 'patternProperties' ? writePattern(key, parent as Subschema, ...path) : key;
}

export function replaceUnevaluatedProperties(copy: Members, holder: Place, refer: Refer, target: Target): void {
  const keyword = 'unevaluatedProperties';
  const rest = extract(copy, [keyword]).get(keyword);
  const all = evaluatorsOf(holder, 'object', refer);
  const takesAll = ({ place }: Evaluator) =>
    place.under('additionalProperties').length > 0 || (place !== holder && place.under(keyword).length > 0);
  if (rest === true || all.filter(isCertain).some(takesAll)) return;

  const keysOf = (evaluators: Evaluator[], name: string) =>
    new Set(evaluators.flatMap(({ place }) => place.under(name).map(keyOf)));
  const patterns = keysOf(all.filter(isCertain), 'patternProperties');
  if (keysOf(all, 'patternProperties').size > patterns.size) refuse(holder, keyword, target);
  const passing = (evaluators: Evaluator[]) =>
    evaluators.map(({ tests }) => members({ allOf: tests.map((test) => test()) }));
  const closed = (names: Iterable<string>, given: Members = new Map()) => {
    const listed = new Map([...names].map((name) => [name, given.get(name) ?? true]));
    const schema = members({ properties: listed, additionalProperties: rest });
    return patterns.size > 0
      ? schema.set('patternProperties', new Map([...patterns].map((key) => [key, true])))
      : schema;
  };

  const names = keysOf(all, 'properties');
  const certainNames = keysOf(all.filter(isCertain), 'properties');
  const checks = [closed(names)];
  for (const name of names) {
    if (certainNames.has(name)) continue;
    const listing = all.filter((evaluator) => keysOf([evaluator], 'properties').has(name));
    const unlisted =
      patterns.size > 0
        ? closed([...names].filter((other) => other !== name))
        : members({ properties: new Map([[name, rest]]) });
    checks.push(members({ anyOf: [unlisted, ...passing(listing)] }));
  }
  const open = passing(all.filter(takesAll));
  if (open.length > 0) addToAllOf(copy, members({ anyOf: [members({ allOf: checks }), ...open] }));
  else if (patterns.size > 0 || checks.length > 1) for (const check of checks) addToAllOf(copy, check);
  // The common case reads as if it had been written for the older draft.
  else for (const entry of closed(names, copy.get('properties') as Members | undefined)) copy.set(...entry);
}

/** `contains` evaluates the items that it matches from 2020-12 on. */
function containsEvaluates({ node }: Place): boolean {
  return node.dialect.keywords.has('prefixItems');
}

/** Leaves the keyword where it means the same in the target. */
export function replaceUnevaluatedItems(copy: Members, holder: Place, refer: Refer, target: Target): void {
  const keyword = 'unevaluatedItems';
  const all = evaluatorsOf(holder, 'array', refer);
  const containing = all.map(({ place }) => place).filter((place) => place.under('contains').length > 0);
  if (target.release >= 2019 && containing.every((place) => containsEvaluates(place) === target.release >= 2020))
    return;

  const rest = extract(copy, [keyword]).get(keyword);
  function countOf({ place }: Evaluator): number {
    const listed = place.children.filter(({ node }) => node.target === 'items' && node.path.length === 2);
    const others = place.children.filter((child) => /^(?:items|additionalItems)$/.test(child.keyword));
    const takesAll = others.some((child) => !listed.includes(child)) || (place !== holder && place.under(keyword)[0]);
    return takesAll ? Infinity : listed.length;
  }
  const least = Math.max(...all.filter(isCertain).map(countOf));
  if (least === Infinity) return;
  if (containing.some(containsEvaluates) && rest !== true) refuse(holder, keyword, target);
  const after = (count: number) => {
    if (count === Infinity) return true;
    return members(count > 0 ? { prefixItems: Array(count).fill(true), items: rest } : { items: rest });
  };
  const longer = all
    .filter((evaluator) => countOf(evaluator) > least)
    .map((evaluator) => members({ allOf: [...evaluator.tests.map((test) => test()), after(countOf(evaluator))] }));
  addToAllOf(copy, longer.length > 0 ? members({ anyOf: [after(least), ...longer] }) : (after(least) as Members));
}
