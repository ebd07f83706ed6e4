import type { KeywordIssue } from '../../base/issue';
import { FOREIGN, isObject, type JsonObject, maskOf, NUMBER, type TypeMask, typeNameOf, typeOf } from '../../base/json';
import { overlay } from '../../base/option-values';
import { valueAt } from '../../base/pointer';
import {
  type CallableKeyword,
  callKeyword,
  dataContextAt,
  isForWide,
  type KeywordCall,
} from '../../runtime/extensions';
import type { DataModel, Run } from '../../runtime/run';
import { type Key, numberTypes, type PlannedSchema, type StepKind } from '../kind';

/** Calls the `validate` function of a keyword. */
export interface CallStep<Sub> extends KeywordCall<Sub> {
  kind: 'call';
}

/** Calls the `transform` function of a keyword while data is normalised. It never changes the verdict. */
export interface TransformStep extends Omit<KeywordCall<never>, 'schemas'> {
  kind: 'transform';
}

export function typesOfKeyword({ appliesTo }: CallableKeyword, model: DataModel): TypeMask {
  const types = maskOf(appliesTo);
  return types & NUMBER ? types | (numberTypes(model) & FOREIGN) : types;
}

/** What a keyword makes of a value. One that gives undefined leaves it as it is. */
export function applyTransform(
  { definition, holder, blame }: TransformStep,
  value: unknown,
  depth: number,
  run: Run,
): unknown {
  const type = typeOf(value);
  if (!(type & typesOfKeyword(definition, run)) || (type === FOREIGN && !isForWide(definition, value, run)))
    return value;
  const { places } = run;
  try {
    const context = { schema: holder, ...(definition.contextual && dataContextAt(run, depth)) };
    const result = definition.transform?.(holder[definition.name], value, context as never);
    if (result instanceof Promise) throw new Error('its "transform" returned a promise, but must be synchronous');
    return result === undefined ? value : result;
  } catch (cause) {
    throw blame(cause);
  } finally {
    run.places = places;
  }
}

/** The message of a keyword that gives none for the error at hand. */
export function standingMessage({ definition, holder }: KeywordCall<unknown>): string | undefined {
  const { message, name } = definition;
  return typeof message === 'function' ? message(holder[name]) : message;
}

/** What an error of a built-in code holds of its value, where the keyword does not say. */
function actualUnder(code: string, value: unknown): unknown {
  if (code === 'wrong-type') return typeNameOf(value);
  return code === 'missing-property' || code === 'duplicate-items' ? undefined : value;
}

/** The key of each member or item by its value; null for a value that stands under several. */
function keysByValue(value: unknown): Map<unknown, Key | null> {
  const keys = new Map<unknown, Key | null>();
  for (const key of Array.isArray(value) ? value.keys() : isObject(value) ? Object.keys(value) : []) {
    const part = (value as JsonObject)[key];
    keys.set(part, keys.has(part) ? null : key);
  }
  return keys;
}

export const callKind: StepKind<CallStep<PlannedSchema>> = {
  types: ({ definition }, model) => typesOfKeyword(definition, model),
  applicator: {
    target: 'parts',
    when: 'ifPassing',
    // The function does not say where a value came from, so only the value itself and its parts can be placed.
    each(step, value, depth, verdicts, apply) {
      if (step.schemas.size === 0) return;
      const keys = keysByValue(value);
      callKeyword(step, value, depth, verdicts.run, (schema, part, level) => {
        const key = keys.get(part) ?? undefined;
        if (part === value || key !== undefined) apply(schema, part, key);
        return verdicts.passes(schema, part, level);
      });
    },
  },
  lower: (step, rule) => rule.addClause(step),
  explain(step, value, report) {
    const passes = (schema: PlannedSchema, part: unknown, level: number) => report.verdicts.passes(schema, part, level);
    for (const issue of callKeyword(step, value, report.depth, report.verdicts.run, passes) ?? []) {
      const {
        code = 'custom',
        message,
        exclusive = false,
        path = [],
        expected = step.holder[step.definition.name],
        actual = actualUnder(code, valueAt(value, path)),
      }: KeywordIssue = overlay(issue);
      const fault = report.addShowing(code, expected, actual, path);
      // Under these codes `actual` is a type or two positions, which tell nothing of a secret and which the message needs.
      if (code === 'wrong-type' || code === 'duplicate-items') fault.showsValue = actual === valueAt(value, path);
      fault.ownMessage = typeof message === 'string' ? message : undefined;
      if (code === 'too-small' || code === 'too-large') fault.details = { exclusive };
    }
  },
};
