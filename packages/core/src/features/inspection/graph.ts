import type { SchemaGraph, SchemaNode } from '../../kernel/schema/node';
import { type Root, resolveReference } from '../../kernel/schema/resolve';
import { withinStack } from '../../kernel/values/exceptions';
import { entryOf } from '../../kernel/values/maps';
import { parsePointer } from '../../kernel/values/pointer';
import {
  type Application,
  applicableBelow,
  applicationInPlace,
  applicationOf,
  withInPlace,
} from '../walking/applicable';

/** The registry is not public. It lets the toolkit plan the schema. */
export function inspectSchema({ node: root, registry }: Root): SchemaGraph & Pick<Root, 'registry'> {
  const known = new Map<SchemaNode, Application<SchemaNode>[]>();

  // Conditions and negations only test a value and do not describe it, so they are not followed.
  function applicationsOf(node: SchemaNode): Application<SchemaNode>[] {
    return entryOf(known, node, () => [
      ...node.children.map((child) => applicationOf(child, child.target, child)),
      ...node.references.map(({ text, keyword }) =>
        applicationInPlace(resolveReference(registry, text, node, keyword.name)),
      ),
    ]);
  }

  return {
    root,
    registry,
    resolve(reference, from = root) {
      const keyword = from.references.find(({ text }) => text === reference)?.keyword.name;
      return withinStack(() => resolveReference(registry, reference, from as SchemaNode, keyword));
    },
    applicableAt(location, from = root) {
      const path = typeof location === 'string' ? parsePointer(location) : location;
      let nodes = withInPlace([from as SchemaNode], applicationsOf);
      for (const key of path) nodes = applicableBelow(nodes, key, applicationsOf);
      return nodes;
    },
  };
}
