import type { AnnotationRule } from '../dialect/keyword';
import { type Applier, applyStep } from '../evaluate/applications';
import { Budget } from '../evaluate/budget';
import { matchingBranches, meantBranch } from '../evaluate/choices';
import { reverseFrom } from '../evaluate/stack';
import { Visit } from '../evaluate/visit';

import { annotationRule } from '../plan/keywords';
import type { Plan, PlannedAnnotation, PlannedStep } from '../plan/plan';
import type { Program } from '../program';
import { type Annotation, type Annotations, readAnnotations } from './annotations';

export interface AnnotationOptions {
  /** For invalid data, keep the annotations of the subschemas that pass. */
  partial?: boolean;
  /** Count a default as one more example. */
  defaultAsExample?: boolean;
}

/** Walks the subschemas that pass. Below a passing schema only the branches of choices need a verdict. */
class Annotator implements Applier {
  readonly list: Annotation[] = [];
  readonly rules: (AnnotationRule | undefined)[] = [];
  private readonly stack: Visit[] = [];
  /** The visits that fail, which are walked for the sake of their passing parts. */
  private failing: Set<Visit> | undefined = undefined;
  private isFailing = false;
  /** The branch that is walked for its passing parts, where the current step is a choice that fails altogether. */
  private meant: Plan | undefined = undefined;

  constructor(
    readonly program: Program,
    private readonly budget: Budget,
    private readonly options: AnnotationOptions,
  ) {}

  walk(root: Visit, valid: boolean): void {
    const { stack } = this;
    if (!valid) this.failing = new Set([root]);
    for (let visit: Visit | undefined = root; visit; visit = stack.pop()) {
      const { annotations, annotatingSteps: steps } = visit.plan;
      this.budget.spend(1 + annotations.length);
      if (visit.depth > this.program.run.maxDepth) this.program.run.tooDeep();
      this.isFailing = this.failing?.delete(visit) === true;
      if (!this.isFailing) for (const annotation of annotations) this.add(visit, annotation);
      const start = stack.length;
      for (const step of steps) {
        this.meant = this.isFailing ? this.meantIn(step, visit) : undefined;
        if (step.on & visit.type) applyStep(this, visit, step);
      }
      reverseFrom(stack, start);
    }
  }

  apply(visit: Visit, step: PlannedStep, plan: Plan, value: unknown, key?: string | number): void {
    const isBranch = !step.isConjunction;
    if (plan.annotatingSteps.length === 0 && plan.annotations.length === 0) return;
    const passes =
      !(isBranch || this.isFailing) || this.program.passes(plan, value, visit.depth + (key === undefined ? 0 : 1));
    if (isBranch && !passes && plan !== this.meant) return;
    const child = new Visit(plan, value, visit, step, key);
    if (!passes) this.failing?.add(child);
    this.stack.push(child);
  }

  private meantIn(step: PlannedStep, { data, depth }: Visit): Plan | undefined {
    if (step.kind !== 'any' && step.kind !== 'one') return undefined;
    return matchingBranches(this.program, step, data, depth, 1).length === 0
      ? meantBranch(this.program, step, data)
      : undefined;
  }

  private add(
    { type, instanceLocation, keywordLocation }: Visit,
    { site, keyword, value, on, rule }: PlannedAnnotation,
  ): void {
    if (!(on & type)) return;
    const annotation = {
      keyword,
      value,
      instanceLocation,
      keywordLocation: keywordLocation + site.step,
      absoluteKeywordLocation: site.location,
    };
    this.list.push(annotation);
    this.rules.push(rule);
    if (!this.options.defaultAsExample || !rule?.exampleFor) return;
    this.list.push({ ...annotation, keyword: rule.exampleFor, value: [value] });
    this.rules.push(annotationRule(site.node, rule.exampleFor));
  }
}

export function collectAnnotations(
  program: Program,
  data: unknown,
  valid: boolean,
  options: AnnotationOptions,
): Annotations {
  const { maxSteps, maxDepth } = program.limits;
  const annotator = new Annotator(program, new Budget(maxSteps, data), options);
  if (valid || options.partial) annotator.walk(new Visit(program.root, data), valid);
  return readAnnotations(annotator.list, annotator.rules, maxDepth);
}
