import type { Program } from '../../kernel/engine/program';
import type { PlannedStep } from '../../kernel/plan/planned-steps';
import type { Key } from '../../kernel/schema/steps';
import type { Messages } from '../../kernel/values/phrases';
import { pointerStep } from '../../kernel/values/pointer';
import { inCall } from '../../kernel/values/run';
import { plannedAnnotationsOf } from '../annotations/planned';
import { explainerOf } from '../errors/explainer';
import { type Fault, faultList } from '../errors/fault';
import { IssueWriter } from '../errors/issues';
import type { Site } from '../errors/site';
import { firstVisit, nextVisit, resume, type Visit } from '../errors/visit';
import { Agenda } from '../walking/agenda';
import { applicatorOf } from '../walking/applicators';
import { Budget } from '../walking/budget';
import { forEachApplied } from '../walking/in-force';
import { canAnnotate, isConjunction } from '../walking/possible';
import { planPasses } from '../walking/verdicts';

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

/** What the specification has a step annotate, given the keys of the parts that passed. */
function annotationOfStep(step: PlannedStep, value: unknown, keys: readonly Key[]): unknown {
  if (step.kind === 'positions') return keys.length < (value as unknown[]).length ? keys.length - 1 : true;
  if (step.kind === 'contains') return step.evaluates ? keys : undefined;
  const applicator = applicatorOf(step);
  if (applicator?.target !== 'parts' || applicator.when !== 'always') return undefined;
  return Array.isArray(value) || keys;
}

function unitAt({ instanceLocation }: Visit, valid: boolean, keywordLocation: string, location: string): OutputUnit {
  return /^[a-z][a-z\d+.-]*:/.test(location)
    ? { valid, keywordLocation, absoluteKeywordLocation: location, instanceLocation }
    : { valid, keywordLocation, instanceLocation };
}

const listNameOf = ({ valid }: OutputUnit) => (valid ? 'annotations' : 'errors');

function childrenOf(unit: OutputUnit): OutputUnit[] {
  return (Object.hasOwn(unit, listNameOf(unit)) && unit[listNameOf(unit)]) || [];
}

function disown(unit: OutputUnit): OutputUnit[] {
  const children = childrenOf(unit);
  delete unit[listNameOf(unit)];
  return children;
}

function adopt(unit: OutputUnit, children: OutputUnit[]): void {
  if (children.length > 0) unit[listNameOf(unit)] = children;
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
  /** The units of the subschemas that the one being filled has applied. */
  private readonly pending: Pending[] = [];
  private readonly agenda = new Agenda();
  /** The units that are still to get the message of a fault. */
  private readonly faults: [OutputUnit, Fault | undefined][] = [];
  private isCut = false;

  constructor(
    private readonly program: Program,
    private readonly budget: Budget,
    /** Otherwise only the units that share the verdict of the root are kept. */
    private readonly isVerbose: boolean,
  ) {}

  build(root: Visit, valid: boolean): OutputUnit {
    const unit = this.schedule(root, valid, valid);
    this.fillPending();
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

  private fillPending(): void {
    for (const next of this.pending.splice(0)) {
      this.agenda.run(() => {
        this.fill(next);
        this.fillPending();
      });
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

  private withError(unit: OutputUnit, fault: Fault | undefined): OutputUnit {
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
    resume(visit, this.program.run);
    const { sites, plan, keywordLocation } = visit.route;
    const units = sites.flatMap((at) => this.unitsOf(visit, at, unit.valid, annotates));
    for (const { keyword, location, value, on } of annotates ? plannedAnnotationsOf(plan) : []) {
      const own =
        on & visit.type ? this.keep(unitAt(visit, true, keywordLocation + pointerStep(keyword), location)) : undefined;
      if (own) units.push(Object.assign(own, { annotation: value }));
    }
    adopt(unit, units);
  }

  /** The subschemas that a step applies, each with its verdict. */
  private appliedBy(visit: Visit, at: Site, schemaPasses: boolean): [Visit, boolean][] {
    const { program } = this;
    const mustPass = isConjunction(at.step);
    const applied: [Visit, boolean][] = [];
    let failing = 0;
    forEachApplied(at.step, visit.value, visit.depth, (plan, value, key) => {
      const next = nextVisit(visit, at.routeTo(plan), value, key);
      const passes = (schemaPasses && mustPass) || planPasses(plan, value, next.depth);
      this.budget.spend(1);
      if (!passes && mustPass && ++failing > program.limits.maxErrors) this.isCut = true;
      else applied.push([next, passes]);
    });
    return applied;
  }

  private unitsOf(visit: Visit, at: Site, schemaPasses: boolean, annotates: boolean): OutputUnit[] {
    const { step, keywordLocation, absoluteKeywordLocation } = at;
    if (step.on === 0 && step.kind !== 'type') return [];
    const list = faultList(this.program.limits.maxErrors + 1);
    const isRelevant = (step.on & visit.type) !== 0;
    if (isRelevant && !schemaPasses) at.findFaults(visit, list);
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
    const annotation = annotates && keys.length > 0 ? annotationOfStep(step, visit.value, keys) : undefined;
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
  messages: Messages | undefined,
): OutputUnit {
  const tree = new UnitTree(program, new Budget(program, data), format === 'verbose');
  const explainer = explainerOf(program);
  const root = inCall(program, data, () => tree.build(firstVisit(explainer.routes.root, data, program.run), valid));
  if (!valid || format === 'verbose')
    tree.addMessages(new IssueWriter(explainer.messagesWith(messages), explainer.secrets, program.run));
  if (format === 'detailed') condense(tree.units);
  return format === 'basic' ? flatten(root) : root;
}
