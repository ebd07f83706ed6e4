// Plans as a standalone module has them. They hold what the error pass reads of a plan, and generated code for each
// verdict that it asks for. `stand-ins.ts` puts that code in the place of the kernel.

import type { Plan } from '../../../kernel/plan/plan';
import { type PlannedStep, subschemasOf } from '../../../kernel/plan/planned-steps';
import type { Rule } from '../../../kernel/rules/rule';
import type { Run } from '../../../kernel/values/run';
import type { Sentence } from '../../errors/sentence-forms';

/** The module declares it. */
declare const run: Run;

export type Test = (value: unknown, depth: number) => boolean;

export interface CarriedPlan extends Plan {
  /** What `keywordLocation` gains when the schema around it applies it. */
  readonly pointer: string;
  readonly passes: Test;
  /** Left out where it follows from that of the schema around it. */
  location: string;
  /** For a branch, or what an array must contain: the types that pass, and the members that it knows. */
  readonly rule: Rule;
  /** Whether its rule is not merged, so that the engine has no one loop over its parts. */
  readonly isApart?: boolean;
  readonly title?: string;
  /** For a variant, where `normalize` asks what its plain plan reaches. */
  variantOf?(): CarriedPlan;
}

export type CarriedStep = PlannedStep & {
  /** For an assertion. */
  readonly passes: Test;
  readonly sentence?: Sentence;
  /** Whether it never changes the verdict. */
  readonly isHint?: boolean;
  /** A number that the steps with equal subschemas share. */
  readonly subschemas?: number;
  /** For a choice with a dispatch: its member, the positions of the branches by tag, those of the untagged, and those of the optional. */
  readonly tags?: readonly [string, readonly (readonly [unknown, number[]])[], number[], number[]];
  /** For the unevaluated, if the data does not decide what that is. */
  readonly asPlainStep?: PlannedStep;
};

/** Its steps are made on first use, so plans may refer to each other in any order. Nothing has a prototype to be polluted. */
export function carriedPlan(pointer: string, passes: Test, makeSteps: () => object[], more?: object): CarriedPlan {
  let steps: PlannedStep[] | undefined;
  function place(fields: object): PlannedStep {
    const step = { __proto__: null, ...fields, plan } as unknown as PlannedStep;
    for (const inner of subschemasOf(step) as CarriedPlan[]) inner.location ??= plan.location + inner.pointer;
    return step;
  }
  const plan = {
    __proto__: null,
    pointer,
    passes,
    run,
    facts: new Map(),
    get steps() {
      steps ??= makeSteps().map(place);
      return steps;
    },
    // It is its own store.
    get store() {
      return plan;
    },
    get plain() {
      return plan.variantOf?.() ?? plan;
    },
    ...more,
  } as unknown as CarriedPlan;
  return plan;
}
