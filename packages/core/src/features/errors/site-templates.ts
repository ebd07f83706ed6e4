// The templates of the sites that look at the value alone.

import { entryFor, type KindName, type PlannedStep, type StepOf } from '../../kernel/plan/planned-steps';
import type { Key } from '../../kernel/schema/steps';
import { type JsonObject, typeNameOf } from '../../kernel/values/json';
import { memberNames } from '../../kernel/values/members';
import { countCodePoints } from '../../kernel/values/scalars';
import { possibleSteps } from '../walking/possible';
import type { Site } from './site';
import { showing, Template } from './template';

/** The codes of a bound, and what it counts. */
export const MEASURES = {
  value: { unit: undefined, min: 'too-small', max: 'too-large', of: undefined },
  length: { unit: 'character', min: 'too-short', max: 'too-long', of: countCodePoints },
  items: { unit: 'item', min: 'too-few-items', max: 'too-many-items', of: (items: unknown[]) => items.length },
  members: {
    unit: 'property',
    min: 'too-few-properties',
    max: 'too-many-properties',
    of: (object: JsonObject) => memberNames(object).length,
  },
} as const;

/** The kinds that have one fault, exactly if their verdict is no. */
const ASSERTIONS = {
  type({ types, plan }) {
    const { wide } = plan.store.run;
    const template = new Template('wrong-type', types.length === 1 ? types[0] : types);
    template.measure = wide ? (value) => (wide.has(value) ? 'number' : typeNameOf(value)) : typeNameOf;
    return template;
  },
  values: ({ values }) => showing('wrong-value', values, { candidates: values }),
  bound: ({ of, side, limit, exclusive = false }) =>
    showing(MEASURES[of][side], limit, of === 'value' ? { details: { exclusive } } : { measure: MEASURES[of].of }),
  multipleOf: ({ divisor }) => showing('not-multiple', divisor),
  pattern: ({ pattern }) => showing('pattern-mismatch', pattern.source),
  format: ({ name }) => showing('invalid-format', name),
  not: () => showing('forbidden-match'),
  wrongMode: ({ onlyFor }) => Object.assign(new Template(`${onlyFor}-only`), { measure() {} }),
} satisfies { [Name in KindName]?: (step: StepOf<Name>) => Template };

export function templateOfAssertion(step: PlannedStep): Template | undefined {
  return entryFor<(step: PlannedStep) => Template>(ASSERTIONS, step)?.(step);
}

export function templateOfUnique(): Template {
  return new Template('duplicate-items', 'unique items');
}

/** One for each name. */
export function templatesOfRequired({ names, when }: StepOf<'required'>): Template[] {
  const details = when === undefined ? undefined : { requiredBy: when };
  return names.map((name) => Object.assign(new Template('missing-property', name), { details }));
}

/** For the schema `false`, with the key of the value if that schema is applied to it as a member or an item. */
export function templateOfNever({ route: { via } }: Site, key: Key | undefined): Template {
  if (key === undefined) return showing('not-allowed');
  if (typeof key === 'number') return new Template('unexpected-item');
  return Object.assign(new Template('unexpected-property'), { candidates: via && namesBeside(via.step) });
}

/** The names that an object could have had in the place of a member; undefined if the step names that member. */
function namesBeside({ kind, plan }: PlannedStep): string[] | undefined {
  if (kind === 'namedMembers') return undefined;
  const steps = kind === 'unevaluated' ? possibleSteps(plan) : plan.steps;
  return steps.flatMap((step) => (step.kind === 'namedMembers' ? [...step.schemas.keys()] : []));
}
