import type { KeywordIssue } from '../dialect/keyword';
import { decodeAll } from '../evaluate/applications';
import { matchingBranches } from '../evaluate/choices';
import { countMatches } from '../evaluate/verdict';
import type { Visit } from '../evaluate/visit';
import { toPointer, valueAt } from '../json/pointer';
import { FOREIGN, type JsonObject, STRING, typeIndex, typeNameOf } from '../json/types';
import { layer } from '../options';
import type { PlannedStep, StepOf } from '../plan/plan';
import type { Measure } from '../plan/steps';
import { formatCheck } from '../rules/format-check';
import { findDuplicate, hasMember, memberNames } from '../runtime/equality';
import { callKeyword } from '../runtime/extensions';
import { countCodePoints, multipleTest } from '../runtime/scalars';
import type { IssueCode, ValidationIssue } from './issue';
import type { Issuer } from './issuer';
import { phrase } from './messages';

const BOUND_CODES: Record<Measure, Record<'min' | 'max', IssueCode>> = {
  value: { min: 'too-small', max: 'too-large' },
  length: { min: 'too-short', max: 'too-long' },
  items: { min: 'too-few-items', max: 'too-many-items' },
  members: { min: 'too-few-properties', max: 'too-many-properties' },
};

/** Adds what a step itself has against a value of a type that it is `on`, apart from what its subschemas have. */
export function addFaults(issuer: Issuer, visit: Visit, step: PlannedStep, errors: ValidationIssue[]): void {
  if (step.kind === 'required') addMissing(issuer, visit, step, errors);
  else if (step.kind === 'call') addCalled(issuer, visit, step, errors);
  else {
    const error = faultOf(issuer, visit, step);
    if (error) errors.push(issuer.finish(error));
  }
}

function faultOf(issuer: Issuer, visit: Visit, step: PlannedStep): ValidationIssue | false {
  const { depth } = visit;
  const { program } = issuer;
  // The step's `on` has settled its type.
  const data = visit.data as never;
  switch (step.kind) {
    case 'type': {
      const { types, site } = step;
      const error = issuer.start(visit, step, 'wrong-type', types.length === 1 ? types[0] : types, typeNameOf(data));
      // This is by far the commonest error, and its text depends on nothing but the two types.
      const index = typeIndex(visit.type);
      site.typeMessages ??= [];
      if (visit.type !== FOREIGN) error.message = site.typeMessages[index] ??= phrase(error, undefined).message;
      return error;
    }
    case 'values': {
      if (program.lowering.valuesOf(step).has(data)) return false;
      const error = issuer.showing(visit, step, 'wrong-value', step.values, data);
      return issuer.suggest(error, visit.type === STRING && error.actual, step.values);
    }
    case 'bound':
      return boundFault(issuer, visit, step);
    case 'multipleOf':
      return !multipleTest(step.divisor)(data) && issuer.showing(visit, step, 'not-multiple', step.divisor, data);
    case 'pattern':
      return !step.pattern.test(data) && issuer.showing(visit, step, 'pattern-mismatch', step.pattern.source, data);
    case 'format':
      return !formatCheck(step)(data) && issuer.showing(visit, step, 'invalid-format', step.name, data);
    case 'decode':
      if (decodeAll(step.decoders, data) !== undefined || decodeAll(step.decoders.slice(0, -1), data) === undefined)
        return false;
      return issuer.showing(visit, step, 'invalid-content', step.decoders.at(-1)?.name, data);
    case 'unique': {
      const pair = findDuplicate(data, depth, program.run);
      return !!pair && issuer.start(visit, step, 'duplicate-items', 'unique items', pair);
    }
    case 'contains': {
      const count = countMatches(program.lowering.edgeTo(step.schema), data, Infinity, depth, program.run);
      if (count < step.min) return issuer.start(visit, step, 'too-few-matches', step.min, count);
      return count > step.max && issuer.start(visit, step, 'too-many-matches', step.max, count);
    }
    case 'not':
      return (
        program.passes(step.schema, data, depth) && issuer.showing(visit, step, 'forbidden-match', undefined, data)
      );
    case 'any':
    case 'one':
      return choiceFault(issuer, visit, step);
    case 'never':
      return refusal(issuer, visit, step);
    case 'wrongMode':
      return issuer.start(visit, step, `${step.onlyFor}-only`);
    case 'broken':
      throw step.problem;
    default:
      return false;
  }
}

