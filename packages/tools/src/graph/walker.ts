import {
  type Keyword,
  type Path,
  type Reference,
  SchemaError,
  type SchemaGraph,
  type Subschema,
  toPointer,
  valueAt,
} from '@polyschema/core';
import { encodeFragment, isSchema, splitFragment } from '@polyschema/core/toolkit';
import { closure } from './closure';
import {
  hasDynamicAnchor,
  holdsDefinitions,
  isBuiltIn,
  isDefinition,
  isHidden,
  isResourceRoot,
  namesIn,
  resourceRootOf,
  written,
} from './nodes';

/** A reference, with what it leads to or else why it leads nowhere. */
export interface Link extends Reference {
  readonly from: Subschema;
  readonly target: Subschema | undefined;
  readonly error: SchemaError | undefined;
}

function subschemaPaths({ subschemas }: Keyword, value: unknown): readonly Path[] {
  const layout = subschemas?.layout;
  if (layout === undefined) return [];
  if (layout === 'map') return namesIn(value).map((name) => [name]);
  if (typeof layout !== 'function') return Array.isArray(value) ? value.map((_, index) => [index]) : [[]];
  try {
    return layout(value);
  } catch {
    // Nothing has checked the value of a keyword that is ignored.
    return [];
  }
}

function cached<Value>(cache: Map<Subschema, Value>, node: Subschema, make: () => Value): Value {
  if (!cache.has(node)) cache.set(node, make());
  return cache.get(node) as Value;
}

/** The ways from one schema to others. */
export class Walker {
  readonly root: Subschema;
  private readonly links = new Map<Subschema, Link[]>();
  private readonly inner = new Map<Subschema, Subschema[]>();
  private readonly anchors = new Map<Subschema, Subschema[]>();
  /** Document roots by their own URI, since one document may have been fetched under several. */
  private readonly documents = new Map<string, Subschema>();

  constructor(readonly graph: SchemaGraph) {
    this.root = graph.root;
    this.documents.set(graph.root.document.root.baseUri, graph.root.document.root);
  }

  linksOf(from: Subschema): readonly Link[] {
    return cached(this.links, from, () =>
      from.references.map((reference) => {
        try {
          return { ...reference, from, target: this.resolve(reference.text, from), error: undefined };
        } catch (error) {
          if (!(error instanceof SchemaError)) throw error;
          // The anchor of that name may be in any resource through which this one is reached.
          return {
            ...reference,
            from,
            target: undefined,
            error: reference.keyword.refers === 'dynamicName' ? undefined : error,
          };
        }
      }),
    );
  }

  resolve(reference: string, from: Subschema): Subschema {
    const target = this.graph.resolve(reference, from);
    const { root } = target.document;
    const first = this.documents.get(root.baseUri) ?? root;
    this.documents.set(root.baseUri, first);
    return first === root ? target : this.graph.resolve(`#${encodeFragment(target.pointer)}`, first);
  }

  /** The root of the resource that a reference names before its `#`. It must have a target. */
  resourceOf({ text, from }: Link): Subschema {
    return this.resolve(`${splitFragment(text)[0]}#`, from);
  }

  /** Every subschema directly inside a schema, with those that its dialect passes over. */
  inside(node: Subschema): readonly Subschema[] {
    return cached(this.inner, node, () => [...node.children, ...this.passedOver(node)]);
  }

  definitionsOf(node: Subschema): Subschema[] {
    return this.inside(node).filter(isDefinition);
  }

  /** Every subschema of a schema, and whatever else in its document their references make a schema. */
  contentsOf(root: Subschema): Set<Subschema> {
    return closure([root], (node) => [
      ...this.inside(node),
      ...this.targetsOf(node).filter(({ document }) => document === root.document),
    ]);
  }

  targetsOf(node: Subschema): Subschema[] {
    return this.linksOf(node).flatMap(({ target }) => target ?? []);
  }

  /** The members that draft 3 requires, by a flag in their own schema or in one that it refers to or extends. */
  flaggedAsRequired(node: Subschema): string[] {
    if (node.dialect.keywords.get('required')?.valueType !== 'boolean') return [];
    const applied = (each: Subschema) => [
      ...this.targetsOf(each),
      ...each.children.filter(({ path }) => path[0] === 'extends'),
    ];
    return this.inside(node)
      .filter(({ path }) => path[0] === 'properties')
      .filter((member) => [...closure([member], applied)].some((each) => written(each, 'required') === true))
      .map(({ path }) => path[1] as string);
  }

  /** What a schema cannot do without. That leaves out its definitions, and the meta-schemas. */
  needsOf(node: Subschema): Subschema[] {
    const targets = this.targetsOf(node).filter((target) => !isBuiltIn(target) || target.document === node.document);
    return [
      ...this.inside(node).filter((child) => !isDefinition(child)),
      ...targets,
      ...(node === this.root || isResourceRoot(node) ? [node, ...targets] : targets).flatMap((entered) =>
        this.dynamicAnchorsAround(entered),
      ),
    ];
  }

  /** The schemas that a dynamic reference may come to mean once the resource of this one is entered. */
  private dynamicAnchorsAround(node: Subschema): Subschema[] {
    const root = resourceRootOf(node);
    return cached(this.anchors, root, () =>
      [...closure([root], ({ children }) => children.filter((child) => !isResourceRoot(child)))].filter(
        hasDynamicAnchor,
      ),
    );
  }

  /** Subschemas beside a reference that hides them, and under a `$defs` that the draft does not know. */
  private passedOver(node: Subschema): Subschema[] {
    const paths = namesIn(node.schema).flatMap((name) => {
      const keyword = node.dialect.keywords.get(name);
      const value = written(node, name);
      if (keyword) return isHidden(node, keyword) ? subschemaPaths(keyword, value).map((path) => [name, ...path]) : [];
      return holdsDefinitions(node.dialect, name) ? namesIn(value).map((key) => [name, key]) : [];
    });
    return paths
      .filter((path) => isSchema(valueAt(node.schema, path)))
      .map((path) => {
        const fragment = node.location.slice(node.baseUri.length) + encodeFragment(toPointer(path));
        return this.graph.resolve(fragment, node);
      });
  }
}
