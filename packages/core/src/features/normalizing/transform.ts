import { typesOfKeyword } from '../../kernel/kinds/children';
import type { StepOf } from '../../kernel/plan/planned-steps';
import { typeOf } from '../../kernel/values/json';
import type { Run } from '../../kernel/values/run';

/** What a keyword makes of a value. One that gives undefined leaves it as it is. */
export function applyTransform(step: StepOf<'transform'>, data: unknown, depth: number, run: Run): unknown {
  const { definition, holder, value, blame } = step;
  if (!(typeOf(data) & typesOfKeyword(definition, run)) || run.wide?.excludes(definition.appliesTo, data)) return data;
  try {
    const context = { schema: holder, ...(definition.contextual && run.places?.contextAt(depth)) };
    const result = definition.transform?.(value, data, context as never);
    if (result instanceof Promise) throw new Error('its "transform" returned a promise, but must be synchronous');
    return result === undefined ? data : result;
  } catch (cause) {
    throw blame(cause);
  }
}
