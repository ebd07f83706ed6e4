// When no branch of a choice passes: which one did the author of the data mean?
import { readConstant } from '../evaluate/choices';
import { Visit } from '../evaluate/visit';
import { parsePointer, valueAt } from '../json/pointer';
import { isObject, type JsonObject, type TypeName } from '../json/types';
import type { ChoiceStep, Plan } from '../plan/plan';
import type { Program } from '../program';
import type { Rule } from '../rules/rule';
import { isAboutKind, withoutEchoes } from './echoes';
import { causesOf, type IssueOf, type ValidationIssue } from './issue';
import type { Issuer } from './issuer';
import { Sink } from './sink';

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
  const tag = isObject(data) ? readTag(program, visit, step, data) : undefined;
  const ranks: Attempt[][] = [[], [], []];
  for (const plan of step.schemas) {
    const { rule } = program.lowering.edgeTo(plan);
    const fits = (rule.types & visit.type) !== 0;
    const standing = !fits ? RULED_OUT : tag ? tag.standingOf(plan, rule) : POSSIBLE;
    const rank = ranks[standing] as Attempt[];
    // Those that a tag rules out are only ever causes, of which few are kept.
    if (fits && standing === RULED_OUT && rank.length >= MOST_CAUSES) continue;
    const focus = fits && tag?.isConstant ? { names: [tag.member], lacksRequired: false, depth } : undefined;
    const sink = standing === RULED_OUT ? new Sink(1, focus) : new Sink(program.limits.maxErrors + 1);
    rank.push({ visit: new Visit(plan, data, visit, step), sink, rule, standing });
  }
  const attempts = ranks[NAMED] as Attempt[];
  for (const standing of [POSSIBLE, RULED_OUT])
    for (const attempt of ranks[standing] as Attempt[]) attempts.push(attempt);
  return attempts;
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
  const constant = readConstant(program, step, object);
  if (!constant) return undefined;
  const { dispatch, named } = constant;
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
  if (rule.object && isObject(data)) for (const name of visit.keys) if (rule.object.named.has(name)) score += 0.5;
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
  const outcomes: ValidationIssue[][] = [];
  let best: ValidationIssue[] = [];
  let top = -Infinity;
  let isTied = false;
  for (const attempt of attempts) {
    const errors = withoutEchoes(attempt.sink.errors);
    if (errors.length === 0) continue;
    const score = attempt.standing === RULED_OUT ? -Infinity : scoreOf(attempt, errors);
    if (outcomes.push(errors) === 1 || score > top) [best, top, isTied] = [errors, score, false];
    else if (score === top) isTied ||= errors[0]?.message !== best[0]?.message;
  }
  const [first] = best;
  const alike = first && best.length === 1 && isAboutKind(first) ? sameKindAs(first, outcomes) : [];
  if (alike.some((error) => error.message !== first?.message))
    return [merged(issuer, visit, step, alike, causesAmong(outcomes))];
  if (!first || (isTied && isShallow(first, visit))) {
    const error = issuer.showing(visit, step, 'none-matched', undefined, visit.data);
    error.causes = causesAmong(outcomes);
    return [issuer.finish(error)];
  }
  if (outcomes.length > 1)
    first.causes = causesAmong([causesOf(first), ...outcomes.filter((errors) => errors !== best)]);
  return best;
}

function causesAmong(outcomes: readonly ValidationIssue[][]): ValidationIssue[] {
  const causes: ValidationIssue[] = [];
  for (const errors of outcomes) for (const error of errors) if (causes.length < MOST_CAUSES) causes.push(error);
  return causes;
}

/** The errors of the branches whose only complaint is the type or constant at the same place. */
function sameKindAs({ instanceLocation }: ValidationIssue, outcomes: readonly ValidationIssue[][]): ValidationIssue[] {
  const alike: ValidationIssue[] = [];
  for (const errors of outcomes) {
    const error = errors[0] as ValidationIssue;
    if (errors.length === 1 && isAboutKind(error) && error.instanceLocation === instanceLocation) alike.push(error);
  }
  return alike;
}

/** One error for branches that ask for different types or constants at the same place. */
function merged(
  issuer: Issuer,
  visit: Visit,
  step: ChoiceStep,
  alike: ValidationIssue[],
  causes: ValidationIssue[],
): ValidationIssue {
  const types: TypeName[] = [];
  const values: unknown[] = [];
  for (const error of alike as IssueOf<'wrong-type' | 'wrong-value' | 'none-matched'>[]) {
    const own = error.code === 'wrong-type' ? error.expected : error.code === 'none-matched' && error.expected?.types;
    for (const type of typeof own === 'string' ? [own] : own || []) if (!types.includes(type)) types.push(type);
    const listed =
      error.code === 'wrong-value' ? error.expected : error.code === 'none-matched' && error.expected?.values;
    for (const value of listed || []) values.push(value);
  }
  const expected = {
    types: types.includes('number') ? types.filter((type) => type !== 'integer') : types,
    values: values.length > 1 ? [...new Set(values)] : values,
  };
  const { instanceLocation } = alike[0] as ValidationIssue;
  const isHere = instanceLocation === visit.instanceLocation;
  const value = isHere
    ? visit.data
    : valueAt(visit.data, parsePointer(instanceLocation.slice(visit.instanceLocation.length)));
  const error = issuer.start(visit, step, 'none-matched', expected, issuer.shown(instanceLocation, value));
  error.instanceLocation = instanceLocation;
  error.causes = causes;
  return issuer.finish(issuer.suggest(error, typeof value === 'string' && error.actual, values));
}
