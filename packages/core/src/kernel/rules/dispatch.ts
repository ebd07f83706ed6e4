import { COMPOSITE, type JsonObject, OBJECT, type TypeMask } from '../values/json';
import { addTo } from '../values/maps';
import { hasMember } from '../values/members';
import type { Run } from '../values/run';
import type { Branch, Choice } from './choice';
import type { Rule } from './rule';

/** The branches of a choice that an object can pass, by the value of one member. */
export interface Dispatch {
  readonly member: string;
  /** For each constant, the branches that name it. */
  readonly byTag: ReadonlyMap<unknown, readonly Branch[]>;
  /** The branches that take any value there; they are candidates whatever the tag is. */
  readonly untagged: readonly Branch[];
  /** The tagged branches that do not require the member, and so are candidates without it. */
  readonly optional: readonly Branch[];
}

export const NO_BRANCHES: readonly Branch[] = [];

/** The tagged branches that an object can pass. */
export function taggedBranches({ member, byTag, optional }: Dispatch, object: JsonObject, run: Run): readonly Branch[] {
  // Without optional branches, a tag that is not enumerable only picks a branch that then fails.
  const isPresent =
    optional.length > 0 || run.inheritedValue ? hasMember(object, member, run) : Object.hasOwn(object, member);
  return isPresent ? (byTag.get(object[member]) ?? NO_BRANCHES) : optional;
}

const NESTED_CHOICES = 3;
const SAMPLED_BRANCHES = 3;

function objectBranches(rule: Rule): (readonly Rule[])[] {
  return rule.clauses.flatMap(({ on, about }) =>
    about.kind === 'choice' && on & OBJECT ? [about.choice.candidates(OBJECT).map(({ rule }) => rule)] : [],
  );
}

/** The only scalars that a rule allows as a member, if it has such a list. */
function tagsOf(rule: Rule, member: string, levels = NESTED_CHOICES): Iterable<unknown> | undefined {
  const named = rule.object?.named.get(member);
  // An inherited member meets fewer subschemas, so only those can be relied on.
  const own = (named?.ifInherited ?? named?.schema)?.rule;
  if (own?.values && !(own.types & COMPOSITE)) return own.values.scalars;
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

function dispatchOn(member: string, branches: readonly Branch[]): Dispatch {
  const byTag = new Map<unknown, Branch[]>();
  const untagged: Branch[] = [];
  const optional: Branch[] = [];
  for (const branch of branches) {
    const tags = tagsOf(branch.rule, member);
    if (!tags) untagged.push(branch);
    else if (!requires(branch.rule, member)) optional.push(branch);
    for (const tag of tags ?? []) addTo(byTag, tag, branch);
  }
  return { member, byTag, untagged, optional };
}

/** How many branches are left to try, on average. A member that may be absent counts as a little worse. */
function costOf({ byTag, untagged, optional }: Dispatch): number {
  let tried = 0;
  for (const branches of byTag.values()) tried += branches.length;
  return tried / byTag.size + untagged.length + (optional.length > 0 ? 0.25 : 0);
}

/** The member whose constant tells the branches apart best, if any does. */
function findDispatch(branches: readonly Branch[]): Dispatch | null {
  if (branches.length < 2) return null;
  const sample = [...branches.slice(0, SAMPLED_BRANCHES), ...branches.slice(-1)];
  let best: Dispatch | null = null;
  for (const member of new Set(sample.flatMap(({ rule }) => constantMembers(rule)))) {
    const dispatch = dispatchOn(member, branches);
    if (costOf(dispatch) < (best ? costOf(best) : branches.length - 0.5)) best = dispatch;
  }
  return best;
}

/** How a constant member narrows the branches of a choice for an object, if one does. */
export function dispatchOf(choice: Choice): Dispatch | null {
  if (choice.dispatch === undefined) choice.dispatch = findDispatch(choice.candidates(OBJECT));
  return choice.dispatch;
}

/** The branches that a value can pass, by its type and its tag, in order. */
export function candidatesFor(choice: Choice, value: unknown, type: TypeMask, run: Run): readonly Branch[] {
  const dispatch = type === OBJECT ? dispatchOf(choice) : null;
  if (dispatch === null) return choice.candidates(type);
  const [tagged, { untagged }] = [taggedBranches(dispatch, value as JsonObject, run), dispatch];
  if (tagged.length === 0 || untagged.length === 0) return tagged.length === 0 ? untagged : tagged;
  return [...tagged, ...untagged].sort((a, b) => a.index - b.index);
}
