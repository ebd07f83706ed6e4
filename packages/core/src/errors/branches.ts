// When no branch of a choice passes: which one did the author of the data mean?
import { Visit } from '../evaluate/visit';
import { parsePointer, valueAt } from '../json/pointer';
import { isObject, type JsonObject, type TypeName, typeOf } from '../json/types';
import type { Plan, StepOf } from '../plan/plan';
import type { Program } from '../program';
import type { Rule } from '../rules/rule';
import { isAboutKind, withoutEchoes } from './echoes';
import { hasCode, type ValidationIssue } from './issue';
import type { Issuer } from './issuer';
import { Sink } from './sink';

type ChoiceStep = StepOf<'any' | 'one'>;

const RULED_OUT = 0;
const POSSIBLE = 1;
/** A constant member, or a discriminator, points to it. */
const NAMED = 2;
const MOST_CAUSES = 50;

export interface Attempt {
  readonly visit: Visit;
  readonly sink: Sink;
  readonly rule: Rule;
  readonly standing: number;
}

/** A visit for each branch, the likeliest first. One that is ruled out is only asked for the reason. */
export function attemptsAt(program: Program, visit: Visit, step: ChoiceStep): Attempt[] {
  const { data, depth } = visit;
  const type = typeOf(data);
  const tag = isObject(data) ? readTag(program, visit, step, data) : undefined;
  const attempts = step.schemas.map((plan): Attempt => {
    const { rule } = program.lowering.edgeTo(plan);
    const fits = (rule.types & type) !== 0;
    const standing = !fits ? RULED_OUT : tag ? tag.standingOf(plan, rule) : POSSIBLE;
    const focus = fits && tag?.isConstant ? { member: tag.member, depth } : undefined;
    const sink = standing === RULED_OUT ? new Sink(1, focus) : new Sink(program.settings.limits.maxErrors + 1);
    return { visit: new Visit(plan, data, visit, step), sink, rule, standing };
  });
  return attempts.sort((a, b) => b.standing - a.standing);
}

interface Tag {
  readonly member: string;
  /** Whether the branches that it rules out fail at this member. */
  readonly isConstant: boolean;
  standingOf(plan: Plan, rule: Rule): number;
}

/** The member of an object that points to some of the branches, if there is one. */
function readTag(program: Program, visit: Visit, step: ChoiceStep, object: JsonObject): Tag | undefined {
  for (const hint of visit.plan.steps) {
    const value = hint.kind === 'discriminator' ? valueAt(object, [hint.member]) : undefined;
    if (hint.kind !== 'discriminator' || typeof value !== 'string') continue;
    const selected = step.schemas.filter((plan) => hint.selects(value, referencedBy(plan).location));
    const standingOf = (plan: Plan) => (selected.includes(plan) ? NAMED : RULED_OUT);
    if (selected.length > 0) return { member: hint.member, isConstant: false, standingOf };
  }
  const { dispatch } = program.lowering.choiceOf(step);
  const named = dispatch?.byTag.get(valueAt(object, [dispatch.member]));
  if (!dispatch || !named) return undefined;
  const standingOf = (_: Plan, rule: Rule) =>
    named.includes(rule) ? NAMED : dispatch.untagged.includes(rule) ? POSSIBLE : RULED_OUT;
  return { member: dispatch.member, isConstant: true, standingOf };
}

function referencedBy(plan: Plan): Plan {
  for (const step of plan.steps) if (step.kind === 'reference') return step.schema;
  return plan;
}

/** Whether an error is against the value's own shape, and not against something inside it. */
function isShallow(error: ValidationIssue, { instanceLocation }: Visit): boolean {
  if (error.instanceLocation === instanceLocation) return true;
  return error.code === 'unexpected-property' && error.instanceLocation.lastIndexOf('/') === instanceLocation.length;
}

/** How much of a branch the value matches: the members that it knows, less its errors. */
function scoreOf({ visit, rule, standing }: Attempt, errors: readonly ValidationIssue[]): number {
  const { data } = visit;
  let score = standing === NAMED ? 3 : 0;
  if (rule.object && isObject(data)) for (const name in data) if (rule.object.named.has(name)) score += 0.5;
  for (const error of errors) score -= isShallow(error, visit) ? 2 : error.code === 'unexpected-property' ? 1.5 : 1;
  return score;
}

/** The errors to report for a choice, once its attempts have been made. */
export function verdictOn(
  issuer: Issuer,
  visit: Visit,
  step: ChoiceStep,
  attempts: readonly Attempt[],
): ValidationIssue[] {
  const outcomes = attempts
    .filter(({ sink }) => sink.errors.length > 0)
    .map((attempt) => {
      const errors = withoutEchoes(attempt.sink.errors);
      return { errors, score: attempt.standing === RULED_OUT ? -Infinity : scoreOf(attempt, errors) };
    });
  const top = outcomes.reduce((highest, { score }) => Math.max(highest, score), -Infinity);
  const leaders = outcomes.filter(({ score }) => score === top);
  const best = leaders[0]?.errors ?? [];
  const [first] = best;
  const causesBeside = (shown?: ValidationIssue[]) =>
    outcomes.flatMap(({ errors }) => (errors === shown ? [] : errors)).slice(0, MOST_CAUSES);

  if (first && best.length === 1 && isAboutKind(first)) {
    const alike = outcomes.flatMap(({ errors }) =>
      errors.length === 1
        ? errors.filter((error) => isAboutKind(error) && error.instanceLocation === first.instanceLocation)
        : [],
    );
    if (alike.some((error) => error.message !== first.message))
      return [merged(issuer, visit, step, alike, causesBeside())];
  }
  const isTied = leaders.some(({ errors }) => errors[0]?.message !== first?.message);
  if (!first || (isTied && isShallow(first, visit))) {
    const error = issuer.showing(visit, step, 'none-matched', undefined, visit.data);
    return [issuer.finish({ ...error, causes: causesBeside() })];
  }
  if (outcomes.length > 1) first.causes = [...(first.causes ?? []), ...causesBeside(best)].slice(0, MOST_CAUSES);
  return best;
}

/** One error for branches that ask for different types or constants at the same place. */
function merged(
  issuer: Issuer,
  visit: Visit,
  step: ChoiceStep,
  alike: ValidationIssue[],
  causes: ValidationIssue[],
): ValidationIssue {
  const types = new Set<TypeName>();
  const values = new Set<unknown>();
  for (const error of alike) {
    if (hasCode(error, 'wrong-type')) for (const type of [error.expected].flat()) types.add(type);
    if (hasCode(error, 'wrong-value')) for (const value of error.expected) values.add(value);
    if (!hasCode(error, 'none-matched') || !error.expected) continue;
    for (const type of error.expected.types) types.add(type);
    for (const value of error.expected.values) values.add(value);
  }
  if (types.has('number')) types.delete('integer');
  const { instanceLocation } = alike[0] as ValidationIssue;
  const value = valueAt(visit.data, parsePointer(instanceLocation.slice(visit.instanceLocation.length)));
  const actual = issuer.shown(instanceLocation, value);
  const error = issuer.start(visit, step, 'none-matched', { types: [...types], values: [...values] });
  return issuer.finish(
    issuer.suggest({ ...error, instanceLocation, actual, causes }, typeof value === 'string' && actual, values),
  );
}
