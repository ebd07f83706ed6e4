// The exports that a module has the engine work out.

import { type Code, js, list } from '../../generator/code';
import type { Unit } from '../../generator/unit';
import type { Program } from '../../kernel/engine/program';
import type { ModuleBindings } from './bindings';
import { SETS } from './files';
import type { Call } from './options';
import { plansReachedFrom } from './reached-plans';
import type * as restorable from './restorable';
import { PURE } from './scope';
import { messageFunctionsOf, StoredPlanWriter } from './stored-plans';

export const ENGINE = 'engine' as Code;

/** In the order of the full engine, where a later one wins. */
function featuresFor({ plainRoot, settings, run, isAsync }: Program, normalizes: boolean, compares: boolean): Code[] {
  const kinds = new Set([...plansReachedFrom([plainRoot])].flatMap(({ steps }) => steps.map(({ kind }) => kind)));
  const needed: Record<keyof typeof restorable, boolean> = {
    moduleAsynchronous: isAsync,
    moduleContent: kinds.has('decode'),
    moduleContextualKeywords: run.startPlaces !== undefined,
    moduleErrors: true,
    moduleExactNumbers: settings.exactNumbers === true,
    moduleJavascriptValues: settings.values === 'javascript' || compares || normalizes || kinds.has('call'),
    moduleModes: settings.mode !== undefined,
    moduleNormalizing: normalizes,
    moduleUnevaluated: kinds.has('unevaluated'),
  };
  return Object.entries(needed).flatMap(([name, isNeeded]) => (isNeeded ? js`${ENGINE}.${name as Code}` : []));
}

export class EngineCalls {
  /** The declarations that need the user's functions for messages. */
  readonly lacking: Code[] = [];
  private readonly plans: StoredPlanWriter;

  constructor(
    unit: Unit,
    private readonly bindings: ModuleBindings,
  ) {
    this.plans = new StoredPlanWriter(unit, bindings);
  }

  /** A call that restores its validator on first use. `is` is the module's verdict, and `compares` whether that compares values. */
  write(program: Program, call: Call, is: Code, compares: boolean): Code {
    const { scope } = this.bindings;
    const schema = scope.once(program, 'schema', () => js`()=>(${this.plans.write(program)})`);
    if (messageFunctionsOf(program.settings).length > 0) this.lacking.push(schema);
    const features = list(featuresFor(program, call.startsWith('normalize'), compares));
    const restore = this.plans.lacksAdvice
      ? js`${ENGINE}.restoreValidator(${schema}(),${SETS})`
      : js`${ENGINE}.restoreWithFeatures(${schema}(),${SETS},${features})`;
    const result = js`(validator??=${restore}).${call as Code}(data,options)`;
    const shortCut = call === 'validate' ? js`options?.context===undefined&&${is}(data)?{valid:true,errors:[]}:` : js``;
    return js`${PURE}(validator=>(data,options)=>${shortCut}${result})()`;
  }
}
