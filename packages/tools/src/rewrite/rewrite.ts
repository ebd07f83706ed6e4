import { type Dialect, type Schema, SchemaError, type Subschema, toPointer } from '@polyschema/core';
import { isSchema } from '@polyschema/core/toolkit';
import { definitionsKeyword, freeName, isInExpansion, placeOf, shortName, withAncestors } from '../graph/nodes';
import type { Link, Walker } from '../graph/walker';
import { type Note, type NoteCode, refusal } from './notes';
import { withTwoMeanings } from './overlaps';
import { Aside, fromTree, isMembers, type Members, Pending, partAt, replaceMember, toTree } from './tree';

/** For a target that is not in the result: the schema to add, and the one whose definitions get it. */
interface Rescue {
  readonly node: Subschema;
  readonly home: Members;
  readonly dialect: Dialect;
}

/** How references are written in the result. */
export interface Linker {
  rescue(target: Subschema): Rescue;
  spell(reference: Pending): string;
}

/** The definitions of a schema, made if it has none. */
export function definitionsIn(schema: Members, name: string): Members {
  const definitions = schema.get(name) ?? new Map();
  if (!isMembers(definitions)) throw new SchemaError('invalid-keyword-value', `"${name}" must be an object`);
  schema.set(name, definitions);
  return definitions;
}

/**
 * Copies of subschemas that can be changed and moved about at will. A reference stays tied to its target's copy,
 * and is only spelt once all is in place.
 */
export class Rewrite {
  readonly notes: Note[] = [];
  /** Each copy, with the subschema that it was made from. */
  readonly originals = new Map<Members, Subschema>();
  /** The copies whose anchor is gone. */
  readonly unanchored = new Set<Members>();
  private readonly copies = new Map<Subschema, Members>();
  /** Subschemas that are copied by themselves, and not as a part of their parent. */
  private readonly detached = new Set<Subschema>();
  private readonly booleans = new Map<Members, boolean>();
  private readonly pointers = new Map<Members, string>();
  /** References that a keyword's `expand` made, and that are not written in the document. */
  private readonly unwritten: Link[] = [];

  add(walker: Walker, nodes: Iterable<Subschema>): void {
    const written: Subschema[] = [];
    for (const node of nodes) {
      if (isInExpansion(node)) this.unwritten.push(...walker.linksOf(node));
      else if (isSchema(node.schema)) written.push(node);
    }
    for (const node of withTwoMeanings(written, walker)) this.detached.add(node);
    for (const [copy, node] of written.map((each) => [this.copy(each), each] as const)) {
      if (this.originals.has(copy)) continue;
      this.originals.set(copy, node);
      for (const link of walker.linksOf(node)) copy.set(link.keyword.name, new Pending(link));
    }
  }

  has(node: Subschema): boolean {
    const copy = this.copies.get(node);
    return copy !== undefined && this.originals.has(copy);
  }

  copyOf(node: Subschema): Members {
    return this.copies.get(node) as Members;
  }

  /** Where a subschema has ended up, from the root of the result. */
  pointerOf(node: Subschema): string | undefined {
    return this.pointers.get(this.copyOf(node));
  }

  note(code: NoteCode, message: string, node: Subschema, ...path: string[]): void {
    this.notes.push({ code, message, place: placeOf(node, ...path) });
  }

  /** Takes all effect from a keyword, and keeps its value. `why` ends the sentence that starts with its name. */
  setAside(copy: Members, name: string, why: string): void {
    const newName = freeName(`x-${name}`, copy);
    replaceMember(copy, name, [[newName, new Aside(copy.get(name))]]);
    this.note(
      'keyword-set-aside',
      `"${name}" ${why}; it is now "${newName}"`,
      this.originals.get(copy) as Subschema,
      name,
    );
  }

  /** Records where a tree stands, and gives the references in it. */
  place(tree: unknown, pointer: string, found: Link[] = []): Link[] {
    if (tree instanceof Pending) found.push(tree.link);
    if (isMembers(tree) && !this.pointers.has(tree)) this.pointers.set(tree, pointer);
    if (isMembers(tree) || Array.isArray(tree)) {
      for (const [key, part] of tree.entries()) {
        if (typeof part === 'object') this.place(part, pointer + toPointer([key]), found);
      }
    }
    return found;
  }

  /** Adds the targets that the result lacks to its definitions, and spells every reference. */
  finish(root: Members, linker: Linker): Schema {
    const links = this.place(root, '');
    const live = new Set<Link>();
    while (links.length > 0) {
      const round = links.splice(0);
      for (const link of round) live.add(link);
      const targets = round.flatMap(({ target }) => target ?? []).filter((target) => this.has(target));
      // The outermost go first, and bring those inside them along.
      for (const target of targets.sort((a, b) => a.pointer.length - b.pointer.length)) {
        while (this.pointerOf(target) === undefined) this.define(linker.rescue(target), links);
      }
    }
    this.expectUnwrittenToHold(linker, live);
    return fromTree(root, (part) => {
      if (part instanceof Pending) return live.has(part.link) ? linker.spell(part) : part.link.text;
      return isMembers(part) && part.size === 0 ? (this.booleans.get(part) ?? part) : part;
    }) as Schema;
  }

  private define({ node, home, dialect }: Rescue, links: Link[]): void {
    const keyword = definitionsKeyword(dialect, [...home.keys()]);
    const definitions = definitionsIn(home, keyword);
    const name = freeName(shortName(node), definitions);
    definitions.set(name, this.copyOf(node));
    this.place(this.copyOf(node), this.pointers.get(home) + toPointer([keyword, name]), links);
  }

  private expectUnwrittenToHold(linker: Linker, live: ReadonlySet<Link>): void {
    for (const link of this.unwritten) {
      const { from, text, target } = link;
      const expansion = withAncestors(from).findLast(({ isExpansion }) => isExpansion) as Subschema;
      const holder = expansion.parent as Subschema;
      if (this.pointerOf(holder) === undefined) continue;
      // A reference in a subschema that the keyword declares has been rewritten there.
      const within = `${expansion.pointer}/`;
      if ([...live].some((other) => other.text === text && `${other.from.pointer}/`.startsWith(within))) continue;
      const isLost = target && this.has(target) && this.pointerOf(target) === undefined;
      if (!isLost && linker.spell(new Pending(link)) === text) continue;
      const reason = `The keyword "${expansion.path[0]}" expands to the reference "${text}", which would have to change`;
      throw refusal(reason, placeOf(expansion));
    }
  }

  private copy(node: Subschema): Members {
    const known = this.copies.get(node);
    if (known) return known;
    const { parent, path, schema } = node;
    const holder = parent && !this.detached.has(node) ? partAt(this.copy(parent), path.slice(0, -1)) : undefined;
    const key = path.at(-1) as string;
    const tree = holder ? partAt(holder, [key]) : toTree(schema);
    // A boolean has no identity, so an empty object stands in for it.
    const copy: Members = isMembers(tree) ? tree : new Map();
    if (typeof tree === 'boolean') {
      this.booleans.set(copy, tree);
      if (isMembers(holder)) holder.set(key, copy);
      else if (Array.isArray(holder)) holder[Number(key)] = copy;
    }
    this.copies.set(node, copy);
    return copy;
  }
}
