import type { PlannedStep } from '../../kernel/plan/planned-steps';
import type { Key } from '../../kernel/schema/steps';
import type { ValidationIssue } from '../../kernel/values/issue';
import { type Path, toPointer } from '../../kernel/values/pointer';
import type { Run } from '../../kernel/values/run';
import { possibleSteps } from '../walking/possible';
import type { Failure } from './failure';
import type { RouteStep } from './route';
import type { Visit } from './visit';

/** An error before it has its words. Errors are ranked and merged in this form, so that wording never decides. */
export class PlacedFault {
  instanceLocation: string;
  /** Whether `actual` tells something of the value, and so has to be kept back if that is a secret. */
  showsValue = false;
  /** The fields that its code has beyond `expected` and `actual`. */
  details: object | undefined = undefined;
  /** The names or values among which to look for the one that was meant. */
  candidates: Iterable<unknown> | undefined = undefined;
  /** The message that a user's keyword gave. */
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
export class Reporter {
  private at!: RouteStep;
  private visit!: Visit;
  private list!: FaultList;

  constructor(readonly run: Run) {}

  /** Adds what a step itself finds wrong with a value of a type that it is `on`. */
  explain(at: RouteStep, visit: Visit, list: FaultList): void {
    this.at = at;
    this.visit = visit;
    this.list = list;
    at.explain?.(at.step, visit.value as never, this);
  }

  get depth(): number {
    return this.visit.depth;
  }

  /** The key of the value, if the step's schema is applied to it as a member or an item. */
  get key(): Key | undefined {
    const { route, key } = this.visit;
    return this.at.route === route && route.via?.kind !== 'memberNames' ? key : undefined;
  }

  get isFull(): boolean {
    return this.list.isFull;
  }

  /** Here `actual` must say nothing of the value. */
  add(code: string, expected?: unknown, actual?: unknown): PlacedFault {
    const fault = new PlacedFault(this.at, this.visit, code, expected, actual);
    this.list.faults.push(fault);
    return fault;
  }

  /** Here `actual` is the value, or a measure of it. `path` leads from the value to the part that is at fault. */
  addShowing(code: string, expected: unknown, actual: unknown, path?: Path): PlacedFault {
    const fault = this.add(code, expected, actual);
    fault.showsValue = true;
    if (path) fault.instanceLocation += toPointer(path);
    return fault;
  }

  /** The names that the object around the value could have had in its place; undefined if the schema names the value. */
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
