import type { JsonObject, Step } from '@polyschema/core';
import { defineKeyword } from '@polyschema/core/lean';

const entriesOf = (value: unknown) => Object.entries(value as JsonObject).filter(([, entry]) => entry !== undefined);

/** Each entry is a list of names or a schema. */
export const dependencies = defineKeyword({
  name: 'dependencies',
  valueType: 'object',
  checkValue(value) {
    const bad = entriesOf(value).find(
      ([, entry]) => Array.isArray(entry) && Array.from(entry).some((name) => typeof name !== 'string'),
    );
    return bad && `must list only strings for ${JSON.stringify(bad[0])}`;
  },
  subschemas: {
    layout: (value) => entriesOf(value).flatMap(([name, entry]) => (Array.isArray(entry) ? [] : [[name]])),
    target: 'self',
    isConditional: true,
  },
  plan(value: JsonObject, context) {
    const schemas = context.namedSubschemas();
    return entriesOf(value).map(([when, names]): Step => {
      const schema = schemas.get(when);
      return schema ? { kind: 'dependent', when, schema } : { kind: 'required', when, names: names as string[] };
    });
  },
});
