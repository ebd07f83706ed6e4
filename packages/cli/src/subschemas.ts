import { type Keyword, SchemaError, type SchemaGraph, type Subschema } from '@polyschema/core';
import { isObject } from '@polyschema/core/toolkit';

/** A member of a subschema, with the keyword that its dialect has for it. */
export interface Member {
  readonly name: string;
  readonly value: unknown;
  readonly keyword: Keyword | undefined;
}

export function membersOf({ schema, dialect }: Subschema): Member[] {
  if (!isObject(schema)) return [];
  return Object.entries(schema).map(([name, value]) => ({ name, value, keyword: dialect.keywords.get(name) }));
}

/** What a reference leads to, or why it leads nowhere. */
export function follow(graph: SchemaGraph, reference: string, from?: Subschema): Subschema | SchemaError {
  try {
    return graph.resolve(reference, from);
  } catch (error) {
    if (error instanceof SchemaError) return error;
    throw error;
  }
}

/** The root, and all that it holds or refers to, whether in force or not. */
export function allSubschemas(graph: SchemaGraph): Subschema[] {
  const all = new Set([graph.root]);
  for (const node of all) {
    for (const child of node.children) all.add(child);
    for (const { text } of node.references) {
      const target = follow(graph, text, node);
      if (!(target instanceof SchemaError)) all.add(target);
    }
  }
  return [...all];
}
