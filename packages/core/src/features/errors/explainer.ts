import type { Program } from '../../kernel/engine/program';
import type { ValidateOptions } from '../../kernel/schema/options';
import { asLimitError } from '../../kernel/values/exceptions';
import type { ValidationIssue, ValidationResult } from '../../kernel/values/issue';
import { entryOf } from '../../kernel/values/maps';
import { optionsIn, overlay } from '../../kernel/values/option-values';
import type { Messages } from '../../kernel/values/phrases';
import { valueAt } from '../../kernel/values/pointer';
import { inCall } from '../../kernel/values/run';
import { mayBeConsequence, withoutConsequences } from './consequences';
import { deduplicate } from './duplicates';
import { type Fault, faultList } from './fault';
import { VALID } from './issue';
import { IssueWriter } from './issues';
import { ErrorPass } from './pass';
import { Routes } from './route';
import { withoutRepeatedMessages } from './schema-messages';
import { type SecretMap, secretMapOf } from './secret-map';
import { firstVisit } from './visit';

/** With this option, a message of the schema's is given for each fault that it stands for, and not once for them all. */
export const FOR_EACH_FAULT = /* @__PURE__ */ Symbol('forEachFault');

type ErrorOptions = ValidateOptions & { [FOR_EACH_FAULT]?: boolean };

/** Makes the errors of one validator, for every feature whose results have some. */
export class Explainer {
  readonly routes: Routes;
  /** The pass in a faster back end, if there is one. It gives English errors, or undefined where it cannot. */
  fastErrors: ((data: unknown, firstError?: boolean) => ValidationIssue[] | undefined) | undefined = undefined;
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
    const errors = options.messages === undefined ? this.fastErrors?.(data, options.firstError) : undefined;
    const result = errors ? { valid: false, errors } : this.resultOf(this.faultsOf(data, options), options);
    const { onError } = options;
    if (onError) for (const error of result.errors) onError(error);
    return result;
  }

  /** The validator's messages with those of one call. */
  messagesWith(own: Messages | undefined): Messages | undefined {
    const { messages } = this.standing;
    // A language of one call takes the place of the validator's, whose whole messages would otherwise show through.
    return own && messages && !valueAt(own, ['phrases']) ? overlay<Messages>(messages, own) : (own ?? messages);
  }

  private withStanding(given: ErrorOptions): ErrorOptions {
    const { firstError = this.standing.firstError, onError = this.standing.onError, messages } = optionsIn(given);
    return { firstError, onError, [FOR_EACH_FAULT]: given?.[FOR_EACH_FAULT], messages: this.messagesWith(messages) };
  }

  private faultsOf(data: unknown, { firstError }: ErrorOptions): Fault[] {
    const { program } = this;
    const list = faultList(firstError ? 1 : program.limits.maxErrors + 1);
    const pass = new ErrorPass(program, data);
    inCall(program, data, () => pass.explore(firstVisit(this.routes.root, data, program.run), list));
    if (list.faults.length === 0 && pass.loop) throw pass.loop;
    return list.faults;
  }

  private resultOf(found: Fault[], options: ErrorOptions): ValidationResult {
    const { limits, run } = this.program;
    const { firstError, messages } = options;
    try {
      const faults = found.length > 1 ? worthReporting(found, options) : found;
      const count = Math.min(faults.length, firstError ? 1 : limits.maxErrors);
      const writer = new IssueWriter(messages, this.secrets, run);
      const errors = count === 0 ? [] : [writer.issueOf(faults[0] as Fault)];
      for (let index = 1; index < count; index++) errors.push(writer.issueOf(faults[index] as Fault));
      const isCut = !firstError && found.length > limits.maxErrors;
      return isCut ? { valid: false, errors, truncated: true } : { valid: false, errors };
    } catch (error) {
      throw asLimitError(error);
    }
  }
}

function worthReporting(found: Fault[], options: ErrorOptions): Fault[] {
  const faults = deduplicate(found);
  if (faults.length === 1) return faults;
  const causes = faults.some(mayBeConsequence) ? withoutConsequences(faults) : faults;
  const mayRepeat = !options[FOR_EACH_FAULT] && causes.some(({ at }) => at.route.hasMessages);
  return mayRepeat ? withoutRepeatedMessages(causes) : causes;
}

export function explainerOf(program: Program): Explainer {
  return entryOf(program.parts, 'errors', () => new Explainer(program)) as Explainer;
}
