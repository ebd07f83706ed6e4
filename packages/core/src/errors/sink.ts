import type { ValidationIssue } from './issue';
import type { Suspects } from './suspects';

/** Where the errors of some visits go. */
export class Sink {
  readonly errors: ValidationIssue[] = [];
  /** The junctions that were already visited at each location. */
  seen: Set<string> | undefined = undefined;

  constructor(
    readonly limit: number,
    /** With this, the value at `depth` is only asked about these members. */
    readonly focus?: Suspects & { readonly depth: number },
  ) {}
}
