// The one pass over a document: it finds subschemas, identifiers, references and malformed values. It runs before V8 has
// optimised anything, where counted loops and `Object.values` are much the cheapest.

import {
  blameKeyword,
  describeCause,
  LimitError,
  SchemaError,
  type SchemaErrorCode,
  withinStack,
} from '../values/exceptions';
import { isObject, type JsonObject, type Schema } from '../values/json';
import { hasMember } from '../values/members';
import { valueAt } from '../values/pointer';
import { preview } from '../values/preview';
import { resolveUri, splitFragment } from '../values/uri';
import type { ActiveDialect } from './catalog';
import type { Keyword, Subschemas, SubschemaTarget } from './keyword';
import { IS_A_VALIDATOR, isValidatorMethod, malformation, problemOfSchema } from './keyword-values';
import { Document, type KeywordUse, Resource, SchemaNode } from './node';
import type { Registry } from './registry';
import { snapshotOf } from './snapshot';

/** `names` are the schema's keys. Reading a property that is absent costs V8 far more than searching them. */
function firstPresent(
  schema: JsonObject,
  keywords: readonly Keyword[],
  names = Object.keys(schema),
): Keyword | undefined {
  for (let index = 0; index < keywords.length; index++) {
    const { name } = keywords[index] as Keyword;
    if (names.includes(name) && schema[name] !== undefined) return keywords[index];
  }
  return undefined;
}

/** The identifier that a schema gives itself in a dialect. */
export function declaredId(schema: unknown, active: ActiveDialect): string | undefined {
  const keyword = isObject(schema) ? firstPresent(schema, active.identifiers) : undefined;
  const id = keyword && (schema as JsonObject)[keyword.name];
  return typeof id === 'string' ? id : undefined;
}

/** Says of a subschema that it is not to be read. */
type Skips = (node: SchemaNode) => boolean;

export function scanDocument(registry: Registry, schema: unknown, uri: string, active: ActiveDialect): Document {
  function scanAll(root: unknown, skips?: Skips): Document {
    const ownUri = resolveUri(splitFragment(declaredId(root, active) ?? '')[0], uri);
    const document = new Document(uri || ownUri);
    // A hidden identifier sets no base. At the root it still names the document, which may have no other name.
    const isHidden = isObject(root) && firstPresent(root, active.hiders);
    const resource = new Resource(isHidden ? document.uri : ownUri, active, document);
    for (const name of new Set([document.uri, ownUri])) document.resources.push([name, resource]);
    document.root = resource.root = new SchemaNode(root as Schema, resource, undefined, [], undefined, 'none');
    scan(registry, document.root, 0, skips);
    return document;
  }

  try {
    return withinStack(() => scanAll(schema));
  } catch (error) {
    const reshaped =
      error instanceof LimitError && registry.catalog.hooks.reshape?.(schema, (skips) => scanAll(schema, skips));
    if (!reshaped) throw error;
    return scanAll(reshaped);
  }
}

/** Scans a schema in a place that no keyword declares. The parent does not get it as a child. */
export function scanUndeclared(registry: Registry, parent: SchemaNode, path: string[], schema: unknown): SchemaNode {
  const node = new SchemaNode(schema as Schema, parent.resource, parent, path, undefined, 'none');
  node.isUndeclared = true;
  scan(registry, node, 0);
  return node;
}

function scan(registry: Registry, node: SchemaNode, depth: number, skips?: Skips): void {
  const { schema, children, resource } = node;
  const { maxDepth, maxSubschemas } = resource.active.options.limits;
  if (depth > maxDepth) throw new LimitError('maxDepth', `The schema is nested more than ${maxDepth} levels deep`);
  if (++resource.document.size > maxSubschemas)
    throw new LimitError('maxSubschemas', `The document has more than ${maxSubschemas} subschemas`);
  if (typeof schema === 'boolean' || skips?.(node)) return;
  const complaint = problemOfSchema(schema);
  if (complaint) addProblem(node, 'invalid-schema', complaint);
  else read(registry, node, schema as JsonObject);
  for (let index = 0; index < children.length; index++) {
    const child = children[index] as SchemaNode;
    scan(registry, child, depth + 1, skips);
    if (child.needsLink && child.target !== 'none') node.needsLink = true;
  }
}

