import type { AnnotationFunction, AnnotationWalk } from './annotation-walk';
import type { FailureSearch } from './failure';
import type { Normalization } from './normalization';
import type { NormalizeJob, PartsNormalizer } from './normalize-job';
import type { Rule } from './rule';

/** Writes the lowered jobs other than the verdict as JavaScript, one walk over an object or array at a time. */
export interface JobWriter {
  /** How often a walk is interpreted before it is written. */
  readonly usesUntilHot: number;
  failureSearch(rule: Rule): FailureSearch;
  annotationWalk(walk: AnnotationWalk): AnnotationFunction;
  normalization(normalization: Normalization, job: NormalizeJob): PartsNormalizer;
}

/** A walk that is interpreted at first, and replaced by generated code once it is used often in a hot validator. */
export class Warming<Walk> {
  generated: Walk | undefined = undefined;
  private uses = 0;

  /** Counts a use, and tells whether the time has come to write the walk. */
  isDue(writer: JobWriter | undefined): writer is JobWriter {
    return writer !== undefined && this.uses++ === writer.usesUntilHot;
  }

  install(write: () => Walk): void {
    try {
      this.generated = write();
    } catch {
      // Generated code is only a way to be faster. Where it is too big, or the stack too full, the evaluator goes on.
    }
  }
}
