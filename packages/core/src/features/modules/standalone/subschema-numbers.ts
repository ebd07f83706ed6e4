import { type Code, js } from '../../../generator/code';
import type { Plan } from '../../../kernel/plan/plan';
import type { PlannedStep } from '../../../kernel/plan/planned-steps';
import { indexOver } from '../../../kernel/values/equality';
import { LimitError } from '../../../kernel/values/exceptions';
import { createRun } from '../../../kernel/values/run';
import { MOST_LEVELS_COMPARED, subschemaTexts } from '../../errors/duplicates';
import { hasOwnFaults } from '../../errors/finders';

/** Errors are merged if their subschemas are equal. A module has a number for each text in the place of that text. */
export class SubschemaNumbers {
  private readonly numbers = new Map<PlannedStep, number>();

  constructor(plans: ReadonlySet<Plan>) {
    const all = [...plans].flatMap(({ steps }) => steps);
    const steps = all.filter((step) => hasOwnFaults(step) || step.kind === 'memberNames');
    const texts = steps.map(subschemaTexts);
    const { wide, exotic } = [...plans][0]?.store.run ?? {};
    const find = indexOver(texts, Object.assign(createRun(MOST_LEVELS_COMPARED), { wide, exotic }));
    for (const [position, step] of steps.entries()) {
      if (texts[position]?.length === 0) continue;
      let earlier = -1;
      try {
        earlier = find(texts[position], 0, position);
      } catch (error) {
        // Texts that are too deep to compare count as different.
        if (!(error instanceof LimitError)) throw error;
      }
      this.numbers.set(
        step,
        (earlier < 0 ? undefined : this.numbers.get(steps[earlier] as PlannedStep)) ?? this.numbers.size,
      );
    }
  }

  /** Undefined for a step without subschemas. */
  codeFor(step: PlannedStep): Code | undefined {
    return this.numbers.has(step) ? js`${this.numbers.get(step) as number}` : undefined;
  }
}
