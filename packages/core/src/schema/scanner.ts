import {
  blameKeyword,
  describeCause,
  LimitError,
  SchemaError,
  type SchemaErrorCode,
  type SchemaPlace,
  withinStack,
} from '../base/exceptions';
import { isObject, type JsonObject, type Schema } from '../base/json';
import type { Limits } from '../base/limits';
import { valueAt } from '../base/pointer';
import { preview } from '../base/preview';
import { resolveUri, splitFragment } from '../base/uri';
import { hasMember } from '../runtime/equality';
import type { ActiveDialect } from './catalog';
import { withReferencesFor } from './cycles';
import type { Keyword, Subschemas, SubschemaTarget } from './keyword';
import { IS_A_VALIDATOR, malformation, notASchema, problemOfInstance, VALIDATOR_METHODS } from './keyword-values';
import { Document, Resource, SchemaNode } from './node';

export interface ScanHost {
  readonly limits: Limits;
  /** The dialect that a `$schema` names. It throws if there is none. */
  dialectOf(uri: unknown, schema: unknown, place: SchemaPlace): ActiveDialect;
  /** What the keyword's `valueSchema` finds wrong with a value. */
  valueSchemaError(keyword: Keyword, value: unknown): string | undefined;
  sameSchema(a: Schema, b: Schema): boolean;
}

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

/** The one pass over a document: it finds subschemas, identifiers, references and malformed values. */
export class Scanner {
  private constructor(
    private readonly host: ScanHost,
    private readonly document: Document,
    /** Identifiers name nothing in a place that no keyword declares, though they still set the base there. */
    private readonly isUndeclared: boolean,
    /** With this, an object is scanned only where it is first met, and all its places are listed here. */
    private readonly repeats?: Map<unknown, SchemaNode[]>,
  ) {}

  /** With `notesUnknown`, the document lists the names in it that are no keywords. */
  static scanDocument(
    host: ScanHost,
    schema: unknown,
    uri: string,
    active: ActiveDialect,
    notesUnknown = false,
  ): Document {
    try {
      return withinStack(() => Scanner.scanAll(host, schema, uri, active, notesUnknown));
    } catch (error) {
      // An object that contains itself, as dereferencing leaves them, looks like one that is too large.
      if (!(error instanceof LimitError)) throw error;
      const repeats = new Map<unknown, SchemaNode[]>();
      Scanner.scanAll(host, schema, uri, active, false, repeats);
      const withoutCycles = withReferencesFor(schema, repeats.values());
      if (withoutCycles === undefined) throw error;
      return Scanner.scanAll(host, withoutCycles, uri, active, notesUnknown);
    }
  }

  private static scanAll(
    host: ScanHost,
    schema: unknown,
    uri: string,
    active: ActiveDialect,
    notesUnknown: boolean,
    repeats?: Map<unknown, SchemaNode[]>,
  ): Document {
    const ownUri = resolveUri(splitFragment(declaredId(schema, active) ?? '')[0], uri);
    const document = new Document(uri || ownUri);
    // A hidden identifier sets no base. At the root it still names the document, which may have no other name.
    const isHidden = isObject(schema) && firstPresent(schema, active.hiders);
    const resource = new Resource(isHidden ? document.uri : ownUri, active, document);
    for (const name of new Set([document.uri, ownUri])) document.resources.push([name, resource]);
    document.root = resource.root = new SchemaNode(schema as Schema, resource, undefined, [], undefined, 'none');
    if (notesUnknown) document.unknownNames = new Set();
    new Scanner(host, document, false, repeats).scan(document.root, 0);
    return document;
  }

  /** Scans a schema in a place that no keyword declares. The parent does not get it as a child. */
  static scanUndeclared(host: ScanHost, parent: SchemaNode, path: string[], schema: unknown): SchemaNode {
    const node = new SchemaNode(schema as Schema, parent.resource, parent, path, undefined, 'none');
    new Scanner(host, parent.document, true).scan(node, 0);
    return node;
  }

