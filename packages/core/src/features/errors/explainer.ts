import type { Program } from '../../kernel/engine/program';
import type { ValidateOptions } from '../../kernel/schema/options';
import { withinStack } from '../../kernel/values/exceptions';
import type { ValidationIssue, ValidationResult } from '../../kernel/values/issue';
import { entryOf } from '../../kernel/values/maps';
import { optionsIn, overlay } from '../../kernel/values/option-values';
import type { Messages } from '../../kernel/values/phrases';
import { valueAt } from '../../kernel/values/pointer';
import { inCall } from '../../kernel/values/run';
import { withoutConsequences } from './consequences';
import { deduplicate } from './duplicates';
import { type Fault, FaultList } from './fault';
import { VALID } from './issue';
import { IssueWriter } from './issues';
import { ErrorPass } from './pass';
import { Routes } from './route';
import { withoutRepeatedMessages } from './schema-messages';
import { type SecretMap, secretMapOf } from './secret-map';
import { Visit } from './visit';

/** With this option, a message of the schema's is given for each fault that it stands for, and not once for them all. */
export const FOR_EACH_FAULT = /* @__PURE__ */ Symbol('forEachFault');

type ErrorOptions = ValidateOptions & { [FOR_EACH_FAULT]?: boolean };

/** Makes the errors of one validator, for every feature whose results have some. */
export class Explainer {
  readonly routes: Routes;
  private readonly standing: ValidateOptions;
  private knownSecrets: SecretMap | undefined | null = null;

  constructor(readonly program: Program) {
    const { firstError, onError, messages } = program.settings;
    this.standing = { firstError, onError, messages };
    this.routes = new Routes(program.root);
  }

  readonly validate = (data: unknown, options?: ValidateOptions): ValidationResult =>
    this.program.verdict(data) ? VALID : this.errorsOf(data, options);

  get secrets(): SecretMap | undefined {
    if (this.knownSecrets === null) this.knownSecrets = secretMapOf(this.program.plainRoot);
    return this.knownSecrets;
  }

  /** The result for data that is known to be invalid. The user's functions run once the remembered verdicts are gone. */
  errorsOf(data: unknown, given?: ValidateOptions): ValidationResult {
    const options = given === undefined ? this.standing : this.withStanding(given);
    const list = inCall(this.program, data, () => this.findFaults(data, options));
    const result = withinStack(() => this.writeErrors(list, options));
    const { onError } = options;
    if (onError) for (const error of result.errors) onError(error);
    return result;
  }

  private withStanding(given: ErrorOptions): ErrorOptions {
    const { standing } = this;
    const { firstError = standing.firstError, onError = standing.onError, messages: own } = optionsIn(given);
    // A language of one call takes the place of the validator's, whose whole messages would otherwise show through.
    const isMerged = own && standing.messages && !valueAt(own, ['phrases']);
    return {
      firstError,
      onError,
      [FOR_EACH_FAULT]: given?.[FOR_EACH_FAULT],
      messages: isMerged ? overlay<Messages>(standing.messages, own) : (own ?? standing.messages),
    };
  }

  private findFaults(data: unknown, { firstError }: ValidateOptions): FaultList {
    const { program } = this;
    const list = new FaultList(firstError ? 1 : program.limits.maxErrors + 1);
    const pass = new ErrorPass(program, data);
    pass.explore(Visit.root(this.routes.root, data, program.run), list);
    if (list.faults.length === 0 && pass.loop) throw pass.loop;
    return list;
  }

  private writeErrors(list: FaultList, options: ErrorOptions): ValidationResult {
    const { firstError, messages } = options;
    const { maxErrors } = this.program.limits;
    const distinct = deduplicate(list.faults);
    const causes = distinct.length > 1 ? withoutConsequences(distinct) : distinct;
    const faults = causes.length > 1 && !options[FOR_EACH_FAULT] ? withoutRepeatedMessages(causes) : causes;
    const writer = new IssueWriter(this, messages);
    const errors: ValidationIssue[] = new Array(Math.min(faults.length, firstError ? 1 : maxErrors));
    for (let index = 0; index < errors.length; index++) errors[index] = writer.issueOf(faults[index] as Fault);
    if (!firstError && list.faults.length > maxErrors) return { valid: false, errors, truncated: true };
    return { valid: false, errors };
  }
}

export function explainerOf(program: Program): Explainer {
  return entryOf(program.parts, 'errors', () => new Explainer(program)) as Explainer;
}
