// A subschema is planned once for each scope that it is reached in, so a dynamic reference is an ordinary one by the time
// that a back end sees it.

import type { Feature } from '../../kernel/engine/feature';
import type { Scope } from '../../kernel/plan/planner';
import type { Resource, SchemaNode } from '../../kernel/schema/node';
import { entryOf } from '../../kernel/values/maps';
import { splitFragment } from '../../kernel/values/uri';

/** A new scope counts as this many subschemas, since there can be exponentially many. */
const COST_OF_SCOPE = 30;

interface DynamicScope extends Scope {
  /** For each name, the outermost schema that has it as a dynamic anchor. */
  readonly anchors: ReadonlyMap<string, SchemaNode>;
  readonly entered: Map<Resource, Scope>;
}

function asDynamic(scope: object, anchors = new Map<string, SchemaNode>()): DynamicScope {
  return (
    Object.hasOwn(scope, 'anchors') ? scope : Object.assign(scope, { anchors, entered: new Map() })
  ) as DynamicScope;
}

/** Keywords that refer to dynamic anchors. A dialect that has such brings this. */
export const dynamicReferences: Feature = {
  name: 'dynamicReferences',
  enterScope(scope, resource, { run }) {
    const outer = asDynamic(scope);
    return entryOf(outer.entered, resource, () => {
      const anchors = new Map([...resource.dynamicAnchors, ...outer.anchors]);
      if (anchors.size === outer.anchors.size) return outer;
      run.account.subschemas += COST_OF_SCOPE;
      return asDynamic(new Map(), anchors);
    });
  },
  followInScope(scope, { text, keyword: { refers } }, resolve) {
    if (refers === 'static') return undefined;
    const { anchors } = asDynamic(scope);
    if (refers === 'dynamicName') return anchors.get(text.slice(1));
    const [target, [, name]] = [resolve(), splitFragment(text)];
    return target.resource.dynamicAnchors.get(name) === target ? anchors.get(name) : undefined;
  },
};
