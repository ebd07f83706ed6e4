import { mergedSteps } from '../plan/closure';
import { type Plan, type PlannedChoice, type PlannedStep, restateStep, type StepOf } from '../plan/plan';
import type { Coverage } from '../runtime/coverage';
import type { Branch } from './choice';
import { CoverageBuilder } from './coverage';
import type { Dispatch } from './dispatch';
import type { Lowering } from './lowering';
import type { Rule, RuleRef } from './rule';
import { RuleBuilder } from './rule-builder';

/** A step for the unevaluated, with what the steps beside it evaluate. */
export class UnevaluatedRule {
  readonly coverage: Coverage<RuleRef>;
  readonly schema: RuleRef;
  private knownChoice: PlannedChoice | null | undefined = undefined;
  private isNarrowed = false;
  private readonly byBranch = new Map<Branch, Rule>();

  constructor(
    private readonly lowering: Lowering,
    private readonly step: StepOf<'unevaluated'>,
    private readonly beside: readonly PlannedStep[],
  ) {
    this.coverage = new CoverageBuilder(lowering, step.of).build(beside);
    this.schema = lowering.refTo(step.schema);
  }

  /** An ordinary step of the same meaning, if what is evaluated does not depend on the data. */
  withoutData(): PlannedStep | undefined {
    const { everything, names, patterns, leading, matching, branches } = this.coverage;
    const { plan, of, schema, keyword } = this.step;
    if (everything || branches.length + matching.length > 0) return undefined;
    return of === 'items'
      ? restateStep(plan, { kind: 'items', from: leading, schema }, keyword)
      : restateStep(plan, { kind: 'unnamedMembers', names, only: [], except: patterns, schema }, keyword);
  }

  /**
   * How a tag picks a branch of the widest choice beside it. The choice must pass, so a branch that is the only one for
   * the tag is in force without being tried.
   */
  get dispatch(): Dispatch | null {
    if (this.knownChoice === undefined) {
      const choices = this.beside.filter((step): step is PlannedChoice => step.kind === 'any' || step.kind === 'one');
      const tagged = choices.filter((step) => this.lowering.choiceOf(step).dispatch?.untagged.length === 0);
      const [widest] = tagged.sort((a, b) => b.schemas.length - a.schemas.length);
      this.knownChoice = this.step.of === 'members' ? (widest ?? null) : null;
    }
    return this.knownChoice && this.lowering.choiceOf(this.knownChoice).dispatch;
  }

  /** What is left to check once a branch of that choice is known to be the one in force. */
  ruleGiven(branch: Branch): Rule {
    let rule = this.byBranch.get(branch);
    if (!rule) {
      const { lowering, step, knownChoice } = this;
      const inBranch = mergedSteps([knownChoice?.schemas[branch.index] as Plan]);
      const beside = [...new Set([...this.beside, ...inBranch])].filter((other) => other !== knownChoice);
      const rest = new UnevaluatedRule(lowering, step, beside);
      // Choices that stand side by side would multiply, so only those inside the branch pick further.
      if (!inBranch.some(({ kind }) => kind === 'any' || kind === 'one') || this.isNarrowed) rest.knownChoice = null;
      rest.isNarrowed = true;
      const builder = new RuleBuilder(lowering, true);
      builder.addUnevaluated(step, rest);
      rule = builder.build([], false);
      this.byBranch.set(branch, rule);
    }
    return rule;
  }
}

export function unevaluatedRuleOf(lowering: Lowering, step: StepOf<'unevaluated'>): UnevaluatedRule {
  step.lowered ??= new UnevaluatedRule(
    lowering,
    step,
    mergedSteps([step.plan]).filter((other) => other !== step),
  );
  return step.lowered as UnevaluatedRule;
}
