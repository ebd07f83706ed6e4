import { closureOf } from '../plan/closure';
import type { Plan, PlannedStep, StepOf } from '../plan/plan';
import type { SchemaNode } from '../registry/node';
import type { Run } from '../runtime/run';
import { Choice } from './choice';
import { Coverages } from './coverages';
import { Edge, type Rule } from './rule';
import { RuleBuilder } from './rule-builder';
import { ValueSet } from './value-set';

/** Turns the plans of one compiled schema into rules, each once. */
export class Lowering {
  readonly coverages = new Coverages(this);
  /** The edge that everything passes. */
  readonly open = new Edge(this, []);
  private readonly rules = new Map<string, Rule>();
  private readonly choices = new Map<PlannedStep, Choice>();
  private readonly valueSets = new Map<PlannedStep, ValueSet>();
  /** There can be exponentially many sets of plans, so merging stops when this is spent. */
  private allowance: number;

  constructor(
    private readonly junctions: ReadonlySet<SchemaNode>,
    size: number,
    readonly run: Run,
  ) {
    this.allowance = 20_000 + 16 * size;
  }

  edgeTo(plan: Plan): Edge {
    plan.edge ??= new Edge(this, [plan]);
    return plan.edge;
  }

  edgeToAll(plans: readonly Plan[]): Edge {
    return plans.length > 1 ? new Edge(this, plans) : plans[0] ? this.edgeTo(plans[0]) : this.open;
  }

  choiceOf(step: StepOf<'any' | 'one'>): Choice {
    let choice = this.choices.get(step);
    if (!choice) {
      const branches: Rule[] = [];
      for (const plan of step.schemas) branches.push(this.edgeTo(plan).rule);
      choice = new Choice(branches, step.kind === 'one');
      this.choices.set(step, choice);
    }
    return choice;
  }

  valuesOf(step: StepOf<'values'>): ValueSet {
    if (!this.valueSets.has(step)) this.valueSets.set(step, new ValueSet(step.values, this.run));
    return this.valueSets.get(step) as ValueSet;
  }

  ruleOf(plans: readonly Plan[]): Rule {
    const merges = this.allowance > 0;
    const all = merges ? closureOf(plans) : new Set(plans);
    const speaking: Plan[] = [];
    let isGuarded = false;
    let key = merges ? '' : 'apart';
    for (const plan of all) {
      isGuarded ||= this.junctions.has(plan.node);
      if (merges && !plan.steps.some(hasOwnCheck)) continue;
      speaking.push(plan);
      key += ` ${plan.id}`;
    }
    if (isGuarded) key += '!';
    this.allowance -= all.size;
    let rule = this.rules.get(key);
    if (!rule) {
      rule = new RuleBuilder(this, merges).build(speaking, isGuarded);
      this.allowance -= rule.object?.named.size ?? 0;
      this.rules.set(key, rule);
    }
    return rule;
  }
}

function hasOwnCheck({ kind }: PlannedStep): boolean {
  return kind !== 'all' && kind !== 'reference' && kind !== 'default' && kind !== 'marked';
}
