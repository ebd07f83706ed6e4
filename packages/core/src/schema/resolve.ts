import { SchemaError, type SchemaPlace } from '../base/exceptions';
import type { Schema } from '../base/json';
import { parsePointer, pointerStep, valueAt } from '../base/pointer';
import { documentUri, resolveUri, splitFragment } from '../base/uri';
import type { Resource, SchemaNode } from './node';
import type { Registry } from './registry';
import { Scanner } from './scanner';

/** What a reference leads to, from a keyword of a schema or from a bare base URI. It throws if that is nothing. */
export function resolveReference(
  registry: Registry,
  reference: string,
  from: SchemaNode | string,
  keyword?: string,
): SchemaNode {
  const origin = typeof from === 'string' ? undefined : from;
  const [address, fragment] = splitFragment(reference);
  const uri = resolveUri(address, origin ? origin.baseUri : (from as string));
  const resource = uri === origin?.baseUri ? origin.resource : registry.find(uri, origin?.place(keyword));
  const target = resource && findFragment(registry, resource, fragment);
  if (target) return target;
  const cure = origin && adviceOnIgnoredId(origin);
  throw unresolved(reference, uri, fragment, resource, origin?.place(keyword), cure);
}

/** A schema to start from, and the registry in which its references are to be resolved. */
export interface Root {
  readonly node: SchemaNode;
  readonly registry: Registry;
}

/** The schema that a caller names or gives. */
export function findRoot(registry: Registry, schemaOrUri: Schema | string, baseUri = ''): Root {
  const base = documentUri(baseUri);
  if (typeof schemaOrUri === 'string') return { node: resolveReference(registry, schemaOrUri, base), registry };
  const layer = registry.layer();
  const { root, uri } = layer.register(schemaOrUri, base);
  // The very object that was added needs no second set of plans.
  const added = registry.registered(uri)?.document;
  const isAdded = added?.root.schema === schemaOrUri && added.uri === uri;
  return isAdded ? { node: added.root, registry } : { node: root, registry: layer };
}

/** A reference is often written against the identifier that stands beside it, or beside a reference further out. */
function adviceOnIgnoredId(origin: SchemaNode): string | undefined {
  for (let node: SchemaNode | undefined = origin; node; node = node.parent) {
    const { hiddenBy, schema, resource }: SchemaNode = node;
    const id = hiddenBy && resource.active.identifiers.find(({ name }) => valueAt(schema, [name]) !== undefined);
    if (id && resource.root !== node)
      return `. "${id.name}" is ignored beside "${hiddenBy.name}" in ${node.dialect.name}: wrap the reference in an allOf, or write the whole URI`;
  }
  return undefined;
}

function unresolved(
  reference: string,
  uri: string,
  fragment: string,
  found?: Resource,
  place?: SchemaPlace,
  cure = '',
) {
  const name = uri || 'the schema';
  let why = `${name} has nothing at ${fragment}`;
  if (!found) why = `no schema is known as ${uri || 'that'}`;
  else if (found.fragments.has(fragment)) why = `${name} has two different schemas with the anchor "${fragment}"`;
  else if (fragment[0] !== '/') why = `${name} has no anchor "${fragment}"`;
  const missing = found ? undefined : { uri, reference };
  return new SchemaError('unresolved-reference', `Cannot resolve "${reference}": ${why}${cure}`, { place, missing });
}

function findFragment(registry: Registry, resource: Resource, fragment: string): SchemaNode | null | undefined {
  if (fragment === '') return resource.root;
  const known = resource.fragments.get(fragment);
  if (known || fragment[0] !== '/') return known;
  const node = followPointer(registry, resource.root, parsePointer(fragment));
  if (node) resource.fragments.set(fragment, node);
  return node;
}

function followPointer(registry: Registry, start: SchemaNode, tokens: string[]): SchemaNode | undefined {
  let node = start;
  for (let used = 0; used < tokens.length; ) {
    const child = nextChild(node, tokens, used) ?? scanUndeclared(registry, node, tokens.slice(used));
    if (!child) return undefined;
    node = child;
    used += child.path.length;
  }
  return node;
}

/** The child with the longest path that the tokens go on with. A declared one is never behind an undeclared one. */
function nextChild(node: SchemaNode, tokens: readonly string[], start: number): SchemaNode | undefined {
  let found: SchemaNode | undefined;
  let step = '';
  for (let index = start; index < tokens.length && !found?.keyword; index++) {
    step += pointerStep(tokens[index] as string);
    found = childrenByPointer(node).get(step) ?? found;
  }
  return found;
}

function scanUndeclared(registry: Registry, parent: SchemaNode, path: string[]): SchemaNode | undefined {
  const value = valueAt(parent.schema, path);
  if (value === undefined) return undefined;
  const node = Scanner.scanUndeclared(registry, parent, path, value);
  childrenByPointer(parent).set(node.relativePointer, node);
  return node;
}

function childrenByPointer(node: SchemaNode): Map<string, SchemaNode> {
  if (!node.byPointer) {
    node.byPointer = new Map();
    for (const child of node.children) if (!child.isExpansion) node.byPointer.set(child.relativePointer, child);
  }
  return node.byPointer;
}
