import { type Dialect, type Schema, SchemaError, type Subschema, toPointer } from '@polyschema/core';
import { isObject, preview } from '@polyschema/core/toolkit';
import {
  definitionsKeyword,
  freeName,
  holdsDefinitions,
  placeOf,
  resourceRootOf,
  usesDynamicScope,
  written,
} from '../graph/nodes';
import { engineOf, openDocument, type ToolOptions } from '../graph/open';
import type { Link, Walker } from '../graph/walker';
import { Merging } from '../rewrite/merging';
import { refusal } from '../rewrite/notes';
import { definitionsIn, Rewrite } from '../rewrite/rewrite';
import type { Members } from '../rewrite/tree';
import { danglingIn, expectResolved, isUnfilled } from './dangling';
import { duplicateDefinition } from './definitions';
import { areSame, type Found } from './same';

export interface MergeOptions extends ToolOptions {
  /** What to do about two different definitions under one name. The default is `'throw'`. */
  readonly onConflict?: 'throw' | 'rename';
}

interface Owner extends Found {
  /** Where it stands in the pool. */
  readonly path: readonly [keyword: string, name: string];
}

export const declaresDialect = ({ root }: Walker) => written(root, '$schema') !== undefined;

/** Opens schemas that are to share a document. One without `$schema` takes the dialect of the others. */
export function openAlike(schemas: readonly (Schema | string)[], given: ToolOptions): Walker[] {
  const options = { ...given, engine: engineOf(given) };
  const walkers = schemas.map((schema) => openDocument(schema, options));
  const { dialect } = (walkers.find(declaresDialect) ?? (walkers[0] as Walker)).root;
  return walkers.map((walker, index) => {
    const { root } = walker;
    if (root.dialect.uri === dialect.uri || !isObject(root.schema)) return walker;
    if (!declaresDialect(walker) && typeof schemas[index] !== 'string') {
      return openDocument({ $schema: dialect.uri, ...root.schema }, options);
    }
    const reason = `A schema in ${root.dialect.name} cannot join one in ${dialect.name}; migrate the older one first`;
    throw refusal(reason, placeOf(root));
  });
}

/** Gathers the definitions of several schemas at the root of one. */
export class Pool {
  private readonly rewrite = new Rewrite();
  private readonly merging: Merging;
  /** The definitions in the pool, by the names that they came with. */
  private readonly owners = new Map<string, Owner[]>();
  /** Where new definitions go. */
  private readonly keyword: string;

  constructor(
    private readonly root: Members,
    private readonly dialect: Dialect,
    private readonly options: MergeOptions,
  ) {
    const { onConflict = 'throw' } = options;
    if (onConflict !== 'throw' && onConflict !== 'rename')
      throw new SchemaError('invalid-option', `onConflict must be "throw" or "rename", not ${preview(onConflict)}`);
    this.merging = new Merging(this.rewrite, root, dialect);
    this.keyword = definitionsKeyword(dialect, [...root.keys()]);
  }

  /** Names the schema that the root is a copy of. */
  host(walker: Walker): void {
    for (const node of walker.contentsOf(walker.root))
      if (resourceRootOf(node) === walker.root) this.merging.host(node);
    for (const node of walker.definitionsOf(walker.root)) {
      this.remember({ node, walker, path: node.path as Owner['path'] });
    }
  }

  /** Moves a schema's definitions into the pool, and gives the rest. That is undefined if it cannot give up its URI. */
  absorb(walker: Walker): Members | undefined {
    const [dangling] = danglingIn(walker);
    if (dangling) throw dangling.error;
    const nodes = [...walker.contentsOf(walker.root)];
    const isOutermost = (node: Subschema) => resourceRootOf(node) === walker.root;
    // An embedded resource keeps its URI, unless one of them refers to the root's, which is going.
    const namesRoot = (link: Link) => link.target && walker.resourceOf(link) === walker.root;
    const mergesAll = nodes.some((node) => !isOutermost(node) && walker.linksOf(node).some(namesRoot));
    const isMerged = (node: Subschema) => mergesAll || isOutermost(node);
    if (nodes.some((node) => isMerged(node) && usesDynamicScope(node))) return undefined;

    this.rewrite.add(walker, nodes);
    for (const node of nodes) if (isMerged(node)) this.merging.merge(node);
    for (const node of nodes) if (!isMerged(node)) this.merging.keep(node);
    for (const node of walker.definitionsOf(walker.root)) if (this.rewrite.has(node)) this.define({ node, walker });
    const rest = this.rewrite.copyOf(walker.root);
    for (const name of rest.keys()) if (holdsDefinitions(this.dialect, name)) rest.delete(name);
    return rest;
  }

  finish(): Schema {
    return expectResolved(this.rewrite.finish(this.root, this.merging), this.dialect, this.options);
  }

  private define(found: Found): void {
    const { node, walker } = found;
    const name = node.path[1] as string;
    const owners = this.owners.get(name) ?? [];
    const twin = owners.find((owner) => isUnfilled(node.schema) || areSame(owner, found));
    const unfilled = owners.find((owner) => isUnfilled(owner.node.schema));
    if (twin) this.redirect(node, twin);
    else if (unfilled) {
      this.redirect(unfilled.node, unfilled);
      owners.splice(owners.indexOf(unfilled), 1);
      this.put({ ...found, path: unfilled.path });
    } else if (owners.length === 0 && !definitionsIn(this.root, this.keyword).has(name)) {
      this.put({ ...found, path: [this.keyword, name] });
    } else {
      const own = walker.definitionsOf(walker.root).map(({ path }) => path[1]);
      // One schema may have a name under both `definitions` and `$defs`, which is no clash between schemas.
      const isClash = owners.length > 0 && own.indexOf(name) === own.lastIndexOf(name);
      if (isClash && this.options.onConflict !== 'rename') throw duplicateDefinition(name, node);
      const taken = new Set([...own, ...definitionsIn(this.root, this.keyword).keys()]);
      this.put({ ...found, path: [this.keyword, freeName(name, taken)] });
    }
  }

  private put(owner: Owner): void {
    const [keyword, name] = owner.path;
    definitionsIn(this.root, keyword).set(name, this.rewrite.copyOf(owner.node));
    this.remember(owner);
  }

  private remember(owner: Owner): void {
    const name = owner.node.path[1] as string;
    this.owners.set(name, [...(this.owners.get(name) ?? []), owner]);
  }

  /** Makes the references to a definition that is left out lead to the one that stays. */
  private redirect(node: Subschema, { path }: Owner): void {
    this.rewrite.place(this.rewrite.copyOf(node), toPointer(path));
  }
}
