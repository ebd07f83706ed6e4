// For a dialect's `afterRead`. The engine itself does not call it, so only such a dialect ships it.

import type { Scan } from '../kernel/schema/dialect';
import type { SchemaNode, Subschema } from '../kernel/schema/node';
import type { Registry } from '../kernel/schema/registry';
import { declaredId } from '../kernel/schema/scanner';
import { SchemaError } from '../kernel/values/exceptions';
import { valueAt } from '../kernel/values/pointer';

/**
 * Has a subschema that is not read yet heed its `$schema` although it has no URI of its own. It stays in the resource
 * around it, with the same base, anchors and locations.
 */
export function adoptDeclaredDialect(subschema: Subschema, scan: Scan): void {
  const node = subschema as SchemaNode;
  const { schema, resource } = node;
  const declared = valueAt(schema, ['$schema']);
  if (declared === undefined) return;
  const id = declaredId(schema, resource.active);
  const isHidden = resource.active.hiders.some(({ name }) => valueAt(schema, [name]) !== undefined);
  // The scanner makes a resource of it, in its own dialect.
  if (id && id[0] !== '#' && !isHidden) return;
  try {
    node.resource = { ...resource, active: (scan as Registry).dialectOf(declared, schema, node.place('$schema')) };
  } catch (error) {
    if (!(error instanceof SchemaError)) throw error;
    // Beside any identifier the scanner reports it.
    if (id === undefined) Object.assign(node, { problems: [error], needsLink: true });
  }
}
