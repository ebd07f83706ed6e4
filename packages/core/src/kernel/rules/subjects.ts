// What the clauses of some features hold, so that a back end can write them without importing those features.

import type { Key } from '../schema/steps';
import type { Pattern } from '../values/pattern';
import type { Run } from '../values/run';
import type { Branch } from './choice';
import type { Dispatch } from './dispatch';
import type { RuleRef } from './lowering';
import type { Rule } from './rule';

/** Runs a subschema in whichever way a back end names it. */
export type Passes<Test> = (test: Test, data: unknown, depth: number, run: Run) => boolean;

/** The three forms of a branch in a `mode`. Where the mode changes nothing, they are the same. */
export interface BranchInMode<Test> {
  /** What a value must pass to fit the branch: marked members are neither required nor rejected. */
  readonly rule: Test;
  readonly rejecting: Test;
  readonly withoutMode: Test;
}

export interface ChoiceInMode {
  formsOf(branch: Branch): BranchInMode<Rule>;
  /** The verdict, from the branches that the value could pass. */
  decide<Test>(
    branches: readonly BranchInMode<Test>[],
    isExclusive: boolean,
    data: unknown,
    depth: number,
    run: Run,
    passes: Passes<Test>,
  ): boolean;
}

/** Which members or items a schema evaluates. */
export interface Coverage<Test> {
  everything: boolean;
  names: Set<string>;
  patterns: Pattern[];
  /** The number of leading items. */
  leading: number;
  /** Items that pass one of these. */
  matching: Test[];
  /** More coverage, if the value passes (or fails) a subschema, or has the member of that name. */
  branches: { when: Test | string; is: boolean; coverage: Coverage<Test> }[];
}

/** A step for the unevaluated, with what the steps beside it evaluate. */
export interface UnevaluatedParts {
  readonly coverage: Coverage<RuleRef>;
  readonly schema: RuleRef;
  /** How a tag picks the branch that is in force in the widest choice beside it. */
  readonly dispatch: Dispatch | null;
  /** What is left to check once that branch is known. */
  ruleGiven(branch: Branch): Rule;
  /** The keys or indexes of a value that nothing has evaluated. */
  find<Test>(coverage: Coverage<Test>, data: object, depth: number, run: Run, passes: Passes<Test>): Key[];
}
