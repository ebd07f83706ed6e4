import type { Dialect, Schema, Subschema } from '@polyschema/core';
import { resolveUri, splitFragment, withinStack } from '@polyschema/core/toolkit';
import { type DraftName, findDraft } from './drafts';
import { closure } from './graph/closure';
import { idKeyword, isBuiltIn, written } from './graph/nodes';
import { engineOf, expectSound, openDocument, type ToolOptions } from './graph/open';
import type { Walker } from './graph/walker';
import { dialectAfter, Migration } from './migrate/migration';
import { keepingResources } from './rewrite/keeping';
import type { Rewritten } from './rewrite/notes';
import { Rewrite } from './rewrite/rewrite';
import { namesAnchor } from './rewrite/spelling';
import { setFirst } from './rewrite/tree';

export type { DraftName } from './drafts';
export type { Note, NoteCode, Rewritten } from './rewrite/notes';

export interface MigrateOptions extends ToolOptions {
  readonly to: DraftName | Dialect;
}

/** Rewrites one document for a later draft, so that it accepts the same data. The notes say what did not carry over. */
export function migrate(schemaOrUri: Schema | string, options: MigrateOptions): Rewritten {
  const to = findDraft(options?.to);
  const given = { ...options, engine: engineOf(options) };
  // Other documents stay as they are, so they need not be at hand.
  expectSound(schemaOrUri, given, ({ code, missing }) => code === 'unresolved-reference' && missing !== undefined);
  return withinStack(() => migrateDocument(openDocument(schemaOrUri, given), to));
}

function migrateDocument(walker: Walker, to: Dialect): Rewritten {
  const { root } = walker;
  const rewrite = new Rewrite();
  rewrite.add(walker, walker.contentsOf(root));
  new Migration({ rewrite, walker, to }).run();
  const copy = rewrite.copyOf(root);
  if (typeof root.schema !== 'boolean') setFirst(copy, '$schema', to.uri);

  // An identifier that a reference hid becomes the base, and relative references must not follow it.
  const [id] = splitFragment(String(written(root, idKeyword(root.dialect)) ?? ''));
  const isRebased = !to.keywords.get('$ref')?.hidesSiblings && resolveUri(id, root.document.uri) !== root.baseUri;
  const linker = keepingResources(
    rewrite,
    walker,
    (node) => dialectAfter(node, to),
    ({ text, from }, resource) => {
      const [address] = splitFragment(text);
      if (!root.hiddenBy || !isRebased || address === '' || from.baseUri !== root.baseUri) return address;
      if (resource === root) return '';
      return resource ? address : resolveUri(address, from.baseUri);
    },
  );
  const schema = rewrite.finish(copy, linker);
  noteOtherDocuments(rewrite, walker, root);
  return { schema, notes: rewrite.notes };
}

function noteOtherDocuments(rewrite: Rewrite, walker: Walker, root: Subschema): void {
  const named = new Set<string>();
  for (const node of closure(rewrite.originals.values(), (each) => walker.needsOf(each))) {
    for (const link of walker.linksOf(node)) {
      const { target, error, text, keyword } = link;
      const isInside = target?.document === root.document;
      if (node.document !== root.document) {
        if (!isInside || namesAnchor(link) || rewrite.pointerOf(target) === target.pointer) continue;
        const message = `"${text}" points at something that has moved in the migrated document`;
        rewrite.note('other-document', message, node, keyword.name);
      } else if (error && !error.missing) {
        rewrite.note('unresolved-reference', error.reason, node, keyword.name);
      } else if (!isInside) {
        const uri = resolveUri(splitFragment(text)[0], node.baseUri);
        if (named.has(uri)) continue;
        named.add(uri);
        const what =
          target && isBuiltIn(target) ? 'the same meta-schema as before' : 'another document, which is not migrated';
        rewrite.note('other-document', `"${text}" leads to ${what}`, node, keyword.name);
      }
    }
  }
}
