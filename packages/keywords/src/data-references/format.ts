// `format` with a reference. Every format that the dialect would check is planned, and the data picks one by its name.
import { type Keyword, type PlanContext, type Step, valueAt } from '@polyschema/core';
import { isDataReference } from '../data-pointer';
import { isNumeric } from '../exact-checks';
import type { Assertion } from './assertions';

const KNOWN_NAMES = 'names';

/** An asynchronous format is left out, or the schema would need `validateAsync` whichever the data names. */
function checkedFormats({ plan }: Keyword, context: PlanContext): [name: string, steps: Step | readonly Step[]][] {
  const names = Object.keys({ ...context.inspect().root.dialect.formats, ...context.options.formats });
  return names.flatMap((name) => {
    const steps = valueAt(context.format(name), ['async']) ? undefined : plan?.(name, context);
    return steps ? [[name, steps]] : [];
  });
}

export const formatAssertion: Assertion = {
  name: 'format',
  isFor: (data) => typeof data === 'string' || isNumeric(data),
  wanted: 'the name of a known format',
  accepts: (value) => typeof value === 'string',
  sample: 'date-time',
  check(name: string, data, { matches }) {
    if (!matches(name, KNOWN_NAMES)) return undefined;
    return matches(data, `format ${name}`) || { code: 'invalid-format', expected: name };
  },
  amends: (inherited) => ({
    annotation: { when: ({ format }) => !isDataReference(format) },
    validatesWhen: (value, context) => isDataReference(value) && checkedFormats(inherited, context).length > 0,
    inlineSubschemas(_, context) {
      const formats = checkedFormats(inherited, context);
      return {
        [KNOWN_NAMES]: context.inline({ kind: 'values', values: formats.map(([name]) => name) }),
        ...Object.fromEntries(formats.map(([name, steps]) => [`format ${name}`, context.inline(steps)])),
      };
    },
  }),
};
