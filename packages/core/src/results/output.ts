import { pointerStep } from '../base/pointer';
import type { Budget } from '../evaluate/budget';
import { forEachApplied } from '../evaluate/in-force';
import type { Program } from '../evaluate/program';
import { canAnnotate, isConjunction } from '../plan/closure';
import { FaultList, type PlacedFault, Reporter } from './errors/fault';
import { IssueWriter } from './errors/issues';
import type { RouteStep, Routes } from './route';
import { reverseFrom, Visit } from './visit';

export type OutputFormat = 'flag' | 'basic' | 'detailed' | 'verbose';

/** The specification's output unit. */
export interface OutputUnit {
  valid: boolean;
  keywordLocation: string;
  /** Left out where the schema has no absolute URI. */
  absoluteKeywordLocation?: string;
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

function unitAt({ instanceLocation }: Visit, valid: boolean, keywordLocation: string, location: string): OutputUnit {
  return /^[a-z][a-z\d+.-]*:/.test(location)
    ? { valid, keywordLocation, absoluteKeywordLocation: location, instanceLocation }
    : { valid, keywordLocation, instanceLocation };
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

interface Pending {
  readonly visit: Visit;
  readonly unit: OutputUnit;
  /** Whether it and everything above it passes. */
  readonly annotates: boolean;
}

/** Builds the tree of units: one for each subschema, with one for each of its keywords. */
class UnitTree {
  /** Every unit comes after its parent. */
  readonly units: OutputUnit[] = [];
  private readonly pending: Pending[] = [];
  /** The units that are still to get the message of a fault. */
  private readonly faults: [OutputUnit, PlacedFault | undefined][] = [];
  private readonly reporter: Reporter;
  private isCut = false;

  constructor(
    private readonly program: Program,
    private readonly budget: Budget,
    /** Otherwise only the units that share the verdict of the root are kept. */
    private readonly isVerbose: boolean,
  ) {
    this.reporter = new Reporter(program);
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

  addMessages(writer: IssueWriter): void {
    for (const [unit, fault] of this.faults) {
      const error = fault && writer.issueOf(fault);
      unit.error = error?.message ?? writer.phrases.errorsCut();
      if (error) unit.instanceLocation = error.instanceLocation;
    }
  }

  private schedule(visit: Visit, valid: boolean, annotates: boolean): OutputUnit {
    const { keywordLocation, plan } = visit.route;
    const unit = this.keep(unitAt(visit, valid, keywordLocation, plan.location));
    this.pending.push({ visit, unit, annotates });
    return unit;
  }

  private keep(unit: OutputUnit): OutputUnit {
    this.budget.spend(UNIT_COST);
    this.units.push(unit);
    return unit;
  }

  private withError(unit: OutputUnit, fault: PlacedFault | undefined): OutputUnit {
    unit.error = '';
    this.faults.push([unit, fault]);
    return unit;
  }

  private fill({ visit, unit, annotates }: Pending): void {
    if (!unit.valid && this.faults.length >= this.program.limits.maxErrors) {
      this.withError(unit, undefined);
      this.isCut = true;
      return;
    }
    visit.resume(this.program.run);
    const { steps, plan, keywordLocation } = visit.route;
    const units = steps.flatMap((at) => this.unitsOf(visit, at, unit.valid, annotates));
    for (const { keyword, location, value, on } of annotates ? plan.annotations : []) {
      const own =
        on & visit.type ? this.keep(unitAt(visit, true, keywordLocation + pointerStep(keyword), location)) : undefined;
      if (own) units.push(Object.assign(own, { annotation: value }));
    }
    adopt(unit, units);
  }

  /** The subschemas that a step applies, each with its verdict. */
  private appliedBy(visit: Visit, at: RouteStep, schemaPasses: boolean): [Visit, boolean][] {
    const { program } = this;
    const mustPass = isConjunction(at.step);
    const applied: [Visit, boolean][] = [];
    let failing = 0;
    forEachApplied(program, at.step, visit.value, visit.depth, (plan, value, key) => {
      const next = visit.next(at.routeTo(plan), value, key);
      const passes = (schemaPasses && mustPass) || program.passes(plan, value, next.depth);
      this.budget.spend(1);
      if (!passes && mustPass && ++failing > program.limits.maxErrors) this.isCut = true;
      else applied.push([next, passes]);
    });
    return applied;
  }

  private unitsOf(visit: Visit, at: RouteStep, schemaPasses: boolean, annotates: boolean): OutputUnit[] {
    const { step, keywordLocation, absoluteKeywordLocation } = at;
    if (step.on === 0 && step.kind !== 'type') return [];
    const list = new FaultList(this.program.limits.maxErrors + 1);
    const isRelevant = (step.on & visit.type) !== 0;
    if (isRelevant && !schemaPasses) this.reporter.explain(at, visit, list);
    const applied = isRelevant ? this.appliedBy(visit, at, schemaPasses) : [];
    const valid = list.faults.length === 0 && (!isConjunction(step) || applied.every(([, passes]) => passes));
    if (valid !== schemaPasses && !this.isVerbose) return [];
    const newUnit = () => this.keep(unitAt(visit, valid, keywordLocation, absoluteKeywordLocation));
    const [unit = newUnit(), ...more] = list.faults.map((fault) => this.withError(newUnit(), fault));
    const shown = applied.filter(([, passes]) => passes === valid || this.isVerbose);
    const annotatesBelow = annotates && canAnnotate(step);
    adopt(
      unit,
      shown.map(([child, passes]) => this.schedule(child, passes, passes && annotatesBelow)),
    );
    const keys = applied.flatMap(([{ key }, passes]) => (passes && key !== undefined ? [key] : []));
    const annotation = annotates && keys.length > 0 ? step.meaning.annotation?.(step, visit.value, keys) : undefined;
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
  routes: Routes,
  data: unknown,
  valid: boolean,
  format: Exclude<OutputFormat, 'flag'>,
): OutputUnit {
  const tree = new UnitTree(program, program.budgetFor(data), format === 'verbose');
  program.beginCall(data);
  const root = program.call(() => tree.build(Visit.root(routes.root, data, program.run), valid));
  if (!valid || format === 'verbose') tree.addMessages(new IssueWriter(program, program.settings.messages));
  if (format === 'detailed') condense(tree.units);
  return format === 'basic' ? flatten(root) : root;
}
