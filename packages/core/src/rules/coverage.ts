import { ARRAY, OBJECT } from '../base/json';
import type { Pattern } from '../base/pattern';
import { mergedSteps } from '../plan/closure';
import type { Plan, PlannedStep } from '../plan/plan';
import { remember } from '../plan/store';
import type { Coverage } from '../runtime/coverage';
import type { CoverageParts } from '../steps/parts';
import type { Lowering } from './lowering';
import type { RuleRef } from './rule';

/** Works out from steps, as far as no data is needed, which members or items they evaluate. */
export class CoverageBuilder implements CoverageParts {
  private readonly coverage: Coverage<RuleRef> = {
    everything: false,
    names: new Set(),
    patterns: [],
    leading: 0,
    matching: [],
    branches: [],
  };

  constructor(
    private readonly lowering: Lowering,
    readonly of: 'members' | 'items',
  ) {}

  build(steps: readonly PlannedStep[]): Coverage<RuleRef> {
    const type = this.of === 'members' ? OBJECT : ARRAY;
    for (const step of steps) if (step.on & type) step.meaning.cover?.(step, this);
    return this.coverage;
  }

  addEverything(): void {
    this.coverage.everything = true;
  }

  addNames(names: Iterable<string>): void {
    for (const name of names) this.coverage.names.add(name);
  }

  addPattern(pattern: Pattern): void {
    this.coverage.patterns.push(pattern);
  }

  addLeading(count: number): void {
    this.coverage.leading = Math.max(this.coverage.leading, count);
  }

  addMatching(schema: Plan): void {
    this.coverage.matching.push(this.lowering.refTo(schema));
  }

  addIf(when: Plan | string, is: boolean, schema: Plan): void {
    const { lowering, of } = this;
    const coverage = remember(`coverage of ${of}`, [schema], () =>
      new CoverageBuilder(lowering, of).build(mergedSteps([schema])),
    );
    if (!isEmpty(coverage))
      this.coverage.branches.push({ when: typeof when === 'string' ? when : lowering.refTo(when), is, coverage });
  }
}

function isEmpty({ everything, names, patterns, leading, matching, branches }: Coverage<RuleRef>): boolean {
  return !everything && names.size + patterns.length + leading + matching.length + branches.length === 0;
}
