import type { Subschema } from '@polyschema/core';
import { resolveUri } from '@polyschema/core/toolkit';
import type { Walker } from '../graph/walker';

/** Stands for the unknown place of a schema that has a relative URI or none. */
const NOWHERE = 'https://bundle.invalid/';

const uriOf = ({ baseUri }: Subschema) => resolveUri(baseUri, NOWHERE);

function sharedFolders(a: string, b: string): string {
  let length = 0;
  while (length < a.length && a[length] === b[length]) length++;
  return a.slice(0, a.lastIndexOf('/', length - 1) + 1);
}

function relative(uri: string, base: string): string {
  const shared = sharedFolders(uri, base);
  const path = '../'.repeat(base.slice(shared.length).split('/').length - 1) + uri.slice(shared.length);
  // An empty path would mean the base itself, and a colon a scheme.
  return /^(?:[^/]*:|$)/.test(path) ? `./${path}` : path;
}

/** How the resources of a bundle name each other. Files get relative URIs, which tell nothing of the author's disk. */
export class Addresses {
  /** The folder that holds all the files, if relative URIs can work. */
  private readonly folder: string | undefined;

  constructor(nodes: readonly Subschema[], walker: Walker) {
    const origin = ['file:///', NOWHERE].find((prefix) => uriOf(walker.root).startsWith(prefix));
    if (origin === undefined) return;
    const uris = new Map(nodes.map((node) => [node.baseUri, node]));
    const local = new Set(
      [...uris.values()].filter((node) => uriOf(node).startsWith(origin)).map((node) => node.baseUri),
    );
    const isLocal = ({ baseUri }: Subschema) => local.has(baseUri);
    // No relative URI leads from the web to a file.
    if (nodes.some((node) => !isLocal(node) && [...node.children, ...walker.targetsOf(node)].some(isLocal))) return;
    this.folder = [...local].map((uri) => resolveUri(uri, NOWHERE)).reduce(sharedFolders, uriOf(walker.root));
  }

  /** The URI of a resource as a schema must write it, or else as the root of the bundle must. */
  of(resource: Subschema, from: Subschema | undefined): string {
    const uri = uriOf(resource);
    if (this.folder === undefined || !uri.startsWith(this.folder)) return uri;
    return relative(uri, from ? uriOf(from) : this.folder);
  }
}
