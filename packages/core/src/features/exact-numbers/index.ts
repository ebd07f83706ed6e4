import type { Feature } from '../../kernel/engine/feature';
import type { Settings } from '../../kernel/schema/options';
import type { SchemaError, SchemaPlace } from '../../kernel/values/exceptions';
import type { Run } from '../../kernel/values/run';
import { tell, warningAt } from '../walking/tell';
import { WIDE_KINDS } from './kinds';
import { wideNumbers } from './wide-numbers';

export function setUpWideNumbers(run: Run, settings: Settings): void {
  const { exactNumbers, values } = settings;
  const [takesExact, takesInfinite] = [exactNumbers === true, values === 'javascript'];
  if (!takesExact && !takesInfinite) return;
  run.wide = wideNumbers(takesExact, takesInfinite, (message, { blame }) =>
    tell(settings, warningAt((blame('') as SchemaError).place as SchemaPlace, 'wide-number', message, false)),
  );
}

/** The option `exactNumbers`. */
export const exactNumbers: Feature = { name: 'exactNumbers', kinds: WIDE_KINDS, setUpRun: setUpWideNumbers };
