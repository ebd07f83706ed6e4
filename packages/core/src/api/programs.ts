import type { SchemaError } from '../base/exceptions';
import { Program } from '../evaluate/program';
import { type CallState, callStateOf, NO_CALL_STATE } from '../plan/call-state';
import { Linking, linkAlone } from '../plan/link';
import { expectSchema, Planner } from '../plan/planner';
import { secretMapOf } from '../plan/secrets';
import { Lowering } from '../rules/lowering';
import type { Settings } from '../schema/options';
import type { Registry } from '../schema/registry';
import type { Root } from '../schema/resolve';

/** The options of one `compile` that make no difference to its plans, or that pick the set of plans. */
const SHAREABLE = [
  'baseUri',
  'checkSchemas',
  'firstError',
  'onError',
  'messages',
  'mode',
  'codegen',
  'onWarning',
  'strict',
];

interface Shared {
  readonly planner: Planner;
  readonly lowering: Lowering;
}

/** Links the schemas of one registry. What is made of an added document serves every validator that reaches it. */
export class Programs {
  private readonly shared = new Map<string, Shared>();

  constructor(private readonly registry: Registry) {}

  /** `own` are the options that this schema has beyond those of the engine. */
  link(root: Root, settings: Settings, own: object = {}): [Program, Linking] {
    expectSchema(root.node, () => root.node.place());
    const canShare = Object.entries(own).every(([name, value]) => value === undefined || SHAREABLE.includes(name));
    const shared = canShare && !root.registry.shadows ? this.sharedFor(settings) : undefined;
    const linking = shared && this.linkOn(shared.planner, root, settings);
    // Which schema of a loop is blamed depends on where linking starts, so that is never taken over from another start.
    const isShareable = shared && linking && !linking.leadsIntoValue && linking.loops.size === 0;
    if (isShareable && commit(linking) === NO_CALL_STATE)
      return [programOf(linking, settings, shared.lowering), linking];
    const alone = linkAlone(root, settings);
    return [programOf(alone, settings), alone];
  }

  /** What keeps a schema from working, such as the documents that it lacks. */
  problemsOf(root: Root, settings: Settings): SchemaError[] {
    const linking = this.linkOn(this.sharedFor(settings).planner, root, settings);
    return (linking.leadsIntoValue || root.registry.shadows ? linkAlone(root, settings) : linking).problems;
  }

  private linkOn(shared: Planner, { node, registry }: Root, settings: Settings): Linking {
    const planner = registry === this.registry ? shared : new Planner(registry, settings, shared, node.document);
    shared.store.startCounting();
    return new Linking(planner, planner.planOf(node));
  }

  private sharedFor(settings: Settings): Shared {
    const key = `${settings.mode} ${settings.codegen}`;
    let shared = this.shared.get(key);
    if (!shared) {
      shared = { planner: new Planner(this.registry, settings), lowering: new Lowering(settings) };
      this.shared.set(key, shared);
    }
    return shared;
  }
}

/** It throws the first problem that linking found, and else gives what the schema's calls have to keep. */
function commit(linking: Linking): CallState {
  const { root, problems } = linking;
  if (problems[0]) throw problems[0];
  linking.commit();
  return root.planner.mayNeedCallState || root.planner.shared?.mayNeedCallState ? callStateOf(root) : NO_CALL_STATE;
}

/** Without a lowering, the linking is one that no other schema shares. */
export function programOf(
  linking: Linking,
  settings: Settings,
  lowering = new Lowering(settings, commit(linking)),
): Program {
  const { root } = linking;
  const { size, shared } = root.planner;
  const reachesShared = [...linking.targets].some(({ planner }) => planner === shared);
  return new Program(root, lowering, settings, size + (reachesShared ? (shared as Planner).size : 0), () =>
    secretMapOf(root),
  );
}
