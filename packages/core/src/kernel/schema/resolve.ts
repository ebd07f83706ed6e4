import { SchemaError } from '../values/exceptions';
import type { Schema } from '../values/json';
import { parsePointer, pointerStep, toPointer, valueAt } from '../values/pointer';
import { documentUri, resolveUri, splitFragment } from '../values/uri';
import type { Resource, SchemaNode } from './node';
import { type Registry, registryLike } from './registry';
import { scanUndeclared } from './scanner';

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
  const resource =
    uri === origin?.baseUri ? origin.resource : registry.find(uri, origin?.place(keyword), origin?.document);
  const target = resource && findFragment(registry, resource, fragment);
  if (target) return target;
  const name = uri || 'the schema';
  let why = `${name} has nothing at ${fragment}`;
  if (!resource) why = `no schema is known as ${uri || 'that'}`;
  else if (resource.fragments.has(fragment)) why = `${name} has two different schemas with the anchor "${fragment}"`;
  else if (fragment[0] !== '/') why = `${name} has no anchor "${fragment}"`;
  const cure = origin?.dialect.linter?.adviseOnReference?.(origin) ?? '';
  throw new SchemaError('unresolved-reference', `Cannot resolve "${reference}": ${why}${cure}`, {
    place: origin?.place(keyword),
    missing: resource ? undefined : { uri, reference },
  });
}

/** Gives undefined in the place of a `SchemaError`. */
export function unlessBroken<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof SchemaError) return undefined;
    throw error;
  }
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
  const layer = registryLike(registry, registry);
  const { root, uri } = layer.register(schemaOrUri, base);
  // The very object that was added needs no second set of plans.
  const added = registry.own(uri)?.document;
  const isAdded = added?.root.schema === schemaOrUri && added.uri === uri;
  return isAdded ? { node: added.root, registry } : { node: root, registry: layer };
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
    const child = nextChild(node, tokens, used) ?? undeclaredChild(registry, node, tokens.slice(used));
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

function undeclaredChild(registry: Registry, parent: SchemaNode, path: string[]): SchemaNode | undefined {
  const value = valueAt(parent.schema, path);
  if (value === undefined) return undefined;
  const node = scanUndeclared(registry, parent, path, value);
  childrenByPointer(parent).set(toPointer(path), node);
  return node;
}

function childrenByPointer(node: SchemaNode): Map<string, SchemaNode> {
  node.byPointer ??= new Map(
    node.children.filter((child) => !child.isExpansion).map((child) => [toPointer(child.path), child]),
  );
  return node.byPointer;
}
