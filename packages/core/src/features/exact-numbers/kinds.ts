// The kinds of step that judge numbers. Each leaves the doubles to the kernel's kind, and adds a clause for the rest.

import { ASSERTIONS, numberTypes, typesOfBound } from '../../kernel/kinds/assertions';
import type { PlannedStep, StepOf } from '../../kernel/plan/planned-steps';
import { addClause, type Kinds, type Rule, type StepKind } from '../../kernel/rules/rule';
import { ANY, FOREIGN, maskOf, NUMBER, type TypeMask } from '../../kernel/values/json';
import type { NumberCheck, WideNumbers } from '../../kernel/values/run';
import { multipleTest } from '../../kernel/values/scalars';
import { numeralOf } from './wide-numbers';

function addCheck(rule: Rule, on: TypeMask, check: NumberCheck): void {
  addClause(rule, on, { kind: 'number', check }, (data, _, { wide }) => (wide as WideNumbers).holds(check, data));
}

/** The `lower` of a step whose operand may itself be wide. Then the doubles need the clause too. */
function lowerWith<Step extends StepOf<'bound' | 'multipleOf'>>(
  { lower }: StepKind<Step>,
  operand: unknown,
  step: Step,
  rule: Rule,
  walk: PlannedStep[],
): void {
  const isDouble = typeof operand === 'number';
  if (isDouble) lower?.(step, rule, walk);
  if (step.on & FOREIGN) addCheck(rule, isDouble ? FOREIGN : step.on, step.check as NumberCheck);
}

export const WIDE_KINDS: Kinds<'type' | 'bound' | 'multipleOf'> = {
  type: {
    prepare({ types, integersAsWritten }, { wide }) {
      const test = types.includes('number') ? 'number' : integersAsWritten ? 'integerAsWritten' : 'integer';
      return { check: wide && maskOf(types) & NUMBER ? { test, operand: '' } : undefined };
    },
    on: ({ types }) => ANY & ~maskOf(types),
    lower({ on, check }, rule) {
      rule.types &= ~on | (check ? FOREIGN : 0);
      if (check) addCheck(rule, FOREIGN, check);
    },
  },

  bound: {
    prepare({ of, side, limit: given, exclusive: isGiven }, { wide }) {
      const exclusive = of === 'value' && isGiven === true;
      const limit = wide && of === 'value' ? wide.narrow(given) : Number(given);
      const test = !exclusive ? side : side === 'min' ? 'above' : 'below';
      return { limit, exclusive, check: wide && { test, operand: numeralOf(limit) } };
    },
    on: typesOfBound,
    lower: (step, rule, walk) => lowerWith(ASSERTIONS.bound, step.limit, step, rule, walk),
  },

  multipleOf: {
    prepare({ divisor: given }, run) {
      const { wide } = run;
      const divisor = wide ? wide.narrow(given) : Number(given);
      const check = wide && ({ test: 'multiple', operand: numeralOf(divisor) } as const);
      const exactly = (value: number) => wide?.holds(check as NumberCheck, value);
      return { divisor, check, test: typeof divisor === 'number' ? multipleTest(divisor, run) : exactly };
    },
    on: (_, run) => numberTypes(run),
    lower: (step, rule, walk) => lowerWith(ASSERTIONS.multipleOf, step.divisor, step, rule, walk),
  },
};
