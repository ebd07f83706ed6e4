import type { Resource, SchemaNode } from '../schema/node';
import type { SchemaPlan } from './schema-plan';

/**
 * The dynamic anchors in force: for each name, the outermost schema that has it. A subschema is planned once for each
 * scope that it is reached in, so a dynamic reference is an ordinary one by the time that a back end sees it.
 */
export class Scope {
  readonly plans = new Map<SchemaNode, SchemaPlan>();
  private readonly entered = new Map<Resource, Scope>();

  constructor(readonly anchors: ReadonlyMap<string, SchemaNode> = new Map()) {}

  /** The scope inside a resource. */
  enter(resource: Resource): Scope {
    let scope = this.entered.get(resource);
    if (!scope) {
      const added = [...resource.dynamicAnchors].filter(([name]) => !this.anchors.has(name));
      scope = added.length === 0 ? this : new Scope(new Map([...this.anchors, ...added]));
      this.entered.set(resource, scope);
    }
    return scope;
  }
}
