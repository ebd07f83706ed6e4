import type { PlanContext, PlannedSchema, Step } from '@polyschema/core';
import { defineKeyword, isObject } from '@polyschema/core/lean';

const entriesOf = (value: unknown) => Object.entries(value as object).filter(([, entry]) => entry !== undefined);

/** The member's name and its value for each subschema, in the order of the text. */
function casesIn(value: unknown): [name: string, text: string][] {
  return entriesOf(value).flatMap(([name, cases]) => entriesOf(cases).map(([text]): [string, string] => [name, text]));
}

function memberIs(name: string, text: string, context: PlanContext): PlannedSchema {
  return context.inline([
    { kind: 'type', types: ['object'] },
    { kind: 'required', names: [name] },
    { kind: 'namedMembers', schemas: new Map([[name, context.inline({ kind: 'values', values: [text] })]]) },
  ]);
}

/** `{ kind: { dog: SCHEMA } }` applies the schema to an object whose `kind` is `"dog"`. */
export const propertyDependencies = defineKeyword({
  name: 'propertyDependencies',
  valueType: 'object',
  checkValue(value) {
    const bad = entriesOf(value).find(([, cases]) => !isObject(cases));
    return bad && `must have an object of schemas for ${JSON.stringify(bad[0])}`;
  },
  subschemas: { layout: casesIn, target: 'self', isConditional: true },
  plan(value, context) {
    const schemas = context.subschemas();
    return casesIn(value).map(
      ([name, text], index): Step => ({
        kind: 'conditional',
        condition: memberIs(name, text, context),
        is: true,
        schema: schemas[index] as PlannedSchema,
      }),
    );
  },
});
