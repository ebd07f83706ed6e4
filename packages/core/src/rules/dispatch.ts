import { CONTAINER, FOREIGN, type JsonObject, OBJECT } from '../base/json';
import { hasMember } from '../runtime/equality';
import type { DataModel } from '../runtime/run';
import type { Branch } from './choice';
import type { Rule } from './rule';

/** The branches of a choice that an object can pass, by the value of one member. */
export interface Dispatch {
  readonly member: string;
  readonly model: DataModel;
  /** For each constant, the branches that name it. */
  readonly byTag: ReadonlyMap<unknown, readonly Branch[]>;
  /** The branches that take any value there; they are candidates whatever the tag is. */
  readonly untagged: readonly Branch[];
  /** The tagged branches that do not require the member, and so are candidates without it. */
  readonly optional: readonly Branch[];
}

export const NO_BRANCHES: readonly Branch[] = [];

/** The tagged branches that an object can pass. */
export function taggedBranches({ member, model, byTag, optional }: Dispatch, object: JsonObject): readonly Branch[] {
  // Without optional branches, a tag that is not enumerable only picks a branch that then fails.
  const isPresent =
    optional.length > 0 || model.isJavaScript ? hasMember(object, member, model) : Object.hasOwn(object, member);
  return isPresent ? (byTag.get(object[member]) ?? NO_BRANCHES) : optional;
}

const NESTED_CHOICES = 3;
const SAMPLED_BRANCHES = 3;

function objectBranches(rule: Rule): (readonly Rule[])[] {
  return rule.clauses.flatMap((clause) =>
    clause.kind === 'choice' && clause.on & OBJECT ? [clause.choice.candidates(OBJECT).map(({ rule }) => rule)] : [],
  );
}

/** The only scalars that a rule allows as a member, if it has such a list. */
function tagsOf(rule: Rule, member: string, levels = NESTED_CHOICES): Iterable<unknown> | undefined {
  const named = rule.object?.named.get(member);
  // An inherited member meets fewer subschemas, so only those can be relied on.
  const own = (named?.ifInherited ?? named?.schema)?.rule;
  if (own?.values && !(own.types & (CONTAINER | FOREIGN))) return own.values.scalars;
  for (const branches of levels > 0 ? objectBranches(rule) : []) {
    const lists = branches.map((branch) => tagsOf(branch, member, levels - 1));
    if (lists.every((tags) => tags !== undefined)) return new Set(lists.flatMap((tags) => [...tags]));
  }
  return undefined;
}

function requires(rule: Rule, member: string, levels = NESTED_CHOICES): boolean {
  if (rule.object?.named.get(member)?.isRequired) return true;
  return levels > 0 && objectBranches(rule).some((all) => all.every((branch) => requires(branch, member, levels - 1)));
}

function constantMembers(rule: Rule, levels = NESTED_CHOICES): string[] {
  const own = [...(rule.object?.named ?? [])].filter(([, member]) => member.schema.rule.values).map(([name]) => name);
  const nested = levels > 0 ? objectBranches(rule).flatMap((branches) => branches.slice(0, 1)) : [];
  return [...own, ...nested.flatMap((branch) => constantMembers(branch, levels - 1))];
}

function dispatchOn(member: string, branches: readonly Branch[], model: DataModel): Dispatch {
  const byTag = new Map<unknown, Branch[]>();
  const untagged: Branch[] = [];
  const optional: Branch[] = [];
  for (const branch of branches) {
    const tags = tagsOf(branch.rule, member);
    if (!tags) untagged.push(branch);
    else if (!requires(branch.rule, member)) optional.push(branch);
    for (const tag of tags ?? []) {
      if (byTag.has(tag)) byTag.get(tag)?.push(branch);
      else byTag.set(tag, [branch]);
    }
  }
  return { member, model, byTag, untagged, optional };
}

/** How many branches are left to try, on average. A member that may be absent counts as a little worse. */
function costOf({ byTag, untagged, optional }: Dispatch): number {
  let tried = 0;
  for (const branches of byTag.values()) tried += branches.length;
  return tried / byTag.size + untagged.length + (optional.length > 0 ? 0.25 : 0);
}

/** The member whose constant tells the branches apart best, if any does. */
export function findDispatch(branches: readonly Branch[], model: DataModel): Dispatch | undefined {
  if (branches.length < 2) return undefined;
  const sample = [...branches.slice(0, SAMPLED_BRANCHES), ...branches.slice(-1)];
  let best: Dispatch | undefined;
  for (const member of new Set(sample.flatMap(({ rule }) => constantMembers(rule)))) {
    const dispatch = dispatchOn(member, branches, model);
    if (costOf(dispatch) < (best ? costOf(best) : branches.length - 0.5)) best = dispatch;
  }
  return best;
}
