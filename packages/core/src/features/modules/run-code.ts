// What every emitted module declares first: how values are read, and the state of a call.

import { js, quote } from '../../generator/code';
import type { Program } from '../../kernel/engine/program';
import { isStackOverflow, STACK_EXHAUSTED, tooDeepMessage } from '../../kernel/values/limits';
import { wideNumbers } from '../exact-numbers/wide-numbers';
import { exoticObjects } from '../javascript-values/exotic';
import type { ModuleBindings } from './bindings';
import { record } from './step-code';

/** Whether the code that was written so far compares arrays or objects. */
export function comparesValues({ scope }: ModuleBindings): boolean {
  const { helpers, needs } = scope;
  return (
    (['areUnique', 'containerTest', 'carriedNormalize'] as const).some((name) => helpers.has(name)) || needs.has('call')
  );
}

export function declareRun({ run, settings }: Program, bindings: ModuleBindings): void {
  const { scope } = bindings;
  const { maxDepth, wide, inheritedValue, startPlaces } = run;
  const helperOr = (helper: unknown) => (helper ? bindings.helper(helper) : js`undefined`);
  const takes = js`(${quote(wide?.isExact === true)},${quote(settings.values === 'javascript')})`;
  const fields = record({
    maxDepth: js`${maxDepth}`,
    tooDeep: js`()=>{throw limit(${quote(tooDeepMessage(maxDepth))})}`,
    ticks: js`0`,
    memo: js`undefined`,
    places: js`undefined`,
    questions: js`undefined`,
    context: js`undefined`,
    wide: wide ? js`${bindings.helper(wideNumbers)}${takes}` : js`undefined`,
    // The library that compares dates and maps comes along only where values are compared.
    exotic: comparesValues(bindings) && js`${bindings.helper(exoticObjects)}()`,
    inheritedValue: helperOr(inheritedValue),
    startPlaces: helperOr(startPlaces),
  });
  const limit = js`reason=>Object.assign(new Error(reason+" (limits.maxDepth)"),{name:"LimitError",code:"limit-exceeded",limit:"maxDepth"})`;
  scope.declareFirst(js`limit`, limit);
  scope.declareFirst(js`run`, fields);
  scope.declareFirst(
    js`translate`,
    js`error=>${bindings.helper(isStackOverflow)}(error)?limit(${quote(STACK_EXHAUSTED)}):error`,
  );
}
