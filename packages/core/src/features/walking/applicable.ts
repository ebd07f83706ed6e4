import type { SubschemaTarget } from '../../kernel/schema/keyword';
import type { SchemaNode, Subschema } from '../../kernel/schema/node';
import { isIndex } from '../../kernel/values/members';
import type { Pattern } from '../../kernel/values/pattern';

/** How one schema applies another. `Node` is whatever stands for a schema. */
export interface Application<Node> {
  readonly target: SubschemaTarget;
  /** The name or position that it stands under in its keyword. */
  readonly key: string | undefined;
  /** For `'matchingMembers'`. */
  readonly pattern: Pattern | undefined;
  readonly node: Node;
}

export function applicationOf<Node>(child: SchemaNode, target: SubschemaTarget, node: Node): Application<Node> {
  const key = child.path[1];
  const isPattern = target === 'matchingMembers' && key !== undefined;
  return { target, key, pattern: isPattern ? child.resource.active.pattern(key) : undefined, node };
}

export function applicationInPlace<Node>(node: Node): Application<Node> {
  return { target: 'self', key: undefined, pattern: undefined, node };
}

type ApplicationsOf<Node> = (node: Node) => readonly Application<Node>[];

/** Some schemas, and all that they may apply to the same value. */
export function withInPlace<Node>(nodes: readonly Node[], applicationsOf: ApplicationsOf<Node>): Node[] {
  const all = new Set(nodes);
  for (const outer of all) for (const { target, node } of applicationsOf(outer)) if (target === 'self') all.add(node);
  return [...all];
}

/** The schemas that may apply to a member or an item of a value that has these schemas, whatever the data is. */
export function applicableBelow<Node>(
  nodes: readonly Node[],
  key: string | number,
  applicationsOf: ApplicationsOf<Node>,
): Node[] {
  const applications = nodes.flatMap((node) => applicableTo(applicationsOf(node), String(key)));
  return withInPlace(
    applications.map(({ node }) => node),
    applicationsOf,
  );
}

function applicableToMember<Node>(all: readonly Application<Node>[], name: string): Application<Node>[] {
  const members = all.filter(({ target, key, pattern }) =>
    pattern ? pattern.test(name) : target === 'namedMembers' && key === name,
  );
  return members.length > 0 ? members : all.filter(({ target }) => target === 'otherMembers');
}

/** The subschemas that a schema itself applies to the member of a name. */
export function subschemasOfMember(schema: Subschema, name: string): Subschema[] {
  const all = (schema as SchemaNode).children.map((child) => applicationOf(child, child.target, child));
  return applicableToMember(all, name).map(({ node }) => node);
}

/** A key of digits may be an index or a name, so it gets the subschemas of both. */
function applicableTo<Node>(all: readonly Application<Node>[], name: string): Application<Node>[] {
  const found = applicableToMember(all, name);
  if (!isIndex(name)) return found;
  const items = all.filter(({ target, key }) => target === 'items' && (key ?? name) === name);
  const isListed = items.some(({ key }) => key !== undefined);
  return [...found, ...items, ...all.filter(({ target }) => target === 'otherItems' && !isListed)];
}
