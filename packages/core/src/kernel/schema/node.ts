import type { SchemaError, SchemaPlace } from '../values/exceptions';
import type { Schema } from '../values/json';
import { type Path, pointerStep, toPointer } from '../values/pointer';
import { encodeFragment } from '../values/uri';
import type { ActiveDialect } from './catalog';
import type { Dialect } from './dialect';
import type { Keyword, SubschemaTarget } from './keyword';

export interface SchemaDocument {
  /** What it was added or fetched under, or else its own URI; empty if it has neither. */
  readonly uri: string;
  readonly root: Subschema;
}

export interface Reference {
  readonly keyword: Keyword;
  /** The reference as it is spelt. */
  readonly text: string;
}

/** A schema in its place. */
export interface Subschema {
  readonly schema: Schema;
  readonly dialect: Dialect;
  readonly document: SchemaDocument;
  readonly parent: Subschema | undefined;
  /** The way from the parent, such as `["properties", "name"]`. */
  readonly path: readonly string[];
  /** The parent's keyword that holds it; undefined for a root, or where only a reference makes it a schema. */
  readonly keyword: Keyword | undefined;
  /** What the parent applies it to; `'none'` if the parent does not. */
  readonly target: SubschemaTarget;
  /** Whether a keyword's `expand` made it, so that it is not in the document. */
  readonly isExpansion: boolean;
  /** The JSON Pointer from the root of the document. */
  readonly pointer: string;
  /** What its references are resolved against: the URI of its resource. */
  readonly baseUri: string;
  /** `baseUri`, and the pointer from the root of the resource as the fragment. */
  readonly location: string;
  /** Its subschemas in force, and those that are only there to be referred to. */
  readonly children: readonly Subschema[];
  readonly references: readonly Reference[];
  /** Its keywords as they were when it was read. A later change to `schema` does not show here. */
  readonly keywords: readonly Readonly<KeywordUse>[];
  /** The keyword that makes the dialect ignore all others here, if there is one. */
  readonly hiddenBy: Keyword | undefined;
}

/** A keyword in a schema, as it was when that was scanned. */
export interface KeywordUse {
  readonly keyword: Keyword;
  readonly value: unknown;
  /** Whether it has any effect beside its siblings. */
  isInForce: boolean;
}

export class Document implements SchemaDocument {
  root!: SchemaNode;
  /** Its resources under every URI that leads to them. */
  readonly resources: [uri: string, resource: Resource][] = [];
  size = 0;
  hasSecrets = false;
  /** Whether a reference hides keywords that have subschemas, in which there may be more secrets. */
  hidesSubschemas = false;
  /** Whether a dialect has claimed it, or a document that refers to it. What it refers to is then read in its dialect too. */
  isRecognized = false;
  isBuiltIn = false;
  /** URIs that two different schemas in it claim. Only a recognised document may have such. */
  conflicts: Map<string, SchemaError> | undefined = undefined;

  constructor(public uri: string) {}
}

/** A schema with a URI of its own, and all inside it that has none. */
export class Resource {
  root!: SchemaNode;
  /** What fragments lead to: anchors, and the pointers followed so far. Null marks an anchor that is used twice. */
  readonly fragments = new Map<string, SchemaNode | null>();
  readonly dynamicAnchors = new Map<string, SchemaNode>();

  constructor(
    readonly uri: string,
    readonly active: ActiveDialect,
    readonly document: Document,
  ) {}
}

export class SchemaNode implements Subschema {
  readonly children: SchemaNode[] = [];
  readonly references: Reference[] = [];
  hiddenBy: Keyword | undefined = undefined;
  readonly keywords: KeywordUse[] = [];
  isExpansion = false;
  /** Whether it lies in a place that no keyword declares, and was found by following a pointer. */
  isUndeclared = false;
  /** Why it cannot work. That matters only if it can be reached. */
  problems: SchemaError[] | undefined = undefined;
  /** Whether it, or anything that it applies, has a reference or a problem. Linking skips all else. */
  needsLink = false;
  /** Whether a selector applies it. A way from it back to its parent is then no loop. */
  isSelected = false;
  /** Children and undeclared schemas by their pointer from here, once a pointer has been followed through it. */
  byPointer: Map<string, SchemaNode> | undefined = undefined;
  private knownLocation: string | undefined = undefined;

  constructor(
    readonly schema: Schema,
    public resource: Resource,
    readonly parent: SchemaNode | undefined,
    readonly path: readonly string[],
    readonly keyword: Keyword | undefined,
    readonly target: SubschemaTarget,
  ) {}

  get dialect(): Dialect {
    return this.resource.active.dialect;
  }

  get document(): Document {
    return this.resource.document;
  }

  get baseUri(): string {
    return this.resource.uri;
  }

  get pointer(): string {
    return this.pointerFrom();
  }

  get location(): string {
    this.knownLocation ??= `${this.baseUri}#${encodeFragment(this.pointerFrom(this.resource.root))}`;
    return this.knownLocation;
  }

  place(keyword?: string): SchemaPlace {
    return { document: this.document.uri, pointer: this.pointer + (keyword === undefined ? '' : pointerStep(keyword)) };
  }

  private pointerFrom(ancestor?: SchemaNode): string {
    let pointer = '';
    for (let node: SchemaNode | undefined = this; node && node !== ancestor; node = node.parent) {
      pointer = toPointer(node.path) + pointer;
    }
    return pointer;
  }
}

export interface SchemaGraph {
  readonly root: Subschema;
  /** What a reference leads to, without regard to dynamic scope. It throws a `SchemaError` if that is nothing. */
  resolve(reference: string, from?: Subschema): Subschema;
  /** The subschemas that may apply at a location in the data, whatever the data is. */
  applicableAt(instanceLocation: string | Path, from?: Subschema): Subschema[];
}
