import { type Dialect, type JsonObject, SchemaError, toPointer } from '@polyschema/core';
import { encodeFragment, isObject, jsonEqual, preview } from '@polyschema/core/toolkit';

type Definitions = Map<string, unknown>;

function mapValues(object: JsonObject, change: (value: unknown, name: string) => unknown): JsonObject {
  return Object.fromEntries(Object.entries(object).map(([name, value]) => [name, change(value, name)]));
}

function defined(keywords: JsonObject): JsonObject {
  return Object.fromEntries(Object.entries(keywords).filter(([, value]) => value !== undefined));
}

/**
 * Puts whole schemas together. Each has its own `$schema` and definitions, so that it can be used as it is;
 * when it becomes a part of another, it hands both up to the new root.
 */
export class Assembler {
  private readonly definitionsKeyword: string;

  constructor(private readonly dialect: Dialect) {
    this.definitionsKeyword = this.has('$defs') ? '$defs' : 'definitions';
  }

  has(keyword: string): boolean {
    return this.dialect.keywords.has(keyword);
  }

  /** A whole schema, of keywords whose subschemas are whole schemas. An `optional` one may be undefined. */
  assemble(keywords: JsonObject, optional: JsonObject = {}): JsonObject {
    const definitions: Definitions = new Map();
    return this.whole(this.nestAll({ ...keywords, ...defined(optional) }, definitions), definitions);
  }

  /** A whole schema with more keywords. */
  extend(base: unknown, optional: JsonObject = {}): JsonObject {
    const definitions: Definitions = new Map();
    const inherited = this.nest(base, 'The schema', definitions);
    return this.whole({ ...inherited, ...this.nestAll(defined(optional), definitions) }, definitions);
  }

  /** A reference to a definition, which `build` makes from that very reference. */
  define(name: string, build: (self: JsonObject) => unknown): JsonObject {
    if (typeof name !== 'string' || name === '')
      throw new SchemaError('invalid-option', `A definition needs a name, not ${preview(name)}`);
    const definitions: Definitions = new Map();
    const reference = { $ref: `#${encodeFragment(toPointer([this.definitionsKeyword, name]))}` };
    this.add(name, this.nest(build(this.assemble(reference)), `The definition "${name}"`, definitions), definitions);
    return this.whole(reference, definitions);
  }

  /** A whole schema that is a resource of its own, and so keeps its dialect and its definitions inside any other. */
  identify(part: unknown, uri: string): JsonObject {
    if (typeof uri !== 'string' || !/^[^#]+$/.test(uri))
      throw new SchemaError('invalid-option', `"embed" needs a URI without a fragment, not ${preview(uri)}`);
    // In the draft of the schema around it, a reference at the root may hide the identifier.
    const { $schema, ...keywords } = this.assemble({ allOf: [part] });
    return { $schema, [this.has('$id') ? '$id' : 'id']: uri, ...keywords };
  }

  private whole(schema: JsonObject, definitions: Definitions): JsonObject {
    const { $ref, ...siblings } = schema;
    const hides = $ref !== undefined && this.dialect.keywords.get('$ref')?.hidesSiblings;
    return {
      $schema: this.dialect.uri,
      ...(hides ? { allOf: [{ $ref }], ...siblings } : schema),
      ...(definitions.size > 0 && { [this.definitionsKeyword]: Object.fromEntries(definitions) }),
    };
  }

  private nestAll(keywords: JsonObject, definitions: Definitions): JsonObject {
    return mapValues(keywords, (value, name) => this.nestIn(name, value, definitions));
  }

  private nestIn(name: string, value: unknown, definitions: Definitions): unknown {
    const keyword = this.dialect.keywords.get(name);
    if (!keyword && !name.startsWith('x-'))
      throw new SchemaError('invalid-option', `${this.dialect.name} has no keyword ${preview(name)}`);
    if (value === undefined) throw new SchemaError('invalid-option', `"${name}" needs a value`);
    const layout = keyword?.subschemas?.layout;
    if (typeof layout !== 'string' || typeof value === 'boolean') return value;
    const nest = (part: unknown, key?: string | number) =>
      this.nest(part, `The subschema at ${toPointer(key === undefined ? [name] : [name, key])}`, definitions);
    if (layout === 'map' && isObject(value)) return mapValues(value, nest);
    return layout !== 'one' && Array.isArray(value) ? value.map(nest) : nest(value);
  }

  private nest(part: unknown, what: string, definitions: Definitions): JsonObject {
    if (!isObject(part) || part.$schema !== this.dialect.uri) {
      const found = isObject(part) && part.$schema ? `one for ${preview(part.$schema)}` : preview(part);
      throw new SchemaError('invalid-schema', `${what} must be a schema built for ${this.dialect.name}, not ${found}`);
    }
    const { $schema, [this.definitionsKeyword]: own, ...schema } = part;
    // References in a schema with an identifier start from there, so its definitions must stay.
    if (Object.keys(schema).some((name) => this.dialect.keywords.get(name)?.identifies === 'uri')) return part;
    for (const [name, definition] of Object.entries(own ?? {})) this.add(name, definition, definitions);
    const { allOf, ...others } = schema;
    const isWrapper = Array.isArray(allOf) && allOf.length === 1 && Object.keys(others).length === 0;
    return isWrapper ? allOf[0] : schema;
  }

  private add(name: string, definition: unknown, definitions: Definitions): void {
    const earlier = definitions.get(name) ?? definition;
    if (earlier !== definition && !jsonEqual(earlier, definition))
      throw new SchemaError('duplicate-definition', `Two different definitions have the name ${preview(name)}`);
    definitions.set(name, earlier);
  }
}
