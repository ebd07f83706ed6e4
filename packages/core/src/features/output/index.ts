import type { Feature } from '../../kernel/engine/feature';
import type { ValidateOptions } from '../../kernel/schema/options';
import { expectOneOf, optionsIn } from '../../kernel/values/option-values';
import { errors } from '../errors';
import { checkCallOptions, inContext } from '../walking/call-options';
import { buildOutput, type OutputFormat, type OutputUnit } from './units';

export type OutputOptions = Pick<ValidateOptions, 'messages' | 'context'>;

export interface OutputCalls {
  output(data: unknown, format: 'flag', options?: OutputOptions): { valid: boolean };
  output(data: unknown, format?: Exclude<OutputFormat, 'flag'>, options?: OutputOptions): OutputUnit;
  output(data: unknown, format: OutputFormat, options?: OutputOptions): OutputUnit | { valid: boolean };
}

/** `output`, which gives the specification's output formats. */
export const output: Feature<keyof OutputCalls> = {
  name: 'output',
  includes: errors,
  validatorCalls: (program) => ({
    output(data: unknown, format: OutputFormat = 'basic', options?: OutputOptions) {
      checkCallOptions(program, 'output', options);
      expectOneOf('The output format', format, ['flag', 'basic', 'detailed', 'verbose']);
      const { messages, context = program.run.context } = optionsIn(options);
      return inContext(program.run, context, () => {
        const valid = program.verdict(data);
        return format === 'flag' ? { valid } : buildOutput(program, data, valid, format, messages);
      });
    },
  }),
};
