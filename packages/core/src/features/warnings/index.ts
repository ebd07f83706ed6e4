import type { Feature } from '../../kernel/engine/feature';
import { sourceOf } from '../../kernel/engine/program';
import type { Settings } from '../../kernel/schema/options';
import type { Root } from '../../kernel/schema/resolve';
import { valueAt } from '../../kernel/values/pointer';
import type { SchemaWarning } from '../../kernel/values/warning';
import type { OptionCheck } from '../walking/call-options';
import { announce } from '../walking/tell';
import { OPTIONS_OF, unknownOptions } from './option-warnings';
import { warningsOfSchema, warnOfIgnoredDraft, warnOfIgnoredMarks } from './warnings';

export interface WarningCalls {
  /** What is allowed in the schema and the options, but seldom meant. They are looked for when this is first read. */
  readonly warnings: readonly SchemaWarning[];
}

const FIND_WARNINGS = /* @__PURE__ */ Symbol('findWarnings');

/** One getter for all validators, so that they keep one shape in V8. */
const WARNINGS = {
  get(this: { [FIND_WARNINGS](): readonly SchemaWarning[] }) {
    return this[FIND_WARNINGS]();
  },
};

/** Has the calls that take options of their own look over all of those. */
function optionCheckFor({ node }: Root, settings: Settings): OptionCheck {
  return (call, options) => {
    const known = valueAt(OPTIONS_OF, [call.replace('Async', '')]) as string[] | undefined;
    if (known) announce(unknownOptions(options, known, node), settings);
    return known !== undefined;
  };
}

/** `validator.warnings`, and the options `strict`, `onWarning` and `defaultDialect: 'auto'`. */
export const warnings: Feature<keyof WarningCalls> = {
  name: 'warnings',
  finishValidator(validator, { linking, settings, parts }) {
    let known: readonly SchemaWarning[] | undefined;
    function value(): readonly SchemaWarning[] {
      known ??= linking ? warningsOfSchema(sourceOf(linking), settings) : [];
      return known;
    }
    Object.defineProperties(validator, { [FIND_WARNINGS]: { value }, warnings: WARNINGS });
    if (!linking) return;
    if (settings.strict || settings.onWarning) {
      announce(value(), settings);
      parts.set('call options', optionCheckFor(sourceOf(linking), settings));
    } else if (settings.onWarning !== false) {
      warnOfIgnoredDraft(linking, settings);
      if (settings.mode) warnOfIgnoredMarks(linking, settings);
    }
  },
};
