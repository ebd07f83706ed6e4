import type { Feature } from '../../kernel/engine/feature';
import type { Program } from '../../kernel/engine/program';
import type { ValidationIssue } from '../../kernel/values/issue';
import { inCall } from '../../kernel/values/run';
import { type Explainer, explainerOf } from '../errors/explainer';
import { MOST_SUGGESTIONS } from '../errors/shown';
import { RoutePass } from './route-pass';

/** What each pass starts from. The generated code never adds to it. */
const NO_ERRORS: ValidationIssue[] = [];

function fastErrorsOf(program: Program, { routes, secrets }: Explainer): Explainer['fastErrors'] {
  const { run, limits } = program;
  // The generated code hides no value, reads only JSON, and keeps no places for contextual keywords.
  if (secrets || run.wide || run.inheritedValue || run.startPlaces) return undefined;
  const root = new RoutePass(routes.root, run);
  // A longer list is cut, or has errors without suggestions.
  const tooMany = Math.min(MOST_SUGGESTIONS, limits.maxErrors);
  const findUpTo = (limit: number) => (data: unknown) =>
    root.generated !== undefined || root.warmUp() ? root.generated?.(data, 0, '', NO_ERRORS, limit) : undefined;
  const [findFirst, findAll] = [findUpTo(1), findUpTo(tooMany)];
  return (data, firstError) => {
    try {
      const errors = firstError ? inCall(program, data, findFirst) : inCall(program, data, findAll);
      return errors === NO_ERRORS || (!firstError && errors?.length === tooMany) ? undefined : errors;
    } catch {
      // The general pass decides which exceptions count.
      return undefined;
    }
  };
}

/** Together with `codegen`: a validator that often meets invalid data writes its error pass as JavaScript. */
export const fastErrors: Feature = {
  name: 'fastErrors',
  finishValidator(_, program) {
    const explainer = explainerOf(program);
    explainer.fastErrors = (data, firstError) => {
      if (!program.run.writer) return undefined;
      explainer.fastErrors = fastErrorsOf(program, explainer);
      return explainer.fastErrors?.(data, firstError);
    };
  },
};
