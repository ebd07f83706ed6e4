import type { Feature } from '../../kernel/engine/feature';
import type { Branch, Choice } from '../../kernel/rules/choice';
import { dispatchOf, taggedBranches } from '../../kernel/rules/dispatch';
import { COMPOSITE, type JsonObject, OBJECT } from '../../kernel/values/json';
import type { Run } from '../../kernel/values/run';

/** Looking for a constant member costs more than it saves on the first few objects. */
const USES_BEFORE_DISPATCH = 4;

export function branchesToTry(choice: Choice, object: JsonObject, run: Run): readonly Branch[] {
  const isDue = choice.dispatch !== undefined || ++choice.uses >= USES_BEFORE_DISPATCH;
  const dispatch = isDue ? dispatchOf(choice) : null;
  if (dispatch === null) return choice.candidates(OBJECT);
  const { untagged } = dispatch;
  const tagged = taggedBranches(dispatch, object, run);
  return untagged.length === 0 ? tagged : tagged.length === 0 ? untagged : tagged.concat(untagged);
}

/** If every branch is just a list of scalars: those that pass the choice. */
export function constantsOf({ branches, isExclusive }: Choice): unknown[] | undefined {
  const counts = new Map<unknown, number>();
  for (const { rule } of branches) {
    const { values, types, number, string, clauses } = rule;
    if (!values || types & COMPOSITE || number || string || clauses.length > 0) return undefined;
    for (const value of values.scalars) counts.set(value, (counts.get(value) ?? 0) + 1);
  }
  return [...counts.keys()].filter((value) => !isExclusive || counts.get(value) === 1);
}

/**
 * Settles a choice by a constant member of the object, or as a set of constants, rather than by trying each branch. It
 * changes no verdict. `errors` and `codegen` need the same code, and so bring it.
 */
export const fastChoices: Feature = { name: 'fastChoices', branchesToTry, constantsOf };
