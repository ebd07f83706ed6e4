import { parsePointer, type Schema, SchemaError, type Subschema } from '@polyschema/core';
import { preview, withinStack } from '@polyschema/core/toolkit';
import { closure } from '../graph/closure';
import { isDefinition, pointersAround } from '../graph/nodes';
import { openDocument, type ToolOptions } from '../graph/open';
import type { Walker } from '../graph/walker';
import { fromTree, type Members, partAt, toTree } from '../rewrite/tree';
import { isDangling } from './dangling';
import { unknownDefinition } from './definitions';

export interface PruneOptions extends ToolOptions {
  /** Definitions at the root that count as used, such as those that other documents refer to. */
  readonly keep?: readonly string[];
}

/** What the root needs, and the schemas around that, whose own references must then hold too. */
function usedSchemas(walker: Walker, declared: ReadonlySet<Subschema>, kept: readonly Subschema[]): Set<Subschema> {
  // By pointer, since the parent of a schema that only a reference has made may lie further out.
  const byPointer = new Map([...declared].map((node) => [node.pointer, node]));
  function alsoKept(node: Subschema): readonly Subschema[] {
    if (node.document !== walker.root.document || !node.parent) return [];
    if (declared.has(node)) return [node.parent];
    const around = [node.pointer, ...pointersAround(node.pointer)].flatMap((pointer) => byPointer.get(pointer) ?? []);
    // A reference to the very object that holds definitions makes them its keywords.
    const held = walker
      .definitionsOf(around[0] as Subschema)
      .filter(({ pointer }) => pointer.startsWith(`${node.pointer}/`));
    return [...around, ...held, ...(byPointer.has(node.pointer) ? [] : walker.definitionsOf(node))];
  }
  return closure([walker.root, ...kept], (node) => [...walker.needsOf(node), ...alsoKept(node)]);
}

/** Drops the definitions, at any depth, that the schema does not use. */
export function prune(schemaOrUri: Schema | string, options: PruneOptions = {}): Schema {
  const keep = options.keep ?? [];
  if (!Array.isArray(keep))
    throw new SchemaError('invalid-option', `keep must be an array of names, not ${preview(keep)}`);
  return withinStack(() => {
    const walker = openDocument(schemaOrUri, options);
    const { root } = walker;
    const declared = closure([root], (node) => walker.inside(node));
    const kept = keep.flatMap((name) => {
      const named = walker.definitionsOf(root).filter(({ path }) => path[1] === name);
      if (named.length === 0) throw unknownDefinition(name, root);
      return named;
    });
    const used = [...usedSchemas(walker, declared, kept)].filter(({ document }) => document === root.document);
    const dangling = used.flatMap((node) => walker.linksOf(node)).find(isDangling);
    if (dangling) throw dangling.error;

    const tree = toTree(root.schema);
    const pointers = new Set(used.map(({ pointer }) => pointer));
    for (const { parent, pointer, path } of [...declared].filter(isDefinition)) {
      if (pointers.has(pointer)) continue;
      const [keyword, name] = path as [string, string];
      const holder = partAt(tree, parsePointer((parent as Subschema).pointer)) as Members | undefined;
      const definitions = holder?.get(keyword) as Members | undefined;
      definitions?.delete(name);
      if (definitions?.size === 0) holder?.delete(keyword);
    }
    return fromTree(tree) as Schema;
  });
}
