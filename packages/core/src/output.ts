import { addFaults } from './errors/faults';
import type { ValidationIssue } from './errors/issue';
import { Issuer } from './errors/issuer';
import { type Applier, applyStep } from './evaluate/applications';
import { Budget } from './evaluate/budget';
import { reverseFrom } from './evaluate/stack';
import { Visit } from './evaluate/visit';
import { OBJECT } from './json/types';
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
  /** On the root, if there were more errors than `limits.maxErrors`. */
  truncated?: true;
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

const listOf = ({ valid }: OutputUnit) => (valid ? 'annotations' : 'errors');

function childrenOf(unit: OutputUnit): OutputUnit[] {
  return (Object.hasOwn(unit, listOf(unit)) && unit[listOf(unit)]) || [];
}

function disown(unit: OutputUnit): OutputUnit[] {
  const children = childrenOf(unit);
  delete unit[listOf(unit)];
  return children;
}

function adopt(unit: OutputUnit, children: OutputUnit[]): void {
  if (children.length > 0) unit[listOf(unit)] = children;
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
  private errorCount = 0;
  private failingParts = 0;
  private schemaPasses = false;
  private isCut = false;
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
    for (let next = this.pending.pop(); next; next = this.pending.pop()) {
      const start = this.pending.length;
      this.fill(next);
      reverseFrom(this.pending, start);
    }
    if (this.isCut) unit.truncated = true;
    return unit;
  }

  apply(visit: Visit, step: PlannedStep, plan: Plan, value: unknown, key?: string | number): void {
    const isKnown = this.schemaPasses && step.isConjunction;
    if (!isKnown && key === undefined && visit.type === OBJECT) this.budget.spend(visit.keys.length >> 2);
    const passes = isKnown || this.program.passes(plan, value, visit.depth + (key === undefined ? 0 : 1));
    if (!passes && step.isConjunction && ++this.failingParts > this.program.limits.maxErrors) this.isCut = true;
    else this.applied.push([new Visit(plan, value, visit, step, key), passes]);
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
    if (!unit.valid && this.errorCount >= this.program.limits.maxErrors) {
      unit.error = 'has errors beyond those that are listed';
      this.isCut = true;
      return;
    }
    const units: OutputUnit[] = [];
    for (const step of visit.plan.steps)
      for (const own of this.unitsOf(visit, step, unit.valid, annotates)) units.push(own);
    for (const { site, value, on } of annotates ? visit.plan.annotations : []) {
      if (on & visit.type) units.push(Object.assign(this.keep(unitAt(visit, true, site)), { annotation: value }));
    }
    adopt(unit, units);
  }

  private unitsOf(visit: Visit, step: PlannedStep, schemaPasses: boolean, annotates: boolean): OutputUnit[] {
    if (step.on === 0 && step.kind !== 'type') return [];
    const faults: ValidationIssue[] = [];
    const isRelevant = (step.on & visit.type) !== 0;
    if (isRelevant && !schemaPasses) addFaults(this.issuer, visit, step, faults);
    this.applied = [];
    this.failingParts = 0;
    this.schemaPasses = schemaPasses;
    this.errorCount += faults.length;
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
    const keys: (string | number)[] = [];
    for (const [{ key }, passes] of applied) if (passes && key !== undefined) keys.push(key);
    const annotation = annotates ? walkAnnotation(step, visit.data, keys) : undefined;
    if (annotation !== undefined) unit.annotation = annotation;
    return [unit, ...more];
  }
}

function speaks(unit: OutputUnit): boolean {
  return Object.hasOwn(unit, 'error') || Object.hasOwn(unit, 'annotation');
}

/** Drops the units that say nothing, and puts an only child in the place of its silent parent. */
function condense(units: readonly OutputUnit[]): void {
  for (let index = units.length - 1; index >= 0; index--) {
    const unit = units[index] as OutputUnit;
    const kept = disown(unit).flatMap((child) =>
      speaks(child) || childrenOf(child).length > 1 ? [child] : childrenOf(child),
    );

    adopt(unit, kept);
  }
}

function flatten(root: OutputUnit): OutputUnit {
  const list: OutputUnit[] = [];
  const stack = [root];
  for (let unit = stack.pop(); unit; unit = stack.pop()) {
    for (const child of disown(unit).reverse()) stack.push(child);
    if (speaks(unit)) list.push(unit);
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
