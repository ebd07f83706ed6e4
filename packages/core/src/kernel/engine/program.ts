import { commit, type Linking } from '../plan/link';
import type { Plan } from '../plan/plan';
import type { Planner } from '../plan/planner';
import { passes } from '../rules/evaluator';
import { refTo } from '../rules/lowering';
import type { Settings } from '../schema/options';
import type { Root } from '../schema/resolve';
import type { Limits } from '../values/limits';
import { type Account, inCall, type Run } from '../values/run';
import type { FeatureSet } from './feature';

/** One linked schema. */
export interface Program {
  /** The plan that calls start from, and the same before any feature has rewritten it. */
  root: Plan;
  readonly plainRoot: Plan;
  /** The schema as the registry sees it, which a validator of an emitted module lacks. */
  readonly linking: Linking | undefined;
  readonly settings: Settings;
  readonly limits: Limits;
  readonly run: Run;
  readonly account: Account;
  /** The number of subschemas that it may reach. */
  readonly size: number;
  /** The evaluator's, until another back end takes over. */
  verdict(data: unknown): boolean;
  /** Whether verdicts still count towards a faster back end. */
  isWarmingUp: boolean;
  isAsync: boolean;
  /** What features share for this schema, each under a key of its own. */
  readonly parts: Map<string, unknown>;
}

export function createProgram(root: Plan, settings: Settings, size: number, linking?: Linking): Program {
  const { run, limits, totals, hooks } = root.store;
  const evaluate = (data: unknown) => passes(rule, data, 0, run);
  const program: Program = {
    root,
    plainRoot: root,
    linking,
    settings,
    limits,
    run,
    account: linking?.account ?? { subschemas: 0 },
    size,
    verdict: (data) => inCall(program, data, evaluate),
    isWarmingUp: false,
    isAsync: false,
    parts: new Map(),
  };
  totals.mergesLeft = Math.max(totals.mergesLeft, 20_000 + 16 * size);
  inCall(program, undefined, () => {
    for (const feature of (hooks as FeatureSet).features) feature.prepareProgram?.(program);
  });
  const rule = refTo(program.root);
  return program;
}

/** It throws the first problem that linking has found. */
export function programOf(linking: Linking, settings: Settings): Program {
  commit(linking);
  const { root, targets } = linking;
  const { size, shared } = root.store;
  const reachesShared = [...targets].some(({ store }) => store === shared);
  return createProgram(root, settings, size + (reachesShared ? (shared as Planner).size : 0), linking);
}

/** The schema of a linking, and the registry in which its references are resolved. */
export function sourceOf({ root }: Linking): Root {
  return { node: root.origin, registry: root.store.registry };
}
