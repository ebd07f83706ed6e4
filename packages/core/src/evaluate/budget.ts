import { LimitError } from '../exceptions';

const STEPS_PER_VALUE = 100;

function countValues(data: unknown): number {
  const containers = new Set([data]);
  let count = 1;
  for (const container of containers) {
    if (typeof container !== 'object' || container === null) continue;
    for (const value of Object.values(container)) {
      count++;
      if (typeof value === 'object') containers.add(value);
    }
  }
  return count;
}

/** Ends work that has to follow every path through a schema, when there are far more paths than the data explains. */
export class Budget {
  private left: number;
  private isExtended = false;

  constructor(
    maxSteps: number,
    private readonly data: unknown,
  ) {
    this.left = maxSteps;
  }

  spend(steps = 1): void {
    this.left -= steps;
    if (this.left >= 0) return;
    if (this.isExtended) throw new LimitError('maxSteps', 'The schema applies too many subschemas to this data');
    this.isExtended = true;
    this.left += STEPS_PER_VALUE * countValues(this.data);
  }
}
