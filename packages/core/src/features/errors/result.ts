// From invalid data to its result.

import type { Program } from '../../kernel/engine/program';
import type { ValidateOptions } from '../../kernel/schema/options';
import { asLimitError } from '../../kernel/values/exceptions';
import type { ValidationResult } from '../../kernel/values/issue';
import { inCall } from '../../kernel/values/run';
import { mayBeConsequence, withoutConsequences } from './consequences';
import { deduplicate } from './duplicates';
import { type Fault, faultList } from './fault';
import { IssueWriter } from './issues';
import { ErrorPass } from './pass';
import type { Routes } from './route';
import { withoutRepeatedMessages } from './schema-messages';
import type { SecretMap } from './secret-map';
import { firstVisit } from './visit';

/** With this option, a message of the schema's is given for each fault that it stands for, and not once for them all. */
export const FOR_EACH_FAULT = /* @__PURE__ */ Symbol('forEachFault');

export type ErrorOptions = ValidateOptions & { [FOR_EACH_FAULT]?: boolean };

/** The user's functions for messages run once the remembered verdicts are gone. */
export function explain(
  program: Program,
  routes: Routes,
  secrets: SecretMap | undefined,
  data: unknown,
  options: ErrorOptions,
): ValidationResult {
  const { limits, run } = program;
  const { firstError, messages } = options;
  const list = faultList(firstError ? 1 : limits.maxErrors + 1);
  const pass = new ErrorPass(program, data);
  inCall(program, data, () => pass.explore(firstVisit(routes.root, data, run), list));
  const found = list.faults;
  if (found.length === 0 && pass.loop) throw pass.loop;
  try {
    const faults = found.length > 1 ? worthReporting(found, options) : found;
    const count = Math.min(faults.length, firstError ? 1 : limits.maxErrors);
    const writer = new IssueWriter(messages, secrets, run);
    const errors = count === 0 ? [] : [writer.issueOf(faults[0] as Fault)];
    for (let index = 1; index < count; index++) errors.push(writer.issueOf(faults[index] as Fault));
    const isCut = !firstError && found.length > limits.maxErrors;
    return isCut ? { valid: false, errors, truncated: true } : { valid: false, errors };
  } catch (error) {
    throw asLimitError(error);
  }
}

export function worthReporting(found: Fault[], options: ErrorOptions): Fault[] {
  const faults = deduplicate(found);
  if (faults.length === 1) return faults;
  const causes = faults.some(mayBeConsequence) ? withoutConsequences(faults) : faults;
  return repeatsMessages(causes, options) ? withoutRepeatedMessages(causes) : causes;
}

function repeatsMessages(faults: readonly Fault[], options: ErrorOptions): boolean {
  return !options[FOR_EACH_FAULT] && faults.some(({ at }) => at.route.hasMessages);
}
