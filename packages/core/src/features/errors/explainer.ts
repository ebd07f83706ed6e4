import type { Program } from '../../kernel/engine/program';
import type { ValidateOptions } from '../../kernel/schema/options';
import type { ValidationIssue, ValidationResult } from '../../kernel/values/issue';
import { entryOf } from '../../kernel/values/maps';
import { optionsIn, overlay } from '../../kernel/values/option-values';
import type { Messages } from '../../kernel/values/phrases';
import { valueAt } from '../../kernel/values/pointer';
import { VALID } from './issue';
import { type ErrorOptions, explain, FOR_EACH_FAULT } from './result';
import { Routes } from './route';
import { type SecretMap, secretMapOf } from './secret-map';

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

  /** The result for data that is known to be invalid. */
  errorsOf(data: unknown, given?: ValidateOptions): ValidationResult {
    const options = given === undefined ? this.standing : this.withStanding(given);
    const errors = options.messages === undefined ? this.fastErrors?.(data, options.firstError) : undefined;
    const result = errors ? { valid: false, errors } : explain(this.program, this.routes, this.secrets, data, options);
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
}

export function explainerOf(program: Program): Explainer {
  return entryOf(program.parts, 'errors', () => new Explainer(program)) as Explainer;
}
