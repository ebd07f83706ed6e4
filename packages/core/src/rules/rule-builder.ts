import { ANY, ARRAY, NUMBER, OBJECT, STRING, typeOf } from '../json/types';
import { unconditional } from '../plan/closure';
import type { Plan, PlannedStep, StepOf } from '../plan/plan';
import { multipleTest } from '../runtime/scalars';
import { Choice } from './choice';
import { arrayRuleOf, objectRuleOf } from './containers';
import { formatCheck } from './format-check';
import type { Lowering } from './lowering';
import { type Clause, type NumberRule, Rule, type StringRule } from './rule';
import { ValueSet } from './value-set';

/** Gathers the steps of plans that apply to one value into one rule. */
export class RuleBuilder {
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
    rule.isGuarded = isGuarded;
    rule.isMerged = this.isMerged;
    if (!this.isMerged && plans.length > 1) this.addApart(plans);
    else for (const plan of plans) for (const step of plan.steps) this.add(step, plan);
    if (this.objectSteps.length > 0) rule.object = objectRuleOf(this.objectSteps, lowering);
    if (this.arraySteps.length > 0) rule.array = arrayRuleOf(this.arraySteps, lowering);
    let checked =
      (rule.number ? NUMBER : 0) | (rule.string ? STRING : 0) | (rule.array ? ARRAY : 0) | (rule.object ? OBJECT : 0);
    for (const clause of rule.clauses) checked |= clause.on;
    if (rule.values) {
      if (rule.values.types & ~rule.types)
        rule.values = rule.values.filter((value) => (typeOf(value) & rule.types) !== 0);
      rule.types = rule.values.types;
    } else {
      rule.accepts = rule.types & ~checked;
    }
    return rule;
  }

  private add(step: PlannedStep, plan: Plan): void {
    const { rule } = this;
    switch (step.kind) {
      case 'type':
        rule.types &= ~step.on;
        break;
      case 'never':
      case 'wrongMode':
        rule.types = 0;
        break;
      case 'values':
        this.restrictTo(this.lowering.valuesOf(step));
        break;
      case 'bound':
        this.addBound(step);
        break;
      case 'multipleOf':
        this.number().multiples.push({ divisor: step.divisor, test: multipleTest(step.divisor) });
        break;
      case 'pattern':
        this.string().patterns.push(step.pattern);
        break;
      case 'required':
        if (step.when === undefined) this.objectSteps.push(step);
        else
          rule.clauses.push({
            kind: 'dependent',
            on: OBJECT,
            when: step.when,
            names: step.names,
            edge: this.lowering.open,
          });
        break;
      case 'namedMembers':
      case 'matchingMembers':
      case 'otherMembers':
      case 'memberNames':
        this.objectSteps.push(step);
        break;
      case 'positions':
      case 'items':
      case 'unique':
        this.arraySteps.push(step);
        break;
      case 'all':
      case 'reference':
        if (!this.isMerged) this.addApart(unconditional(step) ?? []);
        break;
      case 'any':
      case 'one':
        this.addChoice(step.unwaived ? this.either(step, step.unwaived) : this.lowering.choiceOf(step));
        break;
      case 'conditional':
        this.addConditional(step);
        break;
      case 'unevaluated':
        this.addUnevaluated(step, plan);
        break;
      default: {
        const clause = clauseOf(step, this.lowering);
        if (clause) rule.clauses.push(clause);
      }
    }
  }

  private number(): NumberRule {
    this.rule.number ??= { min: -Infinity, max: Infinity, above: -Infinity, below: Infinity, multiples: [] };
    return this.rule.number;
  }

  private string(): StringRule {
    this.rule.string ??= { min: 0, max: Infinity, patterns: [] };
    return this.rule.string;
  }

  private restrictTo(values: ValueSet): void {
    this.rule.values = this.rule.values?.filter((value) => values.has(value)) ?? values;
  }

  private addBound(step: StepOf<'bound'>): void {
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

  private addApart(plans: readonly Plan[]): void {
    for (const plan of plans) this.rule.clauses.push({ kind: 'all', on: ANY, edge: this.lowering.edgeTo(plan) });
  }

  private either(...steps: StepOf<'any' | 'one'>[]): Choice {
    const rules = steps.map((step) => {
      const builder = new RuleBuilder(this.lowering, true);
      builder.addChoice(this.lowering.choiceOf(step));
      return builder.build([], false);
    });
    return new Choice(rules, false);
  }

  private addChoice(choice: Choice): void {
    const constants = choice.constants();
    this.rule.types &= choice.types;
    if (constants) this.restrictTo(new ValueSet(constants, this.lowering.run));
    else if (choice.undecided) this.rule.clauses.push({ kind: 'choice', on: choice.undecided, choice });
  }

  private addConditional({ condition, is, schema }: StepOf<'conditional'>): void {
    const { lowering } = this;
    const { clauses } = this.rule;
    const [edge, side] = [lowering.edgeTo(condition), is ? 'ifPassed' : 'ifFailed'] as const;
    let clause = clauses.find(
      (other) => other.kind === 'conditional' && other.condition === edge && other[side] === lowering.open,
    );
    if (!clause) {
      clause = { kind: 'conditional', on: ANY, condition: edge, ifPassed: lowering.open, ifFailed: lowering.open };
      clauses.push(clause);
    }
    Object.assign(clause, { [side]: lowering.edgeTo(schema) });
  }

  private addUnevaluated(step: StepOf<'unevaluated'>, plan: Plan): void {
    const { of, on, schema } = step;
    const coverage = this.lowering.coverages.around(plan, of);
    if (coverage.everything) return;
    if (coverage.branches.length > 0 || coverage.matching.length > 0) {
      const edge = this.lowering.edgeTo(schema);
      this.rule.clauses.push({ kind: 'unevaluated', on, coverage, edge });
      // It asks for verdicts a second time, which doubles the work at each level where it is nested.
      this.rule.isGuarded = true;
    } else if (of === 'items') {
      this.arraySteps.push({ ...step, kind: 'items', from: coverage.leading });
    } else {
      this.objectSteps.push({ ...step, kind: 'otherMembers', names: coverage.names, patterns: coverage.patterns });
    }
  }
}

function tighter(side: 'min' | 'max', a: number, b: number): number {
  return side === 'min' ? Math.max(a, b) : Math.min(a, b);
}

/** The clause of a step that merges with no other. */
function clauseOf(step: PlannedStep, lowering: Lowering): Clause | undefined {
  const { on } = step;
  switch (step.kind) {
    case 'format':
      return { kind: 'format', on, step, test: formatCheck(step) };
    case 'not':
      return { kind: 'not', on, edge: lowering.edgeTo(step.schema) };
    case 'dependent':
      return { kind: 'dependent', on, when: step.when, names: [], edge: lowering.edgeTo(step.schema) };
    case 'contains':
      return { kind: 'contains', on, edge: lowering.edgeTo(step.schema), min: step.min, max: step.max };
    case 'decode':
      return {
        kind: 'decode',
        on,
        decoders: step.decoders,
        edge: lowering.edgeToAll(step.schema ? [step.schema] : []),
      };
    case 'call': {
      const subschemas = new Map([...step.call.subschemas].map(([key, plan]) => [key, lowering.edgeTo(plan)]));
      return { kind: 'call', on, call: { ...step.call, subschemas } };
    }
    default:
      return step.kind === 'broken' ? step : undefined;
  }
}
