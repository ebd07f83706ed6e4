import type { Format } from '../../base/format';
import { NUMBER, STRING } from '../../base/json';
import type { FormatAdvice } from '../../base/phrases';
import { preview } from '../../base/preview';
import { formatTest } from '../../runtime/extensions';
import type { StepKind } from '../kind';

export interface FormatStep {
  kind: 'format';
  name: string;
  format: Format;
  /** Says why a value is not in the format, or shows one that is. */
  advise?(name: string, value: string | number): FormatAdvice | undefined;
}

export interface PreparedFormatStep extends FormatStep {
  test(value: never): boolean;
}

export const formatKind: StepKind<PreparedFormatStep, FormatStep> = {
  prepare({ kind, name, format, advise }, site) {
    const check = formatTest(format);
    function test(value: never): boolean {
      try {
        return check(value);
      } catch (cause) {
        throw site.blame(`: ${name}`, cause);
      }
    }
    // Only built-in formats come with advice, and they never throw.
    return { kind, name, format, advise, test: advise ? check : test };
  },
  types: ({ format }) => (typeof format === 'object' && 'type' in format && format.type === 'number' ? NUMBER : STRING),
  lower: (step, rule) => rule.addClause(step),
  explain({ name, test }, value, report) {
    if (!test(value)) report.addShowing('invalid-format', name, value);
  },
  describe: ({ name }, { phrases, trait }) => [trait('be', phrases.format(preview(name)))],
};
