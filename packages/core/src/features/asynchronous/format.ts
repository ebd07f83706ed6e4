import { ASSERTIONS, blameFormat } from '../../kernel/kinds/assertions';
import type { Kinds } from '../../kernel/rules/rule';
import { formatTest, isAsyncFormat } from '../../kernel/values/format';

/** The kernel's kind of step, which also takes a format that answers later. */
export const formatKind = (): Kinds<'format'>['format'] => ({
  ...ASSERTIONS.format,
  prepare(step, run) {
    const prepared = ASSERTIONS.format.prepare?.(step, run) as object;
    if (!isAsyncFormat(step.format)) return prepared;
    const check = formatTest(step.format);
    async function test(...args: never[]): Promise<unknown> {
      try {
        return await check(...args);
      } catch (cause) {
        throw blameFormat(step, cause);
      }
    }
    // By its origin, the steps of one format share their answers.
    return { ...prepared, isAsync: true, isPlain: false, test: Object.assign(test, { origin: check }) };
  },
});
