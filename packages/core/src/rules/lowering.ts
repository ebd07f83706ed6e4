import { NO_CALL_STATE } from '../plan/call-state';
import { closureOf, isUnconditional, mergedSteps } from '../plan/closure';
import type { Plan, PlannedChoice, PlannedStep } from '../plan/plan';
import { remember } from '../plan/store';
import { createRun, type Run } from '../runtime/run';
import type { Settings } from '../schema/options';
import { type Branch, Choice } from './choice';
import { type Rule, RuleRef } from './rule';
import { RuleBuilder } from './rule-builder';
import type { JobWriter } from './warming';

const MOST_NESTED_CHOICES = 50;

/** Turns plans into rules, each once. The validators of an engine that have the same options share one. */
export class Lowering {
  readonly run: Run;
  /** The rule that everything passes. */
  readonly open = new RuleRef(this, []);
  /** Set once a validator is hot and has shown that code can be generated here. */
  writer: JobWriter | undefined = undefined;
  /** There can be exponentially many sets of plans, so merging stops when this is spent. */
  private allowance = 0;
  private openChoices = 0;

  constructor(
    settings: Settings,
    readonly callState = NO_CALL_STATE,
  ) {
    this.run = createRun(settings.limits.maxDepth, settings, callState.tracksPlaces);
  }

  /** Makes sure that a schema of this many subschemas can be merged. */
  allowFor(size: number): void {
    this.allowance = Math.max(this.allowance, 20_000 + 16 * size);
  }

  refTo(plan: Plan): RuleRef {
    plan.lowered ??= new RuleRef(this, [plan]);
    return plan.lowered as RuleRef;
  }

  refToAll(plans: readonly Plan[]): RuleRef {
    return plans.length > 1 ? new RuleRef(this, plans) : plans[0] ? this.refTo(plans[0]) : this.open;
  }

  choiceOf(step: PlannedChoice): Choice {
    if (step.lowered === undefined) {
      try {
        if (++this.openChoices % MOST_NESTED_CHOICES === 0) this.lowerChoicesInside(step);
        step.lowered = this.lowerChoice(step);
      } finally {
        this.openChoices--;
      }
    }
    return step.lowered as Choice;
  }

  private lowerChoice({ kind, schemas, rejecting, withoutMode }: PlannedChoice): Choice {
    const branches: Branch[] = [];
    for (let index = 0; index < schemas.length; index++) {
      const { rule } = this.refTo(schemas[index] as Plan);
      branches.push({
        index,
        rule,
        rejecting: rejecting ? this.refTo(rejecting[index] as Plan).rule : rule,
        withoutMode: withoutMode ? this.refTo(withoutMode[index] as Plan).rule : rule,
      });
    }
    return new Choice(branches, kind === 'one', Boolean(rejecting ?? withoutMode), this.run);
  }

  /** A choice needs the rules of its branches. Going from the innermost outwards keeps the call stack short. */
  private lowerChoicesInside(outer: PlannedChoice): void {
    const choices = new Set([outer]);
    for (const { schemas } of choices)
      for (const step of mergedSteps(schemas))
        if ((step.kind === 'any' || step.kind === 'one') && step.lowered === undefined) choices.add(step);
    for (const step of [...choices].slice(1).reverse()) this.choiceOf(step);
  }

  ruleOf(plans: readonly Plan[]): Rule {
    const merges = this.allowance > 0;
    const all = merges ? closureOf(plans) : new Set(plans);
    const checking: Plan[] = [];
    let isGuarded = false;
    for (const plan of all) {
      isGuarded ||= plan.isJunction || plan.plain.isJunction;
      if (!merges || plan.steps.some(hasOwnCheck)) checking.push(plan);
    }
    this.allowance -= all.size;
    if (checking.length === 0) return new RuleBuilder(this, true).build(checking, false);
    return remember(merges ? (isGuarded ? 'guarded' : 'rule') : 'apart', checking, () => {
      const rule = new RuleBuilder(this, merges).build(checking, isGuarded);
      this.allowance -= rule.object?.named.size ?? 0;
      return rule;
    });
  }
}

function hasOwnCheck(step: PlannedStep): boolean {
  return step.meaning.lower !== undefined && !isUnconditional(step);
}
