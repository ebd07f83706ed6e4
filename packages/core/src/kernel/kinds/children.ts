// The kinds of step that apply subschemas to members, items and names, or to what a keyword's function picks.

import type { Plan } from '../plan/plan';
import type { PlannedStep } from '../plan/planned-steps';
import { passes } from '../rules/evaluator';
import { refTo } from '../rules/lowering';
import { addClause, type Kinds, type StepKind } from '../rules/rule';
import { ARRAY, FOREIGN, maskOf, NUMBER, OBJECT, type TypeMask } from '../values/json';
import { type CallableKeyword, callKeyword } from '../values/keyword-call';
import type { Run } from '../values/run';
import { joinWalk, numberTypes } from './assertions';

/** Both ways to select members without naming them become one kind when they are prepared. */
export const UNNAMED_MEMBERS: Record<'matchingMembers' | 'otherMembers', StepKind<never>> = {
  matchingMembers: {
    prepare: ({ pattern }) => ({ kind: 'unnamedMembers', names: new Set(), only: [pattern], except: [] }),
    on: OBJECT,
    lower: joinWalk,
  },
  otherMembers: {
    prepare: ({ patterns }) => ({ kind: 'unnamedMembers', only: [], except: patterns }),
    on: OBJECT,
    lower: joinWalk,
  },
};

const ofObject: StepKind<PlannedStep> = { on: OBJECT, lower: joinWalk };
const ofArray: StepKind<PlannedStep> = { on: ARRAY, lower: joinWalk };

export function typesOfKeyword({ appliesTo }: CallableKeyword, run: Run): TypeMask {
  const types = maskOf(appliesTo);
  return types & NUMBER ? types | (numberTypes(run) & FOREIGN) : types;
}

function planPassesInEvaluator(plan: Plan, data: unknown, depth: number, run: Run): boolean {
  return passes(refTo(plan), data, depth, run);
}

export const CHILDREN: Kinds<
  'namedMembers' | 'unnamedMembers' | 'memberNames' | 'positions' | 'items' | 'contains' | 'call'
> = {
  namedMembers: ofObject,
  unnamedMembers: ofObject,
  memberNames: ofObject,
  positions: ofArray,
  items: ofArray,

  contains: {
    on: ARRAY,
    lower(step, rule) {
      const { min, max } = step;
      const schema = refTo(step.schema);
      const enough = max === Infinity ? min : max + 1;
      addClause(rule, ARRAY, step, (items: unknown[], depth, run) => {
        let count = 0;
        for (let index = 0; index < items.length && count < enough; index++) {
          run.places?.note(depth + 1, items, index);
          if (passes(schema, items[index], depth + 1, run)) count++;
        }
        return count >= min && count <= max;
      });
    },
  },

  call: {
    on: ({ definition }, run) => typesOfKeyword(definition, run),
    lower: (step, rule) =>
      addClause(rule, step.on, step, (data, depth, run) => !callKeyword(step, data, depth, run, planPassesInEvaluator)),
  },
};