  private scan(node: SchemaNode, depth: number): void {
    const { maxDepth, maxSubschemas } = this.host.limits;
    if (depth > maxDepth) {
      throw new LimitError('maxDepth', `The schema is nested more than ${maxDepth} levels deep`);
    }
    if (++this.document.size > maxSubschemas) {
      throw new LimitError('maxSubschemas', `The document has more than ${maxSubschemas} subschemas`);
    }
    const { schema, children } = node;
    node.isUndeclared = this.isUndeclared;
    if (isObject(schema) && this.repeats?.has(schema)) this.repeats.get(schema)?.push(node);
    else if (isObject(schema)) this.read(node, schema);
    else if (typeof schema !== 'boolean') this.addProblem(node, 'invalid-schema', notASchema(schema));
    for (let index = 0; index < children.length; index++) {
      const child = children[index] as SchemaNode;
      this.scan(child, depth + 1);
      if (child.needsLink && child.target !== 'none') node.needsLink = true;
    }
  }

  // This runs before V8 has optimised anything, where counted loops and `Object.values` are much the cheapest.
  private read(node: SchemaNode, schema: JsonObject): void {
    this.repeats?.set(schema, [node]);
    const complaint = Object.getPrototypeOf(schema) === Object.prototype ? undefined : problemOfInstance(schema);
    if (complaint !== undefined) {
      this.addProblem(node, 'invalid-schema', complaint);
      return;
    }
    const names = Object.keys(schema);
    const values = Object.values(schema);
    if (node.parent && (names.includes('$schema') || firstPresent(schema, node.resource.active.identifiers, names))) {
      this.enterResource(node, schema);
    }
    const { hiders, dialect } = node.resource.active;
    const hiddenBy = firstPresent(schema, hiders, names);
    node.hiddenBy = hiddenBy;
    for (let index = 0; index < names.length; index++) {
      const keyword = dialect.keywords.get(names[index] as string);
      if (keyword === undefined) this.noteUnknown(node, names[index] as string, values[index]);
      if (keyword === undefined || values[index] === undefined) continue;
      // Even a mark that a reference hides shows that its author wants the value kept out of errors.
      if (keyword.onlyFor === 'write' && values[index] === true) node.isSecret = this.document.hasSecrets = true;
      if (hiddenBy && hiddenBy !== keyword && keyword.subschemas?.target !== 'none') {
        this.document.hidesSubschemas ||= Boolean(keyword.subschemas ?? keyword.expand);
        continue;
      }
      try {
        this.readKeyword(node, keyword, values[index]);
      } catch (cause) {
        throw blameKeyword(keyword.name, node.place(keyword.name), cause);
      }
    }
  }

  private noteUnknown(node: SchemaNode, name: string, value: unknown): void {
    if (typeof value === 'function' && VALIDATOR_METHODS.includes(name)) {
      node.problems = undefined;
      this.addProblem(node, 'invalid-schema', IS_A_VALIDATOR);
    }
    this.document.unknownNames?.add(name);
  }

  private enterResource(node: SchemaNode, schema: JsonObject): void {
    let { active } = node.resource;
    let id = declaredId(schema, active);
    if (hasMember(schema, '$schema')) {
      try {
        const own = this.host.dialectOf(schema.$schema, schema, node.place('$schema'));
        id = declaredId(schema, own) ?? id;
        if (id !== undefined) active = own;
      } catch (error) {
        if (!(error instanceof SchemaError)) throw error;
        if (id !== undefined) this.keep(node, error);
      }
    }
    if (id === undefined || firstPresent(schema, node.resource.active.hiders)) return;
    const [address] = splitFragment(id);
    const uri = resolveUri(address, node.baseUri);
    // `same-document.json#name` is an anchor, not a second resource.
    if (address === '' || (uri === node.baseUri && address.length < id.length - 1)) return;
    node.resource = new Resource(uri, active, this.document);
    node.resource.root = node;
    if (!this.isUndeclared) this.document.resources.push([uri, node.resource]);
  }

