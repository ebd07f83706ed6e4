import type { Dialect, Subschema } from '@polyschema/core';
import { isResourceRoot, withAncestors } from '../graph/nodes';
import type { Link, Walker } from '../graph/walker';
import type { Linker, Rewrite } from './rewrite';
import { fragmentFor, fragmentOf, namesAnchor } from './spelling';
import type { Pending } from './tree';

/** Leaves every schema resource one of its own. Only the pointers to what has moved inside one change. */
export function keepingResources(
  rewrite: Rewrite,
  walker: Walker,
  dialectOf: (node: Subschema) => Dialect,
  /** The part of a reference before `#`, given the root of the resource that it names if that is in the result. */
  addressOf: (link: Link, resource: Subschema | undefined) => string,
): Linker {
  return {
    rescue(target) {
      const resources = withAncestors(target).filter(isResourceRoot);
      const index = resources.findIndex((resource) => rewrite.pointerOf(resource) !== undefined);
      const home = resources[index] as Subschema;
      return { node: resources[index - 1] ?? target, home: rewrite.copyOf(home), dialect: dialectOf(home) };
    },
    spell({ link, anchor }: Pending) {
      const { target, text } = link;
      if (!target || !rewrite.has(target)) return addressOf(link, undefined) + fragmentOf(text);
      const resource = walker.resourceOf(link);
      const address = addressOf(link, resource);
      if (anchor !== undefined) return `${address}#${anchor}`;
      if (namesAnchor(link) && !rewrite.unanchored.has(rewrite.copyOf(target))) return address + fragmentOf(text);
      const pointer = (rewrite.pointerOf(target) as string).slice(rewrite.pointerOf(resource)?.length);
      return address + fragmentFor(pointer, link) || '#';
    },
  };
}
