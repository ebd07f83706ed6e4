import { Warming } from '../../generator/warming';
import type { Key } from '../../kernel/schema/steps';
import type { ValidationIssue } from '../../kernel/values/issue';
import type { Run } from '../../kernel/values/run';
import type { Route } from '../errors/route';
import { writePass } from './generate';

/** Recursive schemas have no end of routes. Those beyond these bounds stay with the general pass. */
const MOST_WRITTEN = 500;
const MOST_NESTED = 30;

/**
 * Gives `errors` with those of a value added, up to `limit`. Undefined if one of them needs ranking or merging, or words
 * about a subschema. `container` and `key` say where the value is a part.
 */
export type GeneratedPass = (
  value: unknown,
  depth: number,
  instanceLocation: string,
  errors: ValidationIssue[],
  limit: number,
  container?: object,
  key?: Key,
) => ValidationIssue[] | undefined;

/** The error pass for one route, which is written once values have often failed there. */
export class RoutePass extends Warming<GeneratedPass> {
  constructor(
    readonly route: Route,
    private readonly run: Run,
    private readonly nesting = 0,
    private readonly written = { count: 0 },
  ) {
    super();
  }

  /** The pass for a part of the value. */
  below(route: Route): RoutePass {
    return new RoutePass(route, this.run, this.nesting + 1, this.written);
  }

  /** Counts a use, and says whether there is code now. */
  warmUp(): boolean {
    if (this.nesting > MOST_NESTED || this.written.count >= MOST_WRITTEN) return false;
    this.warm(this.run, writePass, undefined);
    if (this.generated !== undefined) this.written.count++;
    return this.generated !== undefined;
  }
}
