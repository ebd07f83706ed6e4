import type { Program } from '../../kernel/engine/program';
import type { EngineOptions, ValidateOptions } from '../../kernel/schema/options';
import { optionsIn } from '../../kernel/values/option-values';
import type { Run } from '../../kernel/values/run';
import { tell, warningAt } from './tell';

/** The options of `compile` by which more is checked. */
const CHECKING_MORE: ReadonlySet<string> = /* @__PURE__ */ new Set<keyof EngineOptions>([
  'mode',
  'strict',
  'checkSchemas',
  'assertFormats',
  'assertContent',
  'formats',
  'keywords',
  'vocabularies',
  'defaultDialect',
  'refSiblings',
  'discriminator',
  'exactNumbers',
  'values',
]);

/** The values of those that are in force anyway. */
const USUAL = ['json', 'hint'];

/** Looks over the options of a call, and says whether it has said all there is. A program may have one under `'call options'`. */
export type OptionCheck = (call: string, options: object) => boolean;

/** Says which options of `compile` a call was given in vain. */
export function checkCallOptions({ settings, parts, root }: Program, call: string, options: unknown): void {
  if (typeof options !== 'object' || options === null) return;
  if ((parts.get('call options') as OptionCheck | undefined)?.(call, options)) return;
  for (const name in options) {
    if (!CHECKING_MORE.has(name) || !Object.hasOwn(options, name)) continue;
    const [given, standing] = [Reflect.get(options, name), Reflect.get(settings, name)];
    // One object often serves both `compile` and its calls.
    const isInForce = typeof given === 'object' ? standing !== undefined : given === standing || USUAL.includes(given);
    const said = `said ${name}`;
    if (!given || isInForce || parts.has(said)) continue;
    const message = `The option "${name}" has no effect on ${call}(); give it to compile(schema, options)`;
    tell(settings, warningAt(root.origin.place(), 'unknown-option', message, true));
    parts.set(said, true);
  }
}

/** Does some work whose keywords get a `context`. */
export function inContext<Result>(run: Run, context: unknown, work: () => Result): Result {
  const outer = run.context;
  run.context = context;
  try {
    return work();
  } finally {
    run.context = outer;
  }
}

/** A call of a validator that is sure to get options, has them looked over, and passes on their `context`. */
export function withCallOptions<Options extends ValidateOptions, Result>(
  program: Program,
  name: string,
  call: (data: unknown, options: Options) => Result,
): (data: unknown, options?: Options) => Result {
  let lastChecked: object | undefined;
  return (data, given) => {
    const options = optionsIn(given) as Options;
    if (options !== lastChecked) checkCallOptions(program, name, options);
    const { context } = options;
    if (context !== undefined) return inContext(program.run, context, () => call(data, options));
    lastChecked = options;
    return call(data, options);
  };
}
