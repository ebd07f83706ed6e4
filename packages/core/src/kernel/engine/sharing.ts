// What is made of an added document serves every validator of the engine that reaches it.

import { commit, type Linking, link, linkAlone } from '../plan/link';
import { Planner } from '../plan/planner';
import type { SchemaPlan } from '../plan/schema-plan';
import type { Reference, SchemaNode } from '../schema/node';
import type { Settings } from '../schema/options';
import type { Root } from '../schema/resolve';
import { entryOf } from '../values/maps';
import { resolveUri, splitFragment } from '../values/uri';
import type { EngineState } from './engine';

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

/** The planner of a schema that is given as a value, so that the engine keeps nothing of it. */
class ValuePlanner extends Planner {
  constructor(
    private readonly root: Root,
    settings: Settings,
    override readonly shared: Planner,
  ) {
    super(root.registry, settings, shared);
  }

  override planOf(node: SchemaNode, outer = this.outermost): SchemaPlan {
    const isShared = outer === this.outermost && node.document !== this.root.node.document;
    return isShared ? this.shared.planOf(node) : super.planOf(node, outer);
  }
}

/** Links a schema on top of the engine's plans, unless it needs plans of its own. */
export function linkShared(engine: EngineState, root: Root, settings: Settings): Linking | undefined {
  const { node, registry } = root;
  const isValue = registry !== engine.registry;
  // A schema that is given as a value may stand in for one that was added.
  if (isValue && [...registry.resources.keys()].some((uri) => engine.registry.resources.has(uri))) return undefined;
  const key = `${settings.mode} ${settings.codegen}`;
  const shared = entryOf(engine.planners, key, () => new Planner(engine.registry, settings));
  // A plan of the engine that refers to that value cannot serve it.
  let leadsIntoValue = false;
  function skips({ store, origin }: SchemaPlan, { text }: Reference): boolean {
    leadsIntoValue ||=
      store === shared && registry.own(resolveUri(splitFragment(text)[0], origin.baseUri)) !== undefined;
    return leadsIntoValue;
  }
  try {
    const linking = isValue ? link(new ValuePlanner(root, settings, shared), node, skips) : link(shared, node);
    return leadsIntoValue ? undefined : linking;
  } catch (error) {
    // It may be full of plans that no validator needs.
    engine.planners.delete(key);
    throw error;
  }
}

/** `own` are the options that this schema has beyond those of the engine. */
export function linkInEngine(engine: EngineState, root: Root, settings: Settings, own: object): Linking {
  const canShare = Object.entries(own).every(([name, value]) => value === undefined || SHAREABLE.includes(name));
  const linking = canShare ? linkShared(engine, root, settings) : undefined;
  // Which schema of a loop is blamed depends on where linking starts, so that is never taken over from another start.
  if (linking?.loops.size === 0) {
    commit(linking);
    if (!engine.hooks.needsOwnRun?.(linking.root)) return linking;
  }
  return linkAlone(root, settings);
}
