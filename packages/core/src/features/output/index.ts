import type { Feature } from '../../kernel/engine/feature';
import { expectOneOf } from '../../kernel/values/option-values';
import { errors } from '../errors';
import { checkCallOptions } from '../walking/call-options';
import { buildOutput, type OutputFormat, type OutputUnit } from './units';

export interface OutputCalls {
  output(data: unknown, format: 'flag'): { valid: boolean };
  output(data: unknown, format?: Exclude<OutputFormat, 'flag'>): OutputUnit;
  output(data: unknown, format: OutputFormat): OutputUnit | { valid: boolean };
}

/** `output`, which gives the specification's output formats. */
export const output: Feature<keyof OutputCalls> = {
  name: 'output',
  includes: errors,
  validatorCalls: (program) => ({
    output(data: unknown, format: OutputFormat = 'basic', options?: unknown) {
      checkCallOptions(program, 'output', options);
      expectOneOf('The output format', format, ['flag', 'basic', 'detailed', 'verbose']);
      const valid = program.verdict(data);
      return format === 'flag' ? { valid } : buildOutput(program, data, valid, format);
    },
  }),
};
