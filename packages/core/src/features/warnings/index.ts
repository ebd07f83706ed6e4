import type { Feature } from '../../kernel/engine/feature';
import { sourceOf } from '../../kernel/engine/program';
import type { KernelValidator } from '../../kernel/engine/validator';
import type { Settings } from '../../kernel/schema/options';
import type { Root } from '../../kernel/schema/resolve';
import { optionsIn } from '../../kernel/values/option-values';
import { valueAt } from '../../kernel/values/pointer';
import type { SchemaWarning } from '../../kernel/values/warning';
import { OPTIONS_OF, unknownOptions } from './option-warnings';
import { announce, warningsOfSchema, warnOfIgnoredDraft } from './warnings';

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

type Call = (data: unknown, options?: object) => unknown;

/** Has the calls that take options of their own look those over. */
function checkCallOptions(validator: KernelValidator, { node }: Root, settings: Settings): void {
  let lastChecked: object | undefined;
  for (const name of ['annotate', 'normalize', 'normalizeAsync']) {
    const call = valueAt(validator, [name]) as Call | undefined;
    if (!call) continue;
    const checked: Call = (data, given) => {
      const options = optionsIn(given);
      if (options !== lastChecked)
        announce(
          unknownOptions(options, name === 'annotate' ? OPTIONS_OF.annotate : OPTIONS_OF.normalize, node),
          settings,
        );
      lastChecked = options;
      return call(data, options);
    };
    const rejecting: Call = async (data, options) => checked(data, options);
    Reflect.set(validator, name, name === 'normalizeAsync' ? rejecting : checked);
  }
}

/** `validator.warnings`, and the options `strict`, `onWarning` and `defaultDialect: 'auto'`. */
export const warnings: Feature<keyof WarningCalls> = {
  name: 'warnings',
  finishValidator(validator, { linking, settings }) {
    let known: readonly SchemaWarning[] | undefined;
    function value(): readonly SchemaWarning[] {
      known ??= linking ? warningsOfSchema(sourceOf(linking), settings) : [];
      return known;
    }
    Object.defineProperties(validator, { [FIND_WARNINGS]: { value }, warnings: WARNINGS });
    if (!linking) return;
    if (settings.strict || settings.onWarning) {
      announce(value(), settings);
      checkCallOptions(validator, sourceOf(linking), settings);
    } else if (settings.onWarning !== false) {
      warnOfIgnoredDraft(linking, settings);
    }
  },
};