function measure(of: Measure, data: unknown): number {
  if (of === 'value') return data as number;
  return of === 'length'
    ? countCodePoints(data as string)
    : (of === 'items' ? (data as unknown[]) : memberNames(data as JsonObject)).length;
}

function boundFault(issuer: Issuer, visit: Visit, step: StepOf<'bound'>): ValidationIssue | false {
  const { of, side, limit } = step;
  const exclusive = of === 'value' && step.exclusive === true;
  const actual = measure(of, visit.data);
  if (actual === limit ? !exclusive : actual > limit === (side === 'min')) return false;
  const error = issuer.showing(visit, step, BOUND_CODES[of][side], limit, actual);
  return of === 'value' ? Object.assign(error, { exclusive }) : error;
}

function choiceFault(issuer: Issuer, visit: Visit, step: StepOf<'any' | 'one'>): ValidationIssue | false {
  const matching = matchingBranches(issuer.program, step, visit.data, visit.depth);
  if (matching.length === 0) return issuer.showing(visit, step, 'none-matched', undefined, visit.data);
  return step.kind === 'one' && matching.length > 1 && issuer.start(visit, step, 'several-matched', 1, matching);
}

/** The error of a schema that nothing passes, in the terms of the keyword that applied it. */
function refusal(issuer: Issuer, visit: Visit, step: PlannedStep): ValidationIssue {
  const { parent, via, key } = visit;
  if (typeof key === 'number') return issuer.start(visit, step, 'unexpected-item', undefined, key);
  if (key === undefined || !parent || via?.kind === 'memberNames')
    return issuer.showing(visit, step, 'not-allowed', undefined, visit.data);
  const error = issuer.start(visit, step, 'unexpected-property', undefined, key);
  return via?.kind === 'namedMembers' ? error : issuer.suggest(error, key, absentNames(parent, via));
}

function* absentNames({ plan, data }: Visit, via: PlannedStep | undefined): Iterable<string> {
  for (const step of via?.kind === 'unevaluated' ? plan.mergedSteps : plan.steps) {
    if (step.kind !== 'namedMembers') continue;
    for (const name of step.schemas.keys()) if (!Object.hasOwn(data as object, name)) yield name;
  }
}

function addMissing(issuer: Issuer, visit: Visit, step: StepOf<'required'>, errors: ValidationIssue[]): void {
  const data = visit.data as JsonObject;
  if (step.when !== undefined && !hasMember(data, step.when)) return;
  for (const name of step.names) {
    if (errors.length > issuer.program.limits.maxErrors) return;
    if (hasMember(data, name)) continue;
    const error = issuer.start(visit, step, 'missing-property', name);
    errors.push(issuer.finish(step.when === undefined ? error : Object.assign(error, { requiredBy: step.when })));
  }
}

function addCalled(issuer: Issuer, visit: Visit, step: StepOf<'call'>, errors: ValidationIssue[]): void {
  const { data, depth } = visit;
  const { keyword, schema } = step.call;
  const value = schema[keyword.name];
  const found = callKeyword(step.call, data, depth, (plan, part, level) => issuer.program.passes(plan, part, level));
  if (!found) return;
  const standing = (typeof keyword.message === 'function' ? keyword.message(value) : keyword.message) ?? '';
  for (const issue of found) {
    const {
      code = 'custom',
      message,
      path = [],
      expected = value,
      actual = valueAt(data, path),
    }: KeywordIssue = layer(issue);
    const error = issuer.start(visit, step, code, expected);
    error.instanceLocation += toPointer(path);
    error.actual = issuer.shown(error.instanceLocation, actual);
    error.message = typeof message === 'string' ? message : standing;
    // The keyword's own words, and its `expected`, may quote the data.
    if (issuer.secrets?.areQuoted(phrase(error, undefined).message, visit.instanceLocation, data)) {
      Object.assign(error, { expected: value, message: standing });
    }
    errors.push(issuer.finish(error));
  }
}
