// Turns plans into rules, each once.

import { closureOf, isUnconditional } from '../plan/closure';
import type { Plan } from '../plan/plan';
import type { PlannedStep } from '../plan/planned-steps';
import { remember } from '../plan/store';
import { ANY, ARRAY, NUMBER, OBJECT, STRING, type TypeMask, typeOf } from '../values/json';
import { arrayRuleOf, objectRuleOf } from './containers';
import { passes } from './evaluator';
import { addClause, Rule, type StepKind } from './rule';

/** The way to the rule for some plans that all apply to one value. The rule is made on first use. */
export class RuleRef {
  /** The rule's `accepts` once it is made, so that most values never need the rule itself. */
  accepts: TypeMask = 0;
  private known: Rule | undefined = undefined;

  constructor(readonly plans: readonly Plan[]) {}

  get rule(): Rule {
    if (this.known === undefined) {
      this.known = ruleOf(this.plans);
      this.accepts = this.known.accepts;
    }
    return this.known;
  }
}

export function refTo(plan: Plan): RuleRef {
  plan.lowered ??= new RuleRef([plan]);
  return plan.lowered as RuleRef;
}

export function refToAll(plans: readonly Plan[]): RuleRef {
  return plans.length === 1 ? refTo(plans[0] as Plan) : new RuleRef(plans);
}

/** Whether a step has a say in the verdict. */
export function affectsVerdict({ meaning }: PlannedStep): boolean {
  return Object.hasOwn(meaning, 'lower');
}

function ruleOf(plans: readonly Plan[]): Rule {
  const totals = plans[0]?.store.totals ?? { mergesLeft: 0 };
  // There can be exponentially many sets of plans, so merging has an allowance.
  const merges = totals.mergesLeft > 0;
  const all = merges ? closureOf(plans) : new Set(plans);
  const checking: Plan[] = [];
  const rule = new Rule();
  for (const plan of all) {
    rule.isGuarded ||= plan.isJunction || plan.plain.isJunction;
    if (!merges || plan.steps.some((step) => affectsVerdict(step) && !isUnconditional(step))) checking.push(plan);
  }
  totals.mergesLeft -= all.size;
  if (checking.length === 0) return finishRule(new Rule(), []);
  return remember(merges ? (rule.isGuarded ? 'guarded' : 'rule') : 'apart', checking, () => {
    const walk: PlannedStep[] = [];
    rule.isMerged = merges;
    if (!merges && checking.length > 1) addUnmerged(rule, checking);
    else
      for (const { steps } of checking)
        for (const step of steps)
          if (affectsVerdict(step)) (step.meaning as StepKind<PlannedStep>).lower?.(step, rule, walk);
    finishRule(rule, walk);
    totals.mergesLeft -= rule.object?.named.size ?? 0;
    return rule;
  });
}

/** Has a rule check some subschemas one by one. */
export function addUnmerged(rule: Rule, plans: readonly Plan[]): void {
  for (const schema of plans) {
    const ref = refTo(schema);
    addClause(rule, ANY, { kind: 'all', schema }, (data, depth, run) => passes(ref, data, depth, run));
  }
}

/** Gives a rule its walks, and works out what the type of a value settles. */
export function finishRule(rule: Rule, walk: readonly PlannedStep[]): Rule {
  let walked = 0;
  let withClauses = 0;
  for (const { on } of walk) walked |= on;
  for (const { on } of rule.clauses) withClauses |= on;
  if (walked & OBJECT) rule.object = objectRuleOf(walk.filter(({ on }) => on === OBJECT));
  if (walked & ARRAY) rule.array = arrayRuleOf(walk.filter(({ on }) => on === ARRAY));
  if (rule.values) {
    if (rule.values.types & ~rule.types)
      rule.values = rule.values.filter((value) => (typeOf(value) & rule.types) !== 0);
    rule.types &= rule.values.types;
  } else {
    rule.accepts = rule.types & ~(walked | withClauses | (rule.number ? NUMBER : 0) | (rule.string ? STRING : 0));
    rule.walkDecides = rule.types & walked & ~withClauses;
  }
  return rule;
}
