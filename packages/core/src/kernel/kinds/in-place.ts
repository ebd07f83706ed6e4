// The kinds of step that apply subschemas to the value itself.

import { type PlannedChoice, type StepOf, subschemasOf } from '../plan/planned-steps';
import type { PlanHooks } from '../plan/store';
import { type Branch, type Choice, choiceOf } from '../rules/choice';
import { passes, satisfies } from '../rules/evaluator';
import { addUnmerged, refTo } from '../rules/lowering';
import { addClause, type Clause, type ClauseSubject, type Kinds, type StepKind } from '../rules/rule';
import { ANY, OBJECT } from '../values/json';
import { hasMember } from '../values/members';
import { ValueSet } from '../values/value-set';
import { allowValues } from './assertions';

const unconditional: StepKind<StepOf<'all' | 'reference'>> = {
  on: ANY,
  // A merged rule has the steps of those subschemas already.
  lower: (step, rule) => rule.isMerged || addUnmerged(rule, subschemasOf(step)),
};

function choiceTest(choice: Choice, { branchesToTry }: PlanHooks): Clause['passes'] {
  return (data, depth, run, type) => {
    const branches =
      type === OBJECT && branchesToTry
        ? (branchesToTry(choice as never, data, run) as Branch[])
        : choice.candidates(type);
    let matches = 0;
    for (let index = 0; index < branches.length; index++)
      if (satisfies((branches[index] as Branch).rule, data, type, depth, run) && (++matches > 1 || !choice.isExclusive))
        break;
    return matches === 1;
  };
}

/** The type of a value often settles a choice, and only the other types get a clause. */
export const choiceKind: StepKind<PlannedChoice> = {
  on: ANY,
  lower(step, rule) {
    const choice = choiceOf(step);
    const { isExclusive } = choice;
    const { run, hooks } = step.plan.store;
    let undecided = 0;
    for (let type = 1; type < ANY; type *= 2) {
      const candidates = choice.candidates(type);
      const accepting = candidates.filter(({ rule }) => rule.accepts & type).length;
      if (candidates.length === 0 || (isExclusive && accepting > 1)) rule.types &= ~type;
      else if (accepting === 0 || (isExclusive && candidates.length > 1)) undecided |= type;
    }
    const constants = hooks.constantsOf?.(choice as never);
    if (constants) allowValues(rule, new ValueSet(constants, run));
    else if (undecided)
      addClause(rule, undecided, { kind: 'choice', choice, inMode: undefined }, choiceTest(choice, hooks));
  },
};

export const IN_PLACE: Kinds<
  'all' | 'reference' | 'any' | 'one' | 'not' | 'probe' | 'conditional' | 'dependent' | 'loop'
> = {
  all: unconditional,
  reference: unconditional,
  any: choiceKind,
  one: choiceKind,
  probe: { on: ANY },

  not: {
    on: ANY,
    lower(step, rule) {
      const schema = refTo(step.schema);
      addClause(rule, ANY, step as StepOf<'not'>, (data, depth, run) => !passes(schema, data, depth, run));
    },
  },

  conditional: {
    on: ANY,
    // The two outcomes of one condition share a clause, so that it is asked once.
    lower(step, rule) {
      const condition = refTo(step.condition);
      const outcome = step.is ? 'ifPassed' : 'ifFailed';
      const earlier = rule.clauses.findLast(
        ({ about }) => about.kind === 'conditional' && about.condition === condition && !about[outcome],
      );
      const about = (earlier?.about ?? {
        kind: 'conditional',
        condition,
        ifPassed: undefined,
        ifFailed: undefined,
      }) as ClauseSubject & { kind: 'conditional' };
      about[outcome] = refTo(step.schema);
      if (earlier) return;
      addClause(rule, ANY, about, (data, depth, run) => {
        const schema = passes(condition, data, depth, run) ? about.ifPassed : about.ifFailed;
        return !schema || passes(schema, data, depth, run);
      });
    },
  },

  dependent: {
    on: OBJECT,
    lower(step, rule) {
      const [{ when }, schema] = [step, refTo(step.schema)];
      addClause(
        rule,
        OBJECT,
        step,
        (object, depth, run) => !hasMember(object, when, run) || passes(schema, object, depth, run),
      );
    },
  },

  loop: {
    on: ANY,
    lower: (step, rule) =>
      addClause(rule, ANY, step, () => {
        throw step.problem;
      }),
  },
};
