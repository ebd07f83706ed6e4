import type { Program } from '../../kernel/engine/program';
import { LimitError } from '../../kernel/values/exceptions';

const LEAST_STEPS_PER_VALUE = 100;
/** A subschema may be applied a few times to one value, as in a branch that is tried and then walked. */
const STEPS_PER_SUBSCHEMA = 8;

function countValues(data: unknown): number {
  const containers = new Set([data]);
  let count = 1;
  for (const container of containers) {
    if (typeof container !== 'object' || container === null || ArrayBuffer.isView(container)) continue;
    for (const value of Object.values(container)) {
      count++;
      if (typeof value === 'object') containers.add(value);
    }
  }
  return count;
}

/**
 * Ends work that follows every path through a schema, where there are exponentially many. Beyond its base it allows
 * every subschema to be applied to every value, so it never ends work that is linear in the two.
 */
export class Budget {
  private isExtended = false;

  constructor(
    private readonly program: Program,
    private readonly data: unknown,
    private left = program.limits.maxSteps,
  ) {}

  /** Whether there was enough left. */
  trySpend(steps: number): boolean {
    this.left -= steps;
    if (this.left < 0 && !this.isExtended) {
      this.isExtended = true;
      this.left += Math.max(LEAST_STEPS_PER_VALUE, STEPS_PER_SUBSCHEMA * this.program.size) * countValues(this.data);
    }
    return this.left >= 0;
  }

  spend(steps: number): void {
    if (!this.trySpend(steps)) throw new LimitError('maxSteps', 'The schema applies too many subschemas to this data');
  }
}
