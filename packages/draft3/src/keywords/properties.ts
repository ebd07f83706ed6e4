import type { SchemaGraph, Step, Subschema } from '@polyschema/core';
import { defineKeyword } from '@polyschema/core/lean';
import { keywordOfDraft4 } from '../inherited';

/** It stands in a member's own schema, and the `properties` around that schema enforces it. */
export const required = defineKeyword({ name: 'required', valueType: 'boolean' });

/** The mark may also be in a schema that the member's schema refers to or extends. */
function isRequired(member: Subschema, graph: SchemaGraph): boolean {
  const applied = new Set([member]);
  for (const node of applied) {
    if (node.keywords.some(({ keyword, value }) => keyword.name === 'required' && value === true)) return true;
    for (const { text } of node.references) applied.add(graph.resolve(text, node));
    for (const child of node.children) if (child.path[0] === 'extends') applied.add(child);
  }
  return false;
}

export const properties = defineKeyword({
  ...keywordOfDraft4('properties'),
  plan(_, context): Step[] {
    const graph = context.inspect();
    const names = graph.root.children
      .filter((child) => child.path[0] === 'properties' && isRequired(child, graph))
      .map(({ path }) => path[1] as string);
    const members: Step = { kind: 'namedMembers', schemas: context.namedSubschemas() };
    return names.length > 0 ? [{ kind: 'required', names }, members] : [members];
  },
});
