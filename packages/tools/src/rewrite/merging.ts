import type { Dialect, Subschema } from '@polyschema/core';
import { resolveUri, splitFragment } from '@polyschema/core/toolkit';
import { isResourceRoot, keywordsInForce, written } from '../graph/nodes';
import type { Linker, Rewrite } from './rewrite';
import { absolute, fragmentFor, fragmentOf, namesAnchor } from './spelling';
import type { Members, Pending } from './tree';

function anchorIn(kind: string | undefined, value: unknown): string {
  if (kind === undefined || typeof value !== 'string') return '';
  return kind === 'uri' ? splitFragment(value)[1] : value;
}

/** Merges schema resources into the one at the root of the result. References into them become pointers from there. */
export class Merging implements Linker {
  private readonly anchors = new Set<string>();
  private readonly hosts = new Set<Subschema>();
  private readonly merged = new Set<Subschema>();

  constructor(
    private readonly rewrite: Rewrite,
    private readonly root: Members,
    private readonly dialect: Dialect,
  ) {}

  /** Names a schema that is in the root's resource already, and keeps its identifiers. */
  host(node: Subschema): void {
    this.hosts.add(node);
    this.merged.add(node);
    for (const { identifies, name } of keywordsInForce(node))
      this.anchors.add(anchorIn(identifies, written(node, name)));
  }

  /** Takes a schema's URI away, and its anchor if another has that. */
  merge(node: Subschema): void {
    this.merged.add(node);
    if (!this.rewrite.has(node) || this.rewrite.originals.get(this.rewrite.copyOf(node)) !== node) return;
    const copy = this.rewrite.copyOf(node);
    copy.delete('$schema');
    for (const [name, value] of copy) {
      const { identifies, listsVocabularies } = this.dialect.keywords.get(name) ?? {};
      if (listsVocabularies) copy.delete(name);
      if (!identifies || typeof value !== 'string') continue;
      const anchor = anchorIn(identifies, value);
      const isFree = /^[^/]/.test(anchor) && !this.anchors.has(anchor);
      if (!isFree || (identifies === 'uri' && !value.startsWith('#'))) copy.delete(name);
      else this.anchors.add(anchor);
    }
  }

  /** Leaves a resource that lies in a merged one with the URI that it had there. */
  keep(node: Subschema): void {
    if (!isResourceRoot(node) || !this.merged.has(node.parent as Subschema)) return;
    for (const { identifies, name } of keywordsInForce(node)) {
      if (identifies === 'uri')
        this.rewrite.copyOf(node).set(name, node.baseUri + fragmentOf(String(written(node, name))));
    }
  }

  rescue(node: Subschema) {
    return { node, home: this.root, dialect: this.dialect };
  }

  spell({ link }: Pending): string {
    const { from, target, text } = link;
    if (!this.merged.has(from)) return text;
    const [address] = splitFragment(text);
    const isByOwnUri = target && !this.merged.has(target) && resolveUri(address, from.baseUri) === target.baseUri;
    if (!target || !this.rewrite.has(target) || isByOwnUri) return this.hosts.has(from) ? text : absolute(link);
    if (address === '' && namesAnchor(link) && this.hosts.has(from)) return text;
    return fragmentFor(this.rewrite.pointerOf(target) as string, link) || '#';
  }
}
