import { addFaults } from './errors/faults';
import type { ValidationIssue } from './errors/issue';
import { Issuer } from './errors/issuer';
import { type Applier, applyStep } from './evaluate/applications';
import { Budget } from './evaluate/budget';
import { Visit } from './evaluate/visit';
import { canAnnotate } from './plan/closure';

import type { Plan, PlannedStep, Site } from './plan/plan';
import type { Program } from './program';

export type OutputFormat = 'flag' | 'basic' | 'detailed' | 'verbose';

/** The specification's output unit. */
export interface OutputUnit {
  valid: boolean;
  keywordLocation: string;
  absoluteKeywordLocation: string;
  instanceLocation: string;
  error?: string;
  errors?: OutputUnit[];
  annotation?: unknown;
  annotations?: OutputUnit[];
}

/** A unit costs several times what a visit does. */
const UNIT_COST = 2;

function unitAt(visit: Visit, valid: boolean, site?: Site): OutputUnit {
  return {
    valid,
    keywordLocation: visit.keywordLocation + (site?.step ?? ''),
    absoluteKeywordLocation: (site ?? visit.plan).location,
    instanceLocation: visit.instanceLocation,
  };
}

function childrenOf(unit: OutputUnit): OutputUnit[] {
  return unit.errors ?? unit.annotations ?? [];
}

function adopt(unit: OutputUnit, children: OutputUnit[]): void {
  if (children.length > 0) unit[unit.valid ? 'annotations' : 'errors'] = children;
}

/** What the specification has a walk annotate: the names that it covered, or how far it got. */
function walkAnnotation(step: PlannedStep, data: unknown, keys: (string | number)[]): unknown {
  if (keys.length === 0 || step.kind === 'memberNames' || step.kind === 'call') return undefined;
  if (step.kind === 'contains') return step.evaluates ? keys : undefined;
  if (!Array.isArray(data)) return keys;
  return step.kind === 'positions' && keys.length < data.length ? keys.length - 1 : true;
}

interface Pending {
  readonly visit: Visit;
  readonly unit: OutputUnit;
  /** Whether it and everything above it passes. */
  readonly annotates: boolean;
}

/** Builds the tree of units: one for each subschema, with one for each of its keywords. */
class UnitTree implements Applier {
  /** Every unit comes after its parent. */
  readonly units: OutputUnit[] = [];
  private readonly pending: Pending[] = [];
  private readonly issuer: Issuer;
  private applied: [Visit, boolean][] = [];

  constructor(
    readonly program: Program,
    private readonly budget: Budget,
    /** Otherwise only the units that share the verdict of the root are kept. */
    private readonly isVerbose: boolean,
  ) {
    this.issuer = new Issuer(program);
  }

  build(root: Visit, valid: boolean): OutputUnit {
    const unit = this.schedule(root, valid, valid);
    for (let next = this.pending.pop(); next; next = this.pending.pop()) this.fill(next);
    return unit;
  }

  apply(visit: Visit, step: PlannedStep, plan: Plan, value: unknown, key?: string | number): void {
    const child = new Visit(plan, value, visit, step, key);
    this.applied.push([child, this.program.passes(plan, value, child.depth)]);
  }

  private schedule(visit: Visit, valid: boolean, annotates: boolean): OutputUnit {
    const unit = this.keep(unitAt(visit, valid));
    this.pending.push({ visit, unit, annotates });
    return unit;
  }

  private keep(unit: OutputUnit): OutputUnit {
    this.budget.spend(UNIT_COST);
    this.units.push(unit);
    return unit;
  }

  private fill({ visit, unit, annotates }: Pending): void {
    const units = visit.plan.steps.flatMap((step) => this.unitsOf(visit, step, unit.valid, annotates));
    for (const { site, value, on } of annotates ? visit.plan.annotations : []) {
      if (on & visit.type) units.push(this.keep({ ...unitAt(visit, true, site), annotation: value }));
    }
    adopt(unit, units);
  }

  private unitsOf(visit: Visit, step: PlannedStep, schemaPasses: boolean, annotates: boolean): OutputUnit[] {
    if (step.kind === 'default' || step.kind === 'discriminator') return [];
    const faults: ValidationIssue[] = [];
    const isRelevant = (step.on & visit.type) !== 0;
    if (isRelevant && !schemaPasses) addFaults(this.issuer, visit, step, faults);
    this.applied = [];
    if (isRelevant) applyStep(this, visit, step);
    const { applied } = this;
    const valid = faults.length === 0 && (!step.isConjunction || applied.every(([, passes]) => passes));
    if (valid !== schemaPasses && !this.isVerbose) return [];
    const [unit = this.keep(unitAt(visit, valid, step.site)), ...more] = faults.map(({ instanceLocation, message }) =>
      this.keep({ ...unitAt(visit, false, step.site), instanceLocation, error: message }),
    );
    const shown = applied.filter(([, passes]) => passes === valid || this.isVerbose);
    const annotatesBelow = annotates && canAnnotate(step);
    adopt(
      unit,
      shown.map(([child, passes]) => this.schedule(child, passes, passes && annotatesBelow)),
    );
    const keys = applied.flatMap(([{ key }, passes]) => (passes && key !== undefined ? [key] : []));
    const annotation = annotates ? walkAnnotation(step, visit.data, keys) : undefined;
    if (annotation !== undefined) unit.annotation = annotation;
    return [unit, ...more];
  }
}

function speaks(unit: OutputUnit): boolean {
  return unit.error !== undefined || unit.annotation !== undefined;
}

/** Drops the units that say nothing, and puts an only child in the place of its silent parent. */
function condense(units: readonly OutputUnit[]): void {
  for (let index = units.length - 1; index >= 0; index--) {
    const unit = units[index] as OutputUnit;
    const kept = childrenOf(unit).flatMap((child) =>
      speaks(child) || childrenOf(child).length > 1 ? [child] : childrenOf(child),
    );
    delete unit.errors;
    delete unit.annotations;
    adopt(unit, kept);
  }
}

function flatten(root: OutputUnit): OutputUnit {
  const list: OutputUnit[] = [];
  const stack = [root];
  for (let unit = stack.pop(); unit; unit = stack.pop()) {
    const { errors, annotations, ...own } = unit;
    if (speaks(unit)) list.push(own);
    for (const child of (errors ?? annotations ?? []).reverse()) stack.push(child);
  }
  adopt(root, list);
  return root;
}

export function buildOutput(
  program: Program,
  data: unknown,
  valid: boolean,
  format: Exclude<OutputFormat, 'flag'>,
): OutputUnit {
  const tree = new UnitTree(program, new Budget(program.limits.maxSteps, data), format === 'verbose');
  const root = tree.build(new Visit(program.root, data), valid);
  if (format === 'detailed') condense(tree.units);
  return format === 'basic' ? flatten(root) : root;
}
