// The kinds of step that look at the value alone.

import type { PlannedStep, StepOf } from '../plan/planned-steps';
import { addClause, type Kinds, type NumberRule, type Rule, type StringRule } from '../rules/rule';
import type { BoundStep } from '../schema/steps';
import { blameKeyword } from '../values/exceptions';
import { type Format, formatPasses, formatTest } from '../values/format';
import { ANY, ARRAY, CONTAINER, FOREIGN, maskOf, NUMBER, OBJECT, STRING, type TypeMask } from '../values/json';
import { refusePromise } from '../values/keyword-call';
import { hasMember } from '../values/members';
import { valueAt } from '../values/pointer';
import type { Run } from '../values/run';
import { multipleTest } from '../values/scalars';
import { ValueSet } from '../values/value-set';

const MEASURED = { length: STRING, items: ARRAY, members: OBJECT };

export function allowValues(rule: Rule, values: ValueSet): void {
  rule.values = rule.values?.filter((value) => values.has(value)) ?? values;
}

/** The `lower` of a step that becomes part of the one walk over an object or array. */
export function joinWalk(step: PlannedStep, _: Rule, walk: PlannedStep[]): void {
  walk.push(step);
}

function numberRuleOf(rule: Rule): NumberRule {
  rule.number ??= { min: -Infinity, max: Infinity, above: -Infinity, below: Infinity, multiples: [] };
  return rule.number;
}

function stringRuleOf(rule: Rule): StringRule {
  rule.string ??= { min: 0, max: Infinity, patterns: [] };
  return rule.string;
}

/** The types that a check of numbers acts on. */
export function numberTypes({ wide }: Run): TypeMask {
  return wide ? NUMBER | FOREIGN : NUMBER;
}

export function typesOfBound({ of }: BoundStep, run: Run): TypeMask {
  return of === 'value' ? numberTypes(run) : MEASURED[of];
}

function isForNumbers(format: Format): boolean {
  return valueAt(format, ['type']) === 'number';
}

export function blameFormat({ name, plan, keyword }: StepOf<'format'>, cause: unknown): unknown {
  return blameKeyword(`${keyword}: ${name}`, plan.origin.place(keyword), cause);
}

export const ASSERTIONS: Kinds<
  'never' | 'type' | 'values' | 'bound' | 'multipleOf' | 'pattern' | 'format' | 'unique' | 'required'
> = {
  never: {
    on: ANY,
    lower(_, rule) {
      rule.types = 0;
    },
  },

  type: {
    on: ({ types }) => ANY & ~maskOf(types),
    lower({ on }, rule) {
      rule.types &= ~on;
    },
  },

  values: {
    prepare: ({ values }, run) => ({ set: new ValueSet(values, run) }),
    on: ANY,
    lower: ({ set }, rule) => allowValues(rule, set),
  },

  bound: {
    prepare: ({ of, exclusive }) => ({ exclusive: of === 'value' && exclusive === true }),
    on: typesOfBound,
    lower(step, rule, walk) {
      const { on, side, limit, exclusive } = step;
      if (on & CONTAINER) {
        walk.push(step);
      } else {
        const range = (on === STRING ? stringRuleOf(rule) : numberRuleOf(rule)) as NumberRule;
        const end = !exclusive ? side : side === 'min' ? 'above' : 'below';
        range[end] = (side === 'min' ? Math.max : Math.min)(range[end], limit);
      }
    },
  },

  multipleOf: {
    prepare: ({ divisor }, run) => ({ test: multipleTest(divisor, run) }),
    on: (_, run) => numberTypes(run),
    lower: (step, rule) => numberRuleOf(rule).multiples.push(step),
  },

  pattern: { on: STRING, lower: ({ pattern }, rule) => stringRuleOf(rule).patterns.push(pattern) },

  format: {
    prepare(step, run) {
      const { format } = step;
      const check = formatTest(format);
      function test(...args: never[]): unknown {
        try {
          return refusePromise(check(...args));
        } catch (cause) {
          throw blameFormat(step, cause);
        }
      }
      const advise = step.advise ?? valueAt(format, ['advise']);
      // A dialect gives advice only on built-in formats, which need no guard.
      return { advise, isAsync: false, isPlain: !(run.wide && isForNumbers(format)), test: step.advise ? check : test };
    },
    on: ({ format }, run) => (isForNumbers(format) ? numberTypes(run) : STRING),
    lower(step, rule) {
      const { test, isPlain, isAsync } = step;
      addClause(rule, step.on, step, (data, _, run) =>
        isPlain ? !!test(data) : formatPasses(test, isAsync, data, run),
      );
    },
  },

  unique: { on: ARRAY, lower: joinWalk },

  required: {
    on: OBJECT,
    lower(step, rule, walk) {
      const { names, when } = step;
      if (when === undefined) walk.push(step);
      else
        addClause(
          rule,
          OBJECT,
          step,
          (object, _, run) => !hasMember(object, when, run) || names.every((name) => hasMember(object, name, run)),
        );
    },
  },
};
