import { type Format, isAsyncFormat } from '../../base/format';
import { FOREIGN, STRING } from '../../base/json';
import type { FormatAdvice } from '../../base/phrases';
import { valueAt } from '../../base/pointer';
import { preview } from '../../base/preview';
import { formatPasses, formatTest } from '../../runtime/extensions';
import { numberTypes, type StepKind } from '../kind';

export interface FormatStep {
  kind: 'format';
  name: string;
  format: Format;
  /** Says why a value is not in the format, or shows one that is. */
  advise?(name: string, value: string | number): FormatAdvice | undefined;
}

export interface PreparedFormatStep extends FormatStep {
  test(value: never): boolean;
  readonly isAsync: boolean;
  /** Whether `test` can simply be called, or has to go through `formatPasses`. */
  readonly isPlain: boolean;
}

function isForNumbers(format: Format): boolean {
  return valueAt(format, ['type']) === 'number';
}

export const formatKind: StepKind<PreparedFormatStep, FormatStep> = {
  prepare({ kind, name, format, advise }, site) {
    const check = formatTest(format) as (value: never, numeral?: string) => boolean;
    const isAsync = isAsyncFormat(format);
    const isPlain = !isAsync && !(isForNumbers(format) && numberTypes(site.model) & FOREIGN);
    const blame = (cause: unknown): never => {
      throw site.blame(`: ${name}`, cause);
    };
    function test(...args: [value: never, numeral?: string]): boolean {
      try {
        const result = check(...args);
        return isAsync ? (Promise.resolve(result).catch(blame) as never) : result;
      } catch (cause) {
        return blame(cause);
      }
    }
    // Only built-in formats come with advice, and they never throw.
    return {
      kind,
      name,
      format,
      advise,
      isAsync,
      isPlain,
      test: advise ? check : Object.assign(test, { origin: check }),
    };
  },
  types: ({ format }, model) => (isForNumbers(format) ? numberTypes(model) : STRING),
  lower: (step, rule) => rule.addClause(step),
  explain({ name, test, isAsync }, value, report) {
    if (!formatPasses(test, isAsync, value, report.verdicts.run)) report.addShowing('invalid-format', name, value);
  },
  describe: ({ name }, { phrases, trait }) => [trait('be', phrases.format(preview(name)))],
};
