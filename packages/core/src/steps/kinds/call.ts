import type { KeywordIssue } from '../../base/issue';
import { isObject, type JsonObject, maskOf, type TypeName } from '../../base/json';
import { overlay } from '../../base/option-values';
import { valueAt } from '../../base/pointer';
import { callKeyword, type KeywordCall } from '../../runtime/extensions';
import type { Key, PlannedSchema, StepKind } from '../kind';

/** Calls the `validate` function of a keyword. */
export interface CallStep<Sub> extends KeywordCall<Sub> {
  kind: 'call';
  appliesTo: TypeName | readonly TypeName[] | undefined;
}

/** The message of a keyword that gives none for the error at hand. */
export function standingMessage({ definition, holder }: KeywordCall<unknown>): string | undefined {
  const { message, name } = definition;
  return typeof message === 'function' ? message(holder[name]) : message;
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
  types: ({ appliesTo }) => maskOf(appliesTo),
  applicator: {
    target: 'parts',
    when: 'ifPassing',
    // The function does not say where a value came from, so only the value itself and its parts can be placed.
    each(step, value, depth, verdicts, apply) {
      if (step.schemas.size === 0) return;
      const keys = keysByValue(value);
      callKeyword(step, value, depth, (schema, part, level) => {
        const key = keys.get(part) ?? undefined;
        if (part === value || key !== undefined) apply(schema, part, key);
        return verdicts.passes(schema, part, level);
      });
    },
  },
  lower: (step, rule) => rule.addClause(step),
  explain(step, value, report) {
    const passes = (schema: PlannedSchema, part: unknown, level: number) => report.verdicts.passes(schema, part, level);
    for (const issue of callKeyword(step, value, report.depth, passes) ?? []) {
      const {
        code = 'custom',
        message,
        path = [],
        expected = step.holder[step.definition.name],
        actual = valueAt(value, path),
      }: KeywordIssue = overlay(issue);
      report.addShowing(code, expected, actual, path).ownMessage = typeof message === 'string' ? message : undefined;
    }
  },
};
