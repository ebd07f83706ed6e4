import {
  type Dialect,
  type Path,
  parsePointer,
  type Schema,
  SchemaError,
  type Subschema,
  type SubschemaTarget,
  valueAt,
} from '@polyschema/core';
import { preview } from '@polyschema/core/toolkit';
import { closure } from '../graph/closure';
import { isDefinition, isHidden, isInExpansion, namesIn, written } from '../graph/nodes';
import type { Walker } from '../graph/walker';
import { jsonText } from './json-text';
import { sourceAt } from './source';

type ValueOf<Keywords, Name> = Name extends keyof Keywords ? Keywords[Name] | undefined : unknown;

/** Any name will do, and an editor offers the known ones. */
type NameIn<Keywords> = (keyof Keywords & string) | (string & {});

/** A schema in its place. `Keywords` gives the types of its keywords' values; they are not checked at run time. */
export interface SchemaView<Keywords> {
  readonly dialect: Dialect;
  /** The JSON Pointer from the root of its document. */
  readonly pointer: string;
  /** Its absolute URI, with a pointer as the fragment. */
  readonly location: string;
  readonly parent: SchemaView<Keywords> | undefined;
  /** The way from the parent, such as `['properties', 'id']`. */
  readonly path: readonly string[];
  /** What the parent applies it to. */
  readonly target: SubschemaTarget;
  /** The names of all its keywords, known or not. */
  readonly keywords: readonly string[];
  /** Its definitions, and the subschemas that its dialect heeds. */
  readonly children: readonly SchemaView<Keywords>[];

  /** A keyword's value as it is written here. */
  get<Name extends NameIn<Keywords>>(keyword: Name): ValueOf<Keywords, Name>;
  has(keyword: NameIn<Keywords>): boolean;
  /** Whether a keyword is here, known to the dialect, and not hidden by a reference. */
  heeds(keyword: NameIn<Keywords>): boolean;
  /** A keyword's value here or else in the nearest schema that references lead to. One that a reference hides is passed over. */
  lookUp<Name extends NameIn<Keywords>>(keyword: Name): ValueOf<Keywords, Name>;

  /** The subschema at a path, as in `child('properties', 'id')`. */
  child(...path: Path): SchemaView<Keywords> | undefined;
  /** What its reference leads to, without regard to dynamic scope. It throws if that is nothing. */
  follow(): SchemaView<Keywords> | undefined;
  /** What a reference would lead to from here. It throws if that is nothing. */
  resolve(reference: string): SchemaView<Keywords>;
  /** This schema and all inside it, each once, parents first. */
  walk(options?: { followReferences?: boolean }): Iterable<SchemaView<Keywords>>;
  /** The subschemas that may apply at a location in the data, whatever the data is. */
  at(instanceLocation: string | Path): SchemaView<Keywords>[];

  toJSON(): Schema;
  /** The schema as JSON text: for a view that was made from text, that text to the letter. */
  toText(): string;
}

/** Makes the views of one graph, one for each subschema. */
export class Views<Keywords> {
  private readonly made = new Map<Subschema, View<Keywords>>();

  constructor(
    readonly walker: Walker,
    /** The text of the root's document. */
    readonly text?: string,
  ) {}

  of(node: Subschema): SchemaView<Keywords> {
    const view = this.made.get(node) ?? new View(node, this);
    this.made.set(node, view);
    return view;
  }
}

class View<Keywords> implements SchemaView<Keywords> {
  readonly #node: Subschema;
  readonly #views: Views<Keywords>;
  readonly pointer: string;
  readonly path: readonly string[];
  readonly target: SubschemaTarget;

  constructor(node: Subschema, views: Views<Keywords>) {
    this.#node = node;
    this.#views = views;
    this.pointer = node.pointer;
    this.path = node.path;
    this.target = node.target;
  }

  get dialect() {
    return this.#node.dialect;
  }

  get location() {
    return this.#node.location;
  }

  get parent() {
    return this.#node.parent && this.#views.of(this.#node.parent);
  }

  get keywords() {
    return namesIn(this.#node.schema);
  }

  get children() {
    return this.#childrenOf(this.#node).map((child) => this.#views.of(child));
  }

  get<Name extends string>(keyword: Name) {
    return written(this.#node, keyword) as ValueOf<Keywords, Name>;
  }

  has(keyword: string) {
    return this.get(keyword) !== undefined;
  }

  heeds(name: string) {
    const keyword = this.dialect.keywords.get(name);
    return keyword !== undefined && this.has(name) && !isHidden(this.#node, keyword);
  }

  lookUp<Name extends string>(keyword: Name) {
    const line = [...closure([this.#node], (node) => this.#targetsOf(node))].map((node) => this.#views.of(node));
    const holder = line.find((view) => (view.dialect.keywords.has(keyword) ? view.heeds(keyword) : view.has(keyword)));
    return holder?.get(keyword) as ValueOf<Keywords, Name>;
  }

  child(...path: Path): SchemaView<Keywords> | undefined {
    if (path.length === 0) return this;
    if (valueAt(this.#node.schema, path) === undefined) return undefined;
    const next = this.#childrenOf(this.#node).find((child) =>
      child.path.every((key, index) => key === String(path[index])),
    );
    return next && this.#views.of(next).child(...path.slice(next.path.length));
  }

  follow() {
    const [target] = this.#targetsOf(this.#node);
    return target && this.#views.of(target);
  }

  resolve(reference: string) {
    return this.#views.of(this.#views.walker.resolve(reference, this.#node));
  }

  *walk({ followReferences = false } = {}) {
    const seen = new Set<Subschema>();
    const stack = [this.#node];
    for (let node = stack.pop(); node; node = stack.pop()) {
      if (seen.has(node)) continue;
      seen.add(node);
      yield this.#views.of(node);
      const next = [...this.#childrenOf(node), ...(followReferences ? this.#targetsOf(node) : [])];
      for (const other of next.reverse()) stack.push(other);
    }
  }

  at(instanceLocation: string | Path) {
    if (typeof instanceLocation === 'string' && !/^(?:\/|$)/.test(instanceLocation)) {
      throw new SchemaError(
        'invalid-option',
        `A location must be a JSON Pointer, such as "/a/0", not ${preview(instanceLocation)}`,
      );
    }
    return this.#views.walker.graph.applicableAt(instanceLocation, this.#node).map((node) => this.#views.of(node));
  }

  toJSON() {
    return this.#node.schema;
  }

  toText() {
    const { text, walker } = this.#views;
    const isWritten = this.#node.document === walker.root.document && !isInExpansion(this.#node);
    return text !== undefined && isWritten ? sourceAt(text, parsePointer(this.pointer)) : jsonText(this.toJSON());
  }

  #childrenOf(node: Subschema): Subschema[] {
    return this.#views.walker
      .inside(node)
      .filter((child) => (child.keyword ? !child.isExpansion : isDefinition(child)));
  }

  #targetsOf(node: Subschema): Subschema[] {
    return this.#views.walker.linksOf(node).map(({ target, error }) => {
      if (!target) throw error;
      return target;
    });
  }
}
