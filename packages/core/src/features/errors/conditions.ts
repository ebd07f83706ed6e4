// The end of a message, which says when its demand applies.

import { isChoice, passesFilter } from '../../kernel/plan/closure';
import type { StepOf } from '../../kernel/plan/planned-steps';
import { choiceOf } from '../../kernel/rules/choice';
import { type RuleRef, refTo } from '../../kernel/rules/lowering';
import type { Rule } from '../../kernel/rules/rule';
import { COMPOSITE, type JsonObject, OBJECT, typeOf } from '../../kernel/values/json';
import { memberNames } from '../../kernel/values/members';
import { pointerStep } from '../../kernel/values/pointer';
import { clauseOf, Description, presenceOf } from './describe';
import type { Fault } from './fault';
import { quoted } from './shown';
import type { Site } from './site';
import { type Trait, trait } from './step-traits';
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

/** The other member by which an object is none of some branches, as a clause. */
function ruledOutBy(
  branches: readonly Rule[],
  { route, value, instanceLocation }: Visit,
  { phrases, secrets }: Wording,
) {
  const object = value as JsonObject;
  const meant = refTo(route.plan).rule;
  const names = memberNames(object).filter((name) => meant.object?.named.has(name) && !forbids(meant, name));
  const isTag = (name: string) =>
    !(typeOf(object[name]) & COMPOSITE) &&
    !secrets?.isSecret(instanceLocation + pointerStep(name)) &&
    branches.some((branch) => !forbids(branch, name)) &&
    branches.every((branch) =>
      rulesOfMember(branch, name).some(({ types, values }) => types === 0 || values?.has(object[name]) === false),
    );
  const tag = names.find(isTag);
  if (tag !== undefined) return clauseOf([{ ...trait('be', quoted(object[tag], phrases)), path: [tag] }], phrases);
  const other = names.find((name) => branches.every((branch) => forbids(branch, name)));
  return other === undefined ? undefined : presenceOf([other], phrases);
}

/** For a member that the meant branch forbids and another one lists: why the object cannot be that other one. */
function whyExcluded({ visit: member, actual }: Fault, wording: Wording): string | undefined {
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
  return undefined;
}

/** The clause that a fault needs wherever its schema applies. */
function ownClause(fault: Fault, wording: Wording): string | undefined {
  if (fault.isOfMeantBranch) return whyExcluded(fault, wording);
  const traits = fault.at.kind === 'not' ? forbiddenTraits(fault, wording) : [];
  return needsClause(traits) ? clauseOf(traits, wording.phrases) : undefined;
}

/** Adds the fault's own clause, and why its schema applies if that is a simple `condition`. */
export function withConditions(message: string, fault: Fault, condition: Site | undefined, wording: Wording): string {
  const { phrases, secrets } = wording;
  const own = ownClause(fault, wording);
  const alone = own === undefined ? message : phrases.when(message, own, false);
  const when = (clause: string) =>
    phrases.when(message, own === undefined ? clause : phrases.list([clause, own], 'and'), false);
  if (!condition) return alone;
  const { step } = condition;
  if (step.kind === 'dependent') return when(presenceOf([step.when], phrases));
  let { visit } = fault;
  while (visit.parent && visit.route.via !== condition) visit = visit.parent;
  const { value, instanceLocation } = visit;
  const { is, condition: schema } = step as StepOf<'conditional'>;
  const traits = new Description(phrases, is ? { value, instanceLocation, secrets } : undefined).traitsOf(schema);
  if (!traits?.length) return alone;
  const said = (each: readonly Trait[]) => clauseOf(each, phrases, instanceLocation !== fault.instanceLocation);
  if (is) return when(said(traits));
  const [only] = traits as [Trait];
  // The negation of one trait can be joined to another clause without doubt about what it covers.
  if (own !== undefined && traits.length === 1)
    return when(said([{ ...only, names: undefined, isNegated: !only.isNegated }]));
  return phrases.when(alone, said(traits), true);
}
