// The end of a message, which says when its demand applies.

import { isChoice, passesFilter } from '../../kernel/plan/closure';
import type { StepOf } from '../../kernel/plan/planned-steps';
import { choiceOf } from '../../kernel/rules/choice';
import { type RuleRef, refTo } from '../../kernel/rules/lowering';
import type { Rule } from '../../kernel/rules/rule';
import { COMPOSITE, type JsonObject, OBJECT, typeOf } from '../../kernel/values/json';
import { hasMember } from '../../kernel/values/members';
import type { Phrases } from '../../kernel/values/phrases';
import { parsePointer, pointerStep } from '../../kernel/values/pointer';
import { clauseOf, Description, statementsOf } from './describe';
import type { Fault } from './fault';
import { quoted } from './shown';
import type { Site } from './site';
import { type Trait, trait, traitOfPresence } from './step-traits';
import type { Visit } from './visit';
import type { Wording } from './wording';

/** What the value of a visit has that a negation forbids; none if that is not simple. */
export function forbiddenTraits({ at, visit }: Fault, { phrases, secrets }: Wording): readonly Trait[] {
  const { value, instanceLocation } = visit;
  return (
    new Description(phrases, { value, instanceLocation, secrets }).traitsOf((at.step as StepOf<'not'>).schema) ?? []
  );
}

/** Whether traits are too many, or too deep, to follow "must not". */
export function needsClause([first, second]: readonly Trait[]): boolean {
  return first !== undefined && (second !== undefined || first.path.length > 0 || (first.names?.length ?? 1) > 1);
}

function rulesOfMember({ object }: Rule, name: string): Rule[] {
  const named = object?.named.get(name);
  const applied: readonly { schema: RuleRef }[] = named
    ? [named]
    : (object?.unnamed.filter((each) => passesFilter(each, name)) ?? []);
  return applied.map(({ schema }) => schema.rule);
}

const forbids = (branch: Rule, name: string) => rulesOfMember(branch, name).some(({ types }) => types === 0);

/** The other member by which an object is none of some branches, as a trait. */
function ruledOutBy(
  branches: readonly Rule[],
  { route, value, instanceLocation }: Visit,
  { phrases, secrets }: Wording,
) {
  const object = value as JsonObject;
  const meant = refTo(route.plan).rule;
  const names = [...(meant.object?.named.keys() ?? [])].filter(
    (name) => hasMember(object, name) && !forbids(meant, name),
  );
  const isTag = (name: string) =>
    !(typeOf(object[name]) & COMPOSITE) &&
    !secrets?.isSecret(instanceLocation + pointerStep(name)) &&
    branches.some((branch) => !forbids(branch, name)) &&
    branches.every((branch) =>
      rulesOfMember(branch, name).some(({ types, values }) => types === 0 || values?.has(object[name]) === false),
    );
  const tag = names.find(isTag);
  if (tag !== undefined) return [{ ...trait('be', quoted(object[tag], phrases)), path: [tag] }];
  const other = names.find((name) => branches.every((branch) => forbids(branch, name)));
  return other === undefined ? [] : [traitOfPresence([other], 'and', phrases)];
}

/** For a member that the meant branch forbids and another one lists: why the object cannot be that other one. */
export function whyExcluded({ visit: member, actual }: Fault, wording: Wording): Trait[] {
  const name = actual as string;
  for (let visit = member.parent; visit && visit.depth === member.depth - 1; visit = visit.parent) {
    const step = visit.route.via?.step;
    if (!step || !isChoice(step)) continue;
    const rules = choiceOf(step)
      .candidates(OBJECT)
      .map(({ rule }) => rule);
    const allowing = rules.filter((rule) => !forbids(rule, name));
    if (allowing.some(({ object }) => object?.named.has(name))) return ruledOutBy(allowing, visit, wording);
  }
  return [];
}

/** What a fault's message needs to say wherever its schema applies: of its value, or for a member of its object. */
function ownTraits(fault: Fault, wording: Wording): readonly Trait[] {
  if (fault.isOfMeantBranch) return whyExcluded(fault, wording);
  const traits = fault.at.kind === 'not' ? forbiddenTraits(fault, wording) : [];
  return needsClause(traits) ? traits : [];
}

/** What the condition of a site asks of the value of a visit; none if that is not simple. */
function traitsOfCondition({ step }: Site, { value, instanceLocation }: Visit, { phrases, secrets }: Wording) {
  if (step.kind === 'dependent') return [traitOfPresence([step.when], 'and', phrases)];
  const { is, condition } = step as StepOf<'conditional'>;
  return new Description(phrases, is ? { value, instanceLocation, secrets } : undefined).traitsOf(condition) ?? [];
}

/** The opposite of some traits as one trait, where that leaves no doubt about what the "not" covers. */
function oppositeOf([only, second]: readonly Trait[], phrases: Phrases): Trait[] | undefined {
  if (!only || second || (only.names?.length ?? 1) > 1 || only.object === phrases.absent()) return undefined;
  if (!only.names) return [{ ...only, isNegated: !only.isNegated }];
  return [{ ...trait('be', phrases.absent()), path: [...only.path, ...only.names] }];
}

/** Adds the fault's own clause, and why its schema applies if that is a simple `condition`. */
export function withConditions(message: string, fault: Fault, condition: Site | undefined, wording: Wording): string {
  const { phrases } = wording;
  const own = ownTraits(fault, wording);
  const alone = own.length === 0 ? message : phrases.when(message, clauseOf(own, phrases), false);
  return (condition && withCondition(message, alone, own, fault, condition, wording)) ?? alone;
}

/** `alone` is the message with the clause for its `own` traits. Undefined if the condition is not simple. */
function withCondition(
  message: string,
  alone: string,
  own: readonly Trait[],
  fault: Fault,
  condition: Site,
  wording: Wording,
): string | undefined {
  const { phrases } = wording;
  let { visit } = fault;
  while (visit.parent && visit.route.via !== condition) visit = visit.parent;
  const traits = traitsOfCondition(condition, visit, wording);
  if (traits.length === 0) return undefined;
  const isEnclosing = visit.instanceLocation !== fault.instanceLocation;
  const isNegated = condition.step.kind === 'conditional' && !condition.step.is;
  const holding = own.length > 0 && (isNegated ? oppositeOf(traits, phrases) : traits);
  if (!holding) return phrases.when(alone, clauseOf(traits, phrases, isEnclosing), isNegated);

  // In one clause, all paths start at the condition's value.
  const subject = fault.isOfMeantBranch ? (fault.visit.parent as Visit) : fault.visit;
  const between = parsePointer(subject.instanceLocation.slice(visit.instanceLocation.length));
  const all = [...holding, ...own.map((each) => ({ ...each, path: [...between, ...each.path] }))];
  return phrases.when(message, phrases.list([...new Set(statementsOf(all, phrases, isEnclosing))], 'and'), false);
}
