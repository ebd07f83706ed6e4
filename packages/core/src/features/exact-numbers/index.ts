import type { Feature } from '../../kernel/engine/feature';
import type { Settings } from '../../kernel/schema/options';
import type { Run } from '../../kernel/values/run';
import { WIDE_KINDS } from './kinds';
import { wideNumbers } from './wide-numbers';

export function setUpWideNumbers(run: Run, { exactNumbers, values }: Settings): void {
  const [takesExact, takesInfinite] = [exactNumbers === true, values === 'javascript'];
  if (takesExact || takesInfinite) run.wide = wideNumbers(takesExact, takesInfinite);
}

/** The option `exactNumbers`. */
export const exactNumbers: Feature = { name: 'exactNumbers', kinds: WIDE_KINDS, setUpRun: setUpWideNumbers };
