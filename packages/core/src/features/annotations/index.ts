import type { Feature } from '../../kernel/engine/feature';
import type { ValidateOptions } from '../../kernel/schema/options';
import type { ValidationResult } from '../../kernel/values/issue';
import { errors } from '../errors';
import { explainerOf } from '../errors/explainer';
import { VALID } from '../errors/issue';
import { withCallOptions } from '../walking/call-options';
import { type Annotations, NO_ANNOTATIONS } from './annotations';
import { type AnnotationOptions, Annotators } from './annotator';

export interface AnnotateResult extends ValidationResult {
  readonly annotations: Annotations;
}

export interface AnnotationCalls {
  annotate(data: unknown, options?: AnnotationOptions & ValidateOptions): AnnotateResult;
}

/** `annotate`. */
export const annotations: Feature<keyof AnnotationCalls> = {
  name: 'annotations',
  includes: errors,
  validatorCalls(program): AnnotationCalls {
    const annotators = new Annotators(program);
    return {
      annotate: withCallOptions(program, 'annotate', (data, options: AnnotationOptions & ValidateOptions) => {
        const annotator = annotators.for(options.only);
        const defaultAsExample = !!options.defaultAsExample;
        if (program.verdict(data))
          return { valid: true, errors: VALID.errors, annotations: annotator.collect(data, true, defaultAsExample) };
        const annotations = options.partial ? annotator.collect(data, false, defaultAsExample) : NO_ANNOTATIONS;
        const { errors, truncated } = explainerOf(program).errorsOf(data, options);
        return truncated ? { valid: false, errors, truncated, annotations } : { valid: false, errors, annotations };
      }),
    };
  },
};