function read(registry: Registry, node: SchemaNode, schema: JsonObject): void {
  const names = Object.keys(schema);
  const values = Object.values(schema);
  if (node.parent && (names.includes('$schema') || firstPresent(schema, node.resource.active.identifiers, names)))
    enterResource(registry, node, schema);
  const { active, document } = node.resource;
  const hiddenBy = firstPresent(schema, active.hiders, names);
  node.hiddenBy = hiddenBy;
  for (let index = 0; index < names.length; index++) {
    const name = names[index] as string;
    const value = values[index];
    const keyword = active.dialect.keywords.get(name);
    if (!keyword) {
      if (!isValidatorMethod(name, value)) continue;
      node.problems = undefined;
      addProblem(node, 'invalid-schema', IS_A_VALIDATOR);
    } else if (value !== undefined) {
      const kept = typeof value === 'object' ? snapshotOf(value, keyword) : value;
      const use = { keyword, value: kept, isInForce: !hiddenBy || hiddenBy === keyword };
      node.keywords.push(use);
      // Even a mark that a reference hides shows that its author wants the value kept out of errors.
      if (keyword.onlyFor === 'write' && value === true) document.hasSecrets = true;
      if (use.isInForce || keyword.subschemas?.target === 'none') readKeyword(registry, node, use, value);
      else if (keyword.subschemas ?? keyword.expand) document.hidesSubschemas = true;
    }
  }
  active.dialect.afterRead?.(node, registry);
}

function enterResource(registry: Registry, node: SchemaNode, schema: JsonObject): void {
  const outer = node.resource;
  let { active } = outer;
  let id = declaredId(schema, active);
  if (hasMember(schema, '$schema')) {
    try {
      const own = registry.dialectOf(schema.$schema, schema, node.place('$schema'));
      id = declaredId(schema, own) ?? id;
      if (id !== undefined) active = own;
    } catch (error) {
      if (!(error instanceof SchemaError)) throw error;
      if (id !== undefined) keepProblem(node, error);
    }
  }
  if (id === undefined || firstPresent(schema, outer.active.hiders)) return;
  const [address] = splitFragment(id);
  const uri = resolveUri(address, outer.uri);
  // `same-document.json#name` is an anchor, not a second resource.
  if (address === '' || (uri === outer.uri && address.length < id.length - 1)) return;
  node.resource = new Resource(uri, active, outer.document);
  node.resource.root = node;
  // Identifiers name nothing in a place that no keyword declares, though they still set the base there.
  if (!node.isUndeclared) outer.document.resources.push([uri, node.resource]);
}

