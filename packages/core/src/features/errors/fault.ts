import type { Key } from '../../kernel/schema/steps';
import type { ValidationIssue } from '../../kernel/values/issue';
import type { Site } from './site';
import type { Template } from './template';
import type { Visit } from './visit';

/** A template, filled with what a visit has found. Errors are ranked and merged in this form, so that wording never decides. */
export class Fault {
  readonly code: string;
  readonly expected: unknown;
  instanceLocation: string;
  causes: Fault[] | undefined = undefined;
  /** For a choice in which no branch is likelier than another: the faults of each. */
  alternatives: readonly (readonly Fault[])[] | undefined = undefined;
  /** The error that was made of it. One fault can be among the causes of several. */
  issue: ValidationIssue | undefined = undefined;

  constructor(
    readonly at: Site,
    readonly visit: Visit,
    readonly template: Template,
    readonly actual?: unknown,
  ) {
    this.code = template.code;
    this.expected = template.expected;
    this.instanceLocation = visit.instanceLocation;
  }
}

/** The value at `depth` is only asked about one member. */
export interface Focus {
  readonly depth: number;
  readonly key: Key;
  readonly value: unknown;
}

/** Where the faults of some visits go. */
export class FaultList {
  faults: Fault[] = [];
  isFull = false;
  /** The junctions that were already visited at each location. */
  seen: Set<string> | undefined = undefined;

  constructor(
    readonly limit: number,
    readonly focus?: Focus,
  ) {}

  add(fault: Fault): Fault {
    // Most lists get one fault, and `push` would make room for seventeen.
    if (this.faults.length === 0) this.faults = [fault];
    else this.faults.push(fault);
    this.isFull = this.faults.length >= this.limit;
    return fault;
  }
}