  private readKeyword(node: SchemaNode, keyword: Keyword, value: unknown): void {
    const { name } = keyword;
    const complaint =
      malformation(keyword, value, node.resource.active, node.schema as JsonObject) ??
      (keyword.valueSchema === undefined ? undefined : this.host.valueSchemaError(keyword, value));
    if (complaint !== undefined) {
      // Subschemas that nothing applies do no harm, whatever holds them.
      if (keyword.subschemas?.target !== 'none')
        this.addProblem(node, 'invalid-keyword-value', `"${name}" ${complaint}`, name);
      return;
    }
    if (keyword.subschemas) this.addChildren(node, keyword, keyword.subschemas, value);
    if (keyword.patterns) this.checkPatterns(node, name, keyword.patterns(value));
    if (keyword.identifies) this.addAnchor(node, keyword, value);

    if (keyword.refers) {
      const text = keyword.refers === 'dynamicName' ? String(value).replace(/^#?/, '#') : String(value);
      node.references.push({ keyword, text });
      node.needsLink = true;
    }
    if (keyword.expand) {
      const expansion = keyword.expand(value, node.schema as JsonObject);
      addChild(node, keyword, [name], expansion, 'self').isExpansion = true;
    }
  }

  private addChildren(node: SchemaNode, keyword: Keyword, { layout, target, when }: Subschemas, value: unknown): void {
    const { name } = keyword;
    const applied = when && !when(node.schema as JsonObject) ? 'none' : (target ?? 'part');
    if (typeof layout === 'function') {
      for (const path of layout(value))
        addChild(node, keyword, [name, ...path.map(String)], valueAt(value, path), applied);
    } else if (layout === 'map') {
      const keys = Object.keys(value as object);
      const schemas = Object.values(value as object);
      for (let index = 0; index < keys.length; index++) {
        if (schemas[index] !== undefined)
          addChild(node, keyword, [name, keys[index] as string], schemas[index], applied);
      }
    } else if (layout !== 'one' && Array.isArray(value)) {
      for (let index = 0; index < value.length; index++)
        addChild(node, keyword, [name, `${index}`], value[index], applied);
    } else {
      addChild(node, keyword, [name], value, applied);
    }
  }

  private checkPatterns(node: SchemaNode, name: string, sources: readonly string[]): void {
    for (const source of sources) {
      try {
        node.resource.active.pattern(source);
      } catch (cause) {
        const why = describeCause(cause).replace(/^Invalid regular expression: .*: /s, '');
        this.addProblem(node, 'invalid-pattern', `${preview(source)} is not a regular expression: ${why}`, name);
      }
    }
  }

  private addAnchor(node: SchemaNode, { identifies }: Keyword, value: unknown): void {
    const { fragments, dynamicAnchors, root } = node.resource;
    // A dynamic anchor that is just `true` has no name, and marks the resource itself.
    if (value === true && identifies === 'dynamicAnchor' && node === root) dynamicAnchors.set('', node);
    if (typeof value !== 'string' || (this.isUndeclared && !this.isInUndeclaredResource(node))) return;
    const anchor = identifies === 'uri' ? splitFragment(value)[1] : value;
    if (anchor === '' || anchor[0] === '/') return;
    const earlier = fragments.get(anchor);
    if (earlier === undefined) fragments.set(anchor, node);
    else if (earlier && !this.host.sameSchema(earlier.schema, node.schema)) fragments.set(anchor, null);
    if (identifies === 'dynamicAnchor') dynamicAnchors.set(anchor, fragments.get(anchor) ?? node);
  }

  private isInUndeclaredResource(node: SchemaNode): boolean {
    return !this.document.resources.some(([, resource]) => resource === node.resource);
  }

  private addProblem(node: SchemaNode, code: SchemaErrorCode, reason: string, keyword?: string): void {
    this.keep(node, new SchemaError(code, reason, { place: node.place(keyword) }));
  }

  private keep(node: SchemaNode, problem: SchemaError): void {
    node.problems = [...(node.problems ?? []), problem];
    node.needsLink = true;
  }
}

function addChild(parent: SchemaNode, keyword: Keyword, path: string[], schema: unknown, target: SubschemaTarget) {
  const child = new SchemaNode(schema as Schema, parent.resource, parent, path, keyword, target);
  parent.children.push(child);
  return child;
}
