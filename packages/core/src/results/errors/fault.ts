import type { ValidationIssue } from '../../base/issue';
import { type Path, toPointer } from '../../base/pointer';
import type { Program } from '../../evaluate/program';
import { possibleSteps } from '../../plan/closure';
import type { PlannedStep } from '../../plan/plan';
import type { Failure } from '../../rules/failure';
import type { Key } from '../../steps/kind';
import type { Fault, Report } from '../../steps/parts';
import type { RouteStep } from '../route';
import type { Visit } from '../visit';

/** An error before it has its words. Errors are ranked and merged in this form, so that wording never decides. */
export class PlacedFault implements Fault {
  instanceLocation: string;
  /** Whether `actual` tells something of the value, and so has to be kept back if that is a secret. */
  showsValue = false;
  details: object | undefined = undefined;
  candidates: Iterable<unknown> | undefined = undefined;
  ownMessage: string | undefined = undefined;
  causes: PlacedFault[] | undefined = undefined;
  /** For a choice in which no branch is likelier than another: the faults of each. */
  alternatives: readonly (readonly PlacedFault[])[] | undefined = undefined;
  /** The error that was made of it. One fault can be among the causes of several. */
  issue: ValidationIssue | undefined = undefined;

  constructor(
    readonly at: RouteStep,
    readonly visit: Visit,
    readonly code: string,
    readonly expected: unknown,
    readonly actual: unknown,
  ) {
    this.instanceLocation = visit.instanceLocation;
  }
}

/** Where the faults of some visits go. */
export class FaultList {
  readonly faults: PlacedFault[] = [];
  /** The junctions that were already visited at each location. */
  seen: Set<string> | undefined = undefined;

  constructor(
    readonly limit: number,
    /** With this, the value at `depth` is only asked about one member. */
    readonly focus?: { readonly depth: number; readonly member: Failure },
  ) {}

  get isFull(): boolean {
    return this.faults.length >= this.limit;
  }
}

/** Lets steps report their faults, one step at a time. */
export class Reporter implements Report {
  private at!: RouteStep;
  private visit!: Visit;
  private list!: FaultList;

  constructor(readonly verdicts: Program) {}

  /** Adds what a step itself finds wrong with a value of a type that it is `on`. */
  explain(at: RouteStep, visit: Visit, list: FaultList): void {
    this.at = at;
    this.visit = visit;
    this.list = list;
    at.step.meaning.explain?.(at.step, visit.value as never, this);
  }

  get depth(): number {
    return this.visit.depth;
  }

  get key(): Key | undefined {
    const { route, key } = this.visit;
    return this.at.route === route && route.via?.kind !== 'memberNames' ? key : undefined;
  }

  get isFull(): boolean {
    return this.list.isFull;
  }

  add(code: string, expected?: unknown, actual?: unknown): PlacedFault {
    const fault = new PlacedFault(this.at, this.visit, code, expected, actual);
    this.list.faults.push(fault);
    return fault;
  }

  addShowing(code: string, expected: unknown, actual: unknown, path?: Path): PlacedFault {
    const fault = this.add(code, expected, actual);
    fault.showsValue = true;
    if (path) fault.instanceLocation += toPointer(path);
    return fault;
  }

  absentNames(): Iterable<string> | undefined {
    const { route, parent } = this.visit;
    const step = route.via?.step;
    if (!step || !parent || step.kind === 'namedMembers') return undefined;
    return namesAbsentFrom(parent.value as object, step);
  }
}

function* namesAbsentFrom(object: object, { kind, plan }: PlannedStep): Iterable<string> {
  for (const step of kind === 'unevaluated' ? possibleSteps(plan) : plan.steps) {
    if (step.kind !== 'namedMembers') continue;
    for (const name of step.schemas.keys()) if (!Object.hasOwn(object, name)) yield name;
  }
}
