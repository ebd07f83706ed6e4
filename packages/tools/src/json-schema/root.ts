// Readers look for `type: 'object'` in the root itself, so a root that only passes on to another schema takes that one's keywords.
import { isMembers, type Members } from '../rewrite/tree';
import type { BuiltIns } from './built-ins';
import type { Copier } from './copier';
import type { Definition } from './definition';

/** `allOf` with one entry is how the older drafts put a description beside a reference. */
function soleEntryOf(schema: Members): Members | undefined {
  const [entry, ...more] = (schema.get('allOf') ?? []) as unknown[];
  return more.length === 0 && isMembers(entry) && (entry.has('$ref') || entry.has('type')) ? entry : undefined;
}

/** Gives the definitions that are now the same as the root. */
export function inlineRoot({ root, originals }: Copier, builtIns: BuiltIns): Set<Definition> {
  const sameAsRoot = new Set([root]);
  const passed = new Set<Members>();
  let remarks: [string, unknown][] = [];
  let { schema } = root;
  while (isMembers(schema) && !passed.has(schema)) {
    passed.add(schema);
    const node = originals.get(schema);
    root.node = node ?? root.node;
    const own = [...schema].filter(([name]) => node && builtIns.isRemark(node, name));
    const referenced = schema.get('$ref') as Definition | undefined;
    const next = referenced ? referenced.schema : soleEntryOf(schema);
    if (next === undefined || schema.size > own.length + 1) break;
    // The outer schema's words come last, and so prevail.
    remarks = [...own, ...remarks];
    if (referenced && remarks.length === 0) sameAsRoot.add(referenced);
    schema = next;
  }
  root.schema = isMembers(schema) ? new Map([...schema, ...remarks]) : schema;
  return sameAsRoot;
}
