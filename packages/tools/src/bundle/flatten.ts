import type { Subschema } from '@polyschema/core';
import { resolveUri, splitFragment } from '@polyschema/core/toolkit';
import { hasInForce, holdsDefinitions, idKeyword, resourceRootOf } from '../graph/nodes';
import type { Walker } from '../graph/walker';
import { Merging } from '../rewrite/merging';
import type { Linker } from '../rewrite/rewrite';
import type { Bundling } from './embed';

/** Makes a definition of each schema that is needed from another document, and a pointer of every reference. */
export function flatten({ rewrite, walker, root, entry, dialectOf }: Bundling, nodes: ReadonlySet<Subschema>): Linker {
  const merging = new Merging(rewrite, root, dialectOf(walker.root));
  const isHost = (node: Subschema) => !entry && resourceRootOf(node) === walker.root;
  for (const node of nodes) if (isHost(node)) merging.host(node);
  for (const node of nodes) if (!isHost(node)) merging.merge(node);
  for (const [copy, node] of rewrite.originals) {
    if (node.document.root === walker.root) continue;
    for (const name of copy.keys()) if (holdsDefinitions(dialectOf(node), name)) copy.delete(name);
  }
  return merging;
}

/** Whether a schema needs no other document, nor the URI that it was found under. */
export function standsAlone(walker: Walker, nodes: ReadonlySet<Subschema>): boolean {
  const hasOwnUri = (node: Subschema) => hasInForce(node, idKeyword(node.dialect));
  return [...nodes].every(
    (node) =>
      node.document.root === walker.root &&
      walker.linksOf(node).every((link) => {
        const [address] = splitFragment(link.text);
        if (address === '' || link.target?.document !== node.document) return true;
        const resource = walker.resourceOf(link);
        return hasOwnUri(resource) && resolveUri(address, node.baseUri) === resource.baseUri;
      }),
  );
}
