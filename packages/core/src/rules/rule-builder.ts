import { ANY, ARRAY, NUMBER, OBJECT, STRING, type TypeMask, typeOf } from '../base/json';
import type { Pattern } from '../base/pattern';
import type { Plan, PlannedChoice, PlannedStep, StepOf } from '../plan/plan';
import type { NumberCheck } from '../runtime/numbers';
import type { DataModel } from '../runtime/run';
import { ValueSet } from '../runtime/value-set';
import { replaceSubschemas } from '../steps/kind';
import type { PreparedMultipleOfStep } from '../steps/kinds/multiple-of';
import type { ArrayStep, ClauseStep, ObjectStep, RuleParts } from '../steps/parts';
import { arrayRuleOf, objectRuleOf } from './containers';
import type { Lowering } from './lowering';
import { type Clause, type NumberRule, Rule, type StringRule } from './rule';
import { unevaluatedRuleOf } from './unevaluated';

/** Gathers the steps of plans that apply to one value into one rule. */
export class RuleBuilder implements RuleParts {
  private readonly rule = new Rule();
  private readonly objectSteps: PlannedStep[] = [];
  private readonly arraySteps: PlannedStep[] = [];

  constructor(
    private readonly lowering: Lowering,
    /** Whether the plans already include all that they apply unconditionally. */
    private readonly isMerged: boolean,
  ) {}

  build(plans: readonly Plan[], isGuarded: boolean): Rule {
    const { rule, lowering } = this;
    rule.isGuarded ||= isGuarded;
    rule.isMerged = this.isMerged;
    if (!this.isMerged && plans.length > 1) this.addUnconditional(plans);
    else for (const plan of plans) for (const step of plan.steps) step.meaning.lower?.(step, this);
    if (this.objectSteps.length > 0) rule.object = objectRuleOf(this.objectSteps, lowering);
    if (this.arraySteps.length > 0) rule.array = arrayRuleOf(this.arraySteps, lowering);
    const walked = (rule.array ? ARRAY : 0) | (rule.object ? OBJECT : 0);
    let withClauses = 0;
    for (const clause of rule.clauses) withClauses |= clause.on;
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

  get model(): DataModel {
    return this.lowering.run;
  }

  addNumberCheck(on: TypeMask, check: NumberCheck): void {
    this.rule.clauses.push({ kind: 'number', on, check });
  }

  allowTypes(types: TypeMask): void {
    this.rule.types &= types;
  }

  allowValues(values: ValueSet): void {
    this.rule.values = this.rule.values?.filter((value) => values.has(value)) ?? values;
  }

  addBound(step: StepOf<'bound'>): void {
    const { of, side, limit, exclusive } = step;
    if (of === 'items' || of === 'members') {
      (of === 'items' ? this.arraySteps : this.objectSteps).push(step);
    } else if (of === 'value' && exclusive) {
      const end = side === 'min' ? 'above' : 'below';
      this.number()[end] = tighter(side, this.number()[end], limit);
    } else {
      const range = of === 'value' ? this.number() : this.string();
      range[side] = tighter(side, range[side], limit);
    }
  }

  addMultiple(step: PreparedMultipleOfStep): void {
    this.number().multiples.push(step);
  }

  addPattern(pattern: Pattern): void {
    this.string().patterns.push(pattern);
  }

  addToObject(step: PlannedStep & ObjectStep<Plan>): void {
    this.objectSteps.push(step);
  }

  addToArray(step: PlannedStep & ArrayStep<Plan>): void {
    this.arraySteps.push(step);
  }

  addUnconditional(plans: readonly Plan[]): void {
    if (this.isMerged) return;
    for (const plan of plans) this.rule.clauses.push({ kind: 'all', on: ANY, schema: this.lowering.refTo(plan) });
  }

  addChoice(step: PlannedChoice): void {
    const choice = this.lowering.choiceOf(step);
    const constants = choice.constants();
    this.rule.types &= choice.types;
    if (constants) this.allowValues(new ValueSet(constants, this.lowering.run));
    else if (choice.undecided) this.rule.clauses.push({ kind: 'choice', on: choice.undecided, choice });
  }

  /** The two outcomes of one condition share a clause, so that it is asked once. */
  addConditional(step: StepOf<'conditional'>): void {
    const { lowering } = this;
    const { clauses } = this.rule;
    const [condition, outcome] = [lowering.refTo(step.condition), step.is ? 'ifPassed' : 'ifFailed'] as const;
    let clause = clauses.findLast(
      (other) => other.kind === 'conditional' && other.condition === condition && other[outcome] === lowering.open,
    );
    if (!clause) {
      clause = { kind: 'conditional', on: ANY, condition, ifPassed: lowering.open, ifFailed: lowering.open };
      clauses.push(clause);
    }
    Object.assign(clause, { [outcome]: lowering.refTo(step.schema) });
  }

  addUnevaluated(step: StepOf<'unevaluated'>, rest = unevaluatedRuleOf(this.lowering, step)): void {
    if (rest.coverage.everything) return;
    const plain = rest.withoutData();
    if (plain) {
      (step.of === 'items' ? this.arraySteps : this.objectSteps).push(plain);
    } else {
      this.rule.clauses.push({ kind: 'unevaluated', on: step.on, rest });
      // It asks for verdicts a second time, which doubles the work at each level where it is nested.
      this.rule.isGuarded = true;
    }
  }

  addClause(step: PlannedStep & ClauseStep<Plan>): void {
    const clause = step.applicator ? replaceSubschemas(step, (plan: Plan) => this.lowering.refTo(plan)) : step;
    this.rule.clauses.push(clause as Clause);
  }

  private number(): NumberRule {
    this.rule.number ??= { min: -Infinity, max: Infinity, above: -Infinity, below: Infinity, multiples: [] };
    return this.rule.number;
  }

  private string(): StringRule {
    this.rule.string ??= { min: 0, max: Infinity, patterns: [] };
    return this.rule.string;
  }
}

function tighter(side: 'min' | 'max', a: number, b: number): number {
  return side === 'min' ? Math.max(a, b) : Math.min(a, b);
}
