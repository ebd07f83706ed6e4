import { asLimitError } from '../../base/exceptions';
import type { ValidationIssue, ValidationResult } from '../../base/issue';
import { typeOf } from '../../base/json';
import type { Program } from '../../evaluate/program';
import type { ValidateOptions } from '../../schema/options';
import type { Routes } from '../route';
import { Visit } from '../visit';
import { FaultCollector, searchAt } from './collector';
import { withoutConsequences } from './consequences';
import { deduplicate } from './duplicates';
import { FaultList, type PlacedFault } from './fault';
import { IssueWriter } from './issues';
import { loneErrorOf, rememberLoneError } from './lone-error';
import { withoutRepeatedMessages } from './schema-messages';

/** The result for data that is known to be invalid. The user's functions run once the remembered verdicts are gone. */
export function explainInvalid(
  program: Program,
  routes: Routes,
  data: unknown,
  options: ValidateOptions,
): ValidationResult {
  let result: ValidationResult;
  try {
    const found = findFaults(program, routes, data, options);
    result = found instanceof FaultList ? writeErrors(program, found, options) : { valid: false, errors: [found] };
  } catch (error) {
    throw asLimitError(error);
  }
  const { onError } = options;
  if (onError) for (const error of result.errors) onError(error);
  return result;
}

/** The faults, or the only error where that is known already. */
function findFaults(
  program: Program,
  { root }: Routes,
  data: unknown,
  { firstError, messages }: ValidateOptions,
): FaultList | ValidationIssue {
  program.beginCall(data);
  try {
    const failure = searchAt(program, root, data, typeOf(data), 0);
    const lone =
      failure !== undefined && messages === undefined ? loneErrorOf(program, root, data, failure) : undefined;
    if (lone !== undefined) return lone;
    const list = new FaultList(firstError ? 1 : program.limits.maxErrors + 1);
    const collector = new FaultCollector(program, data);
    collector.explore(Visit.root(root, data, program.run), list, failure);
    if (list.faults.length === 0 && collector.loop) throw collector.loop;
    return list;
  } finally {
    program.endCall();
  }
}

function writeErrors(program: Program, list: FaultList, { firstError, messages }: ValidateOptions): ValidationResult {
  const { maxErrors } = program.limits;
  const distinct = deduplicate(list.faults);
  const faults = distinct.length > 1 ? withoutRepeatedMessages(withoutConsequences(distinct)) : distinct;
  const writer = new IssueWriter(program, messages);
  const errors: ValidationIssue[] = new Array(Math.min(faults.length, firstError ? 1 : maxErrors));
  for (let index = 0; index < errors.length; index++) errors[index] = writer.issueOf(faults[index] as PlacedFault);
  if (!firstError && list.faults.length > maxErrors) return { valid: false, errors, truncated: true };
  // With room for one error only, two faults would make the result a truncated one.
  if (errors.length === 1 && messages === undefined && maxErrors > 1)
    rememberLoneError(faults[0] as PlacedFault, errors[0] as ValidationIssue);
  return { valid: false, errors };
}
