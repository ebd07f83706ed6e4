import { type DialectContext, defineKeyword, type JsonObject, type Keyword, valueAt } from '@polyschema/core';
import { preview } from '@polyschema/core/toolkit';
import { type DataReference, faultOfReference, follow, isDataReference, unusable } from '../data-pointer';
import { isNumeric } from '../exact-checks';
import { vocabularyOf } from '../vocabulary';
import { type Assertion, assertions, DEMANDS, type Demand } from './assertions';
import { formatAssertion } from './format';

/** What the dialect's own keyword has against a value that is no reference. */
function faultOfLiteral(
  inherited: Keyword,
  value: unknown,
  context: DialectContext,
  schema?: JsonObject,
): string | undefined {
  const demand = valueAt(DEMANDS, [inherited.valueType ?? '']) as Demand | undefined;
  const needsExactNumbers = isNumeric(value) && typeof value !== 'number' && !context.options.exactNumbers;
  if (demand && (needsExactNumbers || !demand.accepts(value))) return `must be ${demand.wanted}, not ${preview(value)}`;
  return inherited.checkValue?.(value, context, schema);
}

/** The dialect's keyword stays as it is for every value but a reference. */
function withReferences({ name, appliesTo, isFor, wanted, accepts, sample, check, amends }: Assertion): Keyword {
  return defineKeyword({
    name,
    appliesTo,
    contextual: true,
    exactNumbers: true,
    validatesWhen: isDataReference,
    validate(reference: DataReference, data, context) {
      const value = follow(reference, data, context);
      if (value === undefined || isFor?.(data) === false) return true;
      return (accepts(value) && check(value as never, data as never, context)) || unusable(reference, name, wanted);
    },
    amends(inherited) {
      // The oldest drafts have flags under some of these names, and a flag asserts nothing by itself.
      if (inherited.valueType === 'boolean' && typeof sample !== 'boolean') return inherited;
      const { plan, patterns } = inherited;
      return {
        valueType: undefined,
        checkValue: (value, context, schema) =>
          isDataReference(value) ? faultOfReference(value) : faultOfLiteral(inherited, value, context, schema),
        checkedAs: (value) => (isDataReference(value) ? sample : inherited.checkedAs?.(value)),
        patterns: patterns && ((value) => (isDataReference(value) ? [] : patterns(value))),
        plan: (value, context) => (isDataReference(value) ? undefined : plan?.(value, context)),
        ...amends?.(inherited),
      };
    },
  });
}

function createDataReferences() {
  return vocabularyOf('data-references', [...assertions(), formatAssertion].map(withReferences));
}

/** Lets the standard assertions take their value from the data: `{ minimum: { $data: '1/from' } }`. */
export const dataReferences = /* @__PURE__ */ createDataReferences();
