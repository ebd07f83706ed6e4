import { closureOf } from '../plan/closure';
import type { Plan, PlannedStep } from '../plan/plan';
import type { Coverage } from '../runtime/coverage';
import type { Lowering } from './lowering';
import type { Edge } from './rule';

type Part = 'members' | 'items';

function isEmpty({ everything, names, patterns, leading, matching, branches }: Coverage<Edge>): boolean {
  return !everything && names.size + patterns.length + leading + matching.length + branches.length === 0;
}

/** Works out from the plans, as far as no data is needed, which members or items they evaluate. */
export class Coverages {
  private readonly known = new Map<string, Coverage<Edge>>();

  constructor(private readonly lowering: Lowering) {}

  /** What a plan evaluates apart from its own step for the unevaluated. */
  around(plan: Plan, part: Part): Coverage<Edge> {
    return this.of(plan, part, true);
  }

  private of(root: Plan, part: Part, isAround: boolean): Coverage<Edge> {
    const key = `${root.id} ${part} ${isAround}`;
    let coverage = this.known.get(key);
    if (coverage) return coverage;
    coverage = { everything: false, names: new Set(), patterns: [], leading: 0, matching: [], branches: [] };
    for (const plan of closureOf([root])) {
      for (const step of plan.steps) {
        if (step.kind === 'unevaluated') coverage.everything ||= step.of === part && !(isAround && plan === root);
        else if (part === 'members') addMembers(coverage, step);
        else this.addItems(coverage, step);
        this.addBranches(coverage, step, part);
      }
    }
    this.known.set(key, coverage);
    return coverage;
  }

  private addItems(coverage: Coverage<Edge>, step: PlannedStep): void {
    if (step.kind === 'positions') coverage.leading = Math.max(coverage.leading, step.schemas.length);
    if (step.kind === 'items') coverage.everything = true;
    if (step.kind === 'contains' && step.evaluates) coverage.matching.push(this.lowering.edgeTo(step.schema));
  }

  private addBranches({ branches }: Coverage<Edge>, step: PlannedStep, part: Part): void {
    const add = (when: Plan | string, is: boolean, plan: Plan) => {
      const coverage = this.of(plan, part, false);
      if (!isEmpty(coverage))
        branches.push({ when: typeof when === 'string' ? when : this.lowering.edgeTo(when), is, coverage });
    };
    if (step.kind === 'any' || step.kind === 'one') for (const plan of step.schemas) add(plan, true, plan);
    if (step.kind === 'probe') add(step.schema, true, step.schema);
    if (step.kind === 'conditional') add(step.condition, step.is, step.schema);
    if (step.kind === 'dependent') add(step.when, true, step.schema);
  }
}

function addMembers(coverage: Coverage<Edge>, step: PlannedStep): void {
  if (step.kind === 'namedMembers') for (const name of step.schemas.keys()) coverage.names.add(name);
  if (step.kind === 'matchingMembers') coverage.patterns.push(step.pattern);
  if (step.kind === 'otherMembers') coverage.everything = true;
}