function readKeyword(registry: Registry, node: SchemaNode, use: KeywordUse, value: unknown): void {
  const { keyword } = use;
  const { name, subschemas, refers } = keyword;
  const { hooks } = registry.catalog;
  const schema = node.schema as JsonObject;
  try {
    hooks.expectKeyword?.(keyword);
    const complaint =
      malformation(keyword, value, node.resource.active, schema) ??
      (keyword.valueSchema === undefined ? undefined : hooks.checkValueSchema?.(keyword, value, registry));
    if (complaint !== undefined) {
      const cure = node.dialect.linter?.adviseOnValue?.(keyword, value) ?? '';
      // Subschemas that nothing applies do no harm, whatever holds them.
      if (subschemas?.target !== 'none')
        addProblem(node, 'invalid-keyword-value', `"${name}" ${complaint}${cure}`, name);
      return;
    }
    if (subschemas) {
      const hasEffect = !subschemas.when || subschemas.when(schema);
      use.isInForce &&= hasEffect;
      addChildren(node, keyword, subschemas.layout, value, hasEffect ? (subschemas.target ?? 'part') : 'none');
    }
    if (keyword.patterns) for (const source of keyword.patterns(value)) checkPattern(node, name, source);
    if (keyword.identifies) addAnchor(registry, node, keyword, value);
    if (refers) {
      node.references.push({ keyword, text: refers === 'dynamicName' ? `${value}`.replace(/^#?/, '#') : `${value}` });
      node.needsLink = true;
    }
    if (keyword.expand) addChild(node, keyword, [name], keyword.expand(value, schema), 'self').isExpansion = true;
  } catch (cause) {
    // Like any other problem, a missing feature matters only where data can reach it.
    if (!isMissingFeature(cause)) throw blameKeyword(name, node.place(name), cause);
    addProblem(node, cause.code, cause.reason, name);
  }
}

function addChildren(
  node: SchemaNode,
  keyword: Keyword,
  layout: Subschemas['layout'],
  value: unknown,
  applied: SubschemaTarget,
): void {
  const { name } = keyword;
  if (typeof layout === 'function') {
    for (const path of layout(value))
      addChild(node, keyword, [name, ...path.map(String)], valueAt(value, path), applied);
  } else if (layout === 'map') {
    const keys = Object.keys(value as object);
    const schemas = Object.values(value as object);
    for (let index = 0; index < keys.length; index++)
      if (schemas[index] !== undefined) addChild(node, keyword, [name, keys[index] as string], schemas[index], applied);
  } else if (layout !== 'one' && Array.isArray(value)) {
    for (let index = 0; index < value.length; index++)
      addChild(node, keyword, [name, `${index}`], value[index], applied);
  } else {
    addChild(node, keyword, [name], value, applied);
  }
}

function addChild(parent: SchemaNode, keyword: Keyword, path: string[], schema: unknown, target: SubschemaTarget) {
  const child = new SchemaNode(schema as Schema, parent.resource, parent, path, keyword, target);
  child.isUndeclared = parent.isUndeclared;
  parent.children.push(child);
  return child;
}

function checkPattern(node: SchemaNode, name: string, source: string): void {
  try {
    node.resource.active.pattern(source);
  } catch (cause) {
    if (isMissingFeature(cause)) throw cause;
    const why = describeCause(cause).replace(/^Invalid regular expression: .*: /s, '');
    addProblem(node, 'invalid-pattern', `${preview(source)} is not a regular expression: ${why}`, name);
  }
}

function addAnchor(registry: Registry, node: SchemaNode, { identifies }: Keyword, value: unknown): void {
  const { fragments, dynamicAnchors, root } = node.resource;
  // A dynamic anchor that is just `true` has no name, and marks the resource itself.
  if (value === true && identifies === 'dynamicAnchor' && node === root) dynamicAnchors.set('', node);
  if (typeof value !== 'string' || node.isUndeclared !== root.isUndeclared) return;
  const anchor = identifies === 'uri' ? splitFragment(value)[1] : value;
  if (anchor === '' || anchor[0] === '/') return;
  const earlier = fragments.get(anchor);
  if (earlier === undefined) fragments.set(anchor, node);
  else if (earlier && !registry.isSameSchema(earlier.schema, node.schema)) fragments.set(anchor, null);
  if (identifies === 'dynamicAnchor') dynamicAnchors.set(anchor, fragments.get(anchor) ?? node);
}

function isMissingFeature(error: unknown): error is SchemaError {
  return error instanceof SchemaError && error.code === 'missing-feature';
}

function addProblem(node: SchemaNode, code: SchemaErrorCode, reason: string, keyword?: string): void {
  keepProblem(node, new SchemaError(code, reason, { place: node.place(keyword) }));
}

function keepProblem(node: SchemaNode, problem: SchemaError): void {
  node.problems = [...(node.problems ?? []), problem];
  node.needsLink = true;
}
