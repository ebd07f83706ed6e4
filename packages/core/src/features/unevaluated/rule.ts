import { isChoice, mergedSteps } from '../../kernel/plan/closure';
import type { Plan } from '../../kernel/plan/plan';
import { type PlannedChoice, type PlannedStep, restateStep, type StepOf } from '../../kernel/plan/planned-steps';
import { type Branch, choiceOf } from '../../kernel/rules/choice';
import { type Dispatch, dispatchOf, NO_BRANCHES, taggedBranches } from '../../kernel/rules/dispatch';
import { passes, satisfies } from '../../kernel/rules/evaluator';
import { finishRule, type RuleRef, refTo } from '../../kernel/rules/lowering';
import { addClause, Rule } from '../../kernel/rules/rule';
import type { Coverage, UnevaluatedParts } from '../../kernel/rules/subjects';
import { type JsonObject, OBJECT } from '../../kernel/values/json';
import type { Run } from '../../kernel/values/run';
import { coverageOf } from './coverage';
import { findUnevaluated } from './find';

/** A step for the unevaluated, with what the steps beside it evaluate. */
export class UnevaluatedRule implements UnevaluatedParts {
  readonly find = findUnevaluated;
  readonly coverage: Coverage<RuleRef>;
  readonly schema: RuleRef;
  private knownChoice: PlannedChoice | null | undefined = undefined;
  private isNarrowed = false;
  private readonly byBranch = new Map<Branch, Rule>();

  constructor(
    private readonly step: StepOf<'unevaluated'>,
    private readonly beside: readonly PlannedStep[],
  ) {
    this.coverage = coverageOf(beside, step.on);
    this.schema = refTo(step.schema);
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
      const choices = this.beside.filter(isChoice);
      const tagged = choices.filter((step) => dispatchOf(choiceOf(step))?.untagged.length === 0);
      const [widest] = tagged.sort((a, b) => b.schemas.length - a.schemas.length);
      this.knownChoice = this.step.of === 'members' ? (widest ?? null) : null;
    }
    return this.knownChoice && dispatchOf(choiceOf(this.knownChoice));
  }

  /** What is left to check once a branch of that choice is known to be the one in force. */
  ruleGiven(branch: Branch): Rule {
    let rule = this.byBranch.get(branch);
    if (!rule) {
      const { step, knownChoice } = this;
      const inBranch = mergedSteps([knownChoice?.schemas[branch.index] as Plan]);
      const beside = [...new Set([...this.beside, ...inBranch])].filter((other) => other !== knownChoice);
      const rest = new UnevaluatedRule(step, beside);
      // Choices that stand side by side would multiply, so only those inside the branch pick further.
      if (!inBranch.some(isChoice) || this.isNarrowed) rest.knownChoice = null;
      rest.isNarrowed = true;
      const walk: PlannedStep[] = [];
      rule = new Rule();
      rest.addTo(rule, walk);
      finishRule(rule, walk);
      this.byBranch.set(branch, rule);
    }
    return rule;
  }

  addTo(rule: Rule, walk: PlannedStep[]): void {
    if (this.coverage.everything) return;
    const plain = this.withoutData();
    if (plain) {
      walk.push(plain);
    } else {
      addClause(rule, this.step.on, { kind: 'unevaluated', rest: this }, (value, depth, run) =>
        this.passes(value, depth, run),
      );
      // It asks for verdicts a second time, which doubles the work at each level where it is nested.
      rule.isGuarded = true;
    }
  }

  private passes(value: JsonObject, depth: number, run: Run): boolean {
    const { dispatch } = this;
    const tagged = dispatch ? taggedBranches(dispatch, value, run) : NO_BRANCHES;
    if (tagged.length === 1) return satisfies(this.ruleGiven(tagged[0] as Branch), value, OBJECT, depth, run);
    for (const key of findUnevaluated(this.coverage, value, depth, run, passes)) {
      run.places?.note(depth + 1, value, key);
      if (!passes(this.schema, value[key], depth + 1, run)) return false;
    }
    return true;
  }
}

export function unevaluatedRuleOf(step: StepOf<'unevaluated'>): UnevaluatedRule {
  step.lowered ??= new UnevaluatedRule(
    step,
    mergedSteps([step.plan]).filter((other) => other !== step),
  );
  return step.lowered as UnevaluatedRule;
}
