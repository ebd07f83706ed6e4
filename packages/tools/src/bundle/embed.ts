import type { Dialect, Subschema } from '@polyschema/core';
import { splitFragment } from '@polyschema/core/toolkit';
import { allOfKeyword, definitionsKeyword, freeName, idKeyword, isResourceRoot, shortName } from '../graph/nodes';
import type { Link, Walker } from '../graph/walker';
import { keepingResources } from '../rewrite/keeping';
import { definitionsIn, type Linker, type Rewrite } from '../rewrite/rewrite';
import { setHiddenAside } from '../rewrite/siblings';
import { fragmentOf } from '../rewrite/spelling';
import { addToAllOf, extract, type Members, setFirst } from '../rewrite/tree';
import { Addresses } from './addresses';

export interface Bundling {
  readonly rewrite: Rewrite;
  readonly walker: Walker;
  /** The root of the bundle. */
  readonly root: Members;
  /** The reference by which that root leads to the schema, if it is not the schema itself. */
  readonly entry: Link | undefined;
  dialectOf(node: Subschema): Dialect;
}

function identify({ rewrite, dialectOf }: Bundling, node: Subschema, uri: string): void {
  const copy = rewrite.copyOf(node);
  const dialect = dialectOf(node);
  if (node.schema === false) copy.set('not', new Map());
  if (node.hiddenBy && dialect.keywords.get(node.hiddenBy.name)?.hidesSiblings) {
    // The reference would hide the identifier.
    setHiddenAside(rewrite, node);
    addToAllOf(copy, extract(copy, [node.hiddenBy.name]), allOfKeyword(dialect));
  }
  const id = copy.get(idKeyword(dialect));
  setFirst(copy, idKeyword(dialect), uri + (typeof id === 'string' ? fragmentOf(id) : ''));
}

/** Embeds each document as a resource under its own URI, as the specification describes. */
export function embedResources(bundling: Bundling): Linker {
  const { rewrite, walker, root, entry, dialectOf } = bundling;
  const hostDialect = dialectOf(walker.root);
  const addresses = new Addresses([...rewrite.originals.values()], walker);
  const host = entry || walker.root.baseUri === '' ? undefined : walker.root;
  for (const [copy, node] of rewrite.originals) {
    if (!isResourceRoot(node) || node.baseUri === '' || (copy === root && typeof node.schema === 'boolean')) continue;
    identify(bundling, node, addresses.of(node, copy === root ? undefined : (node.parent ?? host)));
    if (node.parent || copy === root) continue;
    if (dialectOf(node).uri === hostDialect.uri) copy.delete('$schema');
    else setFirst(copy, '$schema', dialectOf(node).uri);
    const definitions = definitionsIn(root, definitionsKeyword(hostDialect, [...root.keys()]));
    definitions.set(freeName(shortName(node), definitions), copy);
  }
  return keepingResources(rewrite, walker, dialectOf, (link, resource) => {
    const [address] = splitFragment(link.text);
    if (resource && link === entry) return addresses.of(resource, undefined);
    return resource && address !== '' ? addresses.of(resource, link.from) : address;
  });
}
