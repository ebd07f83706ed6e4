import { withinStack } from '../base/exceptions';
import { type Path, parsePointer } from '../base/pointer';
import { type Application, applicableAlong, applicationOf, inPlace } from './applicable';
import type { SchemaNode, Subschema } from './node';
import { type Root, resolveReference } from './resolve';

export interface SchemaGraph {
  readonly root: Subschema;
  /** What a reference leads to, without regard to dynamic scope. It throws a `SchemaError` if that is nothing. */
  resolve(reference: string, from?: Subschema): Subschema;
  /** The subschemas that may apply at a location in the data, whatever the data is. */
  applicableAt(instanceLocation: string | Path, from?: Subschema): Subschema[];
}

export function inspectSchema({ node: root, registry }: Root): SchemaGraph {
  const known = new Map<SchemaNode, Application<SchemaNode>[]>();

  // Conditions and negations only test a value and do not describe it, so `applicableAlong` leaves them out.
  function applicationsOf(node: SchemaNode): Application<SchemaNode>[] {
    let applications = known.get(node);
    if (!applications) {
      const referenced = node.references.map(({ text, keyword }) =>
        resolveReference(registry, text, node, keyword.name),
      );
      applications = [
        ...node.children.map((child) => applicationOf(child, child.target, child)),
        ...referenced.map(inPlace),
      ];
      known.set(node, applications);
    }
    return applications;
  }

  return {
    root,
    resolve(reference, from = root) {
      const keyword = from.references.find(({ text }) => text === reference)?.keyword.name;
      return withinStack(() => resolveReference(registry, reference, from as SchemaNode, keyword));
    },
    applicableAt(location, from = root) {
      const path = typeof location === 'string' ? parsePointer(location) : location;
      return applicableAlong(from as SchemaNode, path, applicationsOf).at(-1) ?? [];
    },
  };
}
