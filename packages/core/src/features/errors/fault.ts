import type { ValidationIssue } from '../../kernel/values/issue';
import type { Part } from './failing-parts';
import type { Site } from './site';
import type { Template } from './template';
import type { Visit } from './visit';

/** A template, filled with what a visit has found. Errors are ranked and merged in this form, so that wording never decides. */
export interface Fault {
  readonly at: Site;
  readonly visit: Visit;
  readonly template: Template;
  readonly code: string;
  readonly expected: unknown;
  readonly actual: unknown;
  instanceLocation: string;
  causes: Fault[] | undefined;
  /** For a choice in which no branch is likelier than another: the faults of each. */
  alternatives: readonly (readonly Fault[])[] | undefined;
  /** Set for a member that the branch which was meant does not allow, though another may. */
  isOfMeantBranch: boolean;
  /** The error that was made of it. One fault can be among the causes of several. */
  issue: ValidationIssue | undefined;
}

export function faultAt(at: Site, visit: Visit, template: Template, actual?: unknown): Fault {
  return {
    at,
    visit,
    template,
    code: template.code,
    expected: template.expected,
    actual,
    instanceLocation: visit.instanceLocation,
    causes: undefined,
    alternatives: undefined,
    isOfMeantBranch: false,
    issue: undefined,
  };
}

/** The value at `depth` is only asked about one member. */
export interface Focus extends Part {
  readonly depth: number;
}

/** Where the faults of some visits go. */
export interface FaultList {
  faults: Fault[];
  readonly limit: number;
  isFull: boolean;
  readonly focus: Focus | undefined;
  /** The junctions that were already visited at each location. */
  seen: Set<string> | undefined;
}

export function faultList(limit: number, focus?: Focus): FaultList {
  return { faults: [], limit, isFull: false, focus, seen: undefined };
}

export function addFault(list: FaultList, fault: Fault): Fault {
  // Most lists get one fault, and `push` would make room for seventeen.
  if (list.faults.length === 0) list.faults = [fault];
  else list.faults.push(fault);
  list.isFull = list.faults.length >= list.limit;
  return fault;
}
