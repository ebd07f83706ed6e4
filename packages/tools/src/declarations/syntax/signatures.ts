// The index signatures of an object type. TypeScript holds every member to each signature that its name fits.

import type { Pattern } from '@polyschema/core';
import type { Members } from '../meaning/members';
import { prefixOf } from '../meaning/patterns';
import type { Sub } from '../subschemas';
import { commentOn } from './comments';
import { ANY_KEY, behindNames, type Entry, isText, type Nodes, optionsOf, type TypeNode } from './nodes';
import { prefixKey } from './spelling';

const MOST_PREFIXES = 16;
/** A signature that has to admit more types than this for the sake of named members says `unknown`. */
const MOST_ADDED_OPTIONS = 8;

interface Unlisted {
  readonly pattern: Pattern | undefined;
  readonly subs: readonly Sub[];
  readonly type: TypeNode;
}

/** Behind its name, `string` would not be seen to be in a union already. */
function withoutPlainName(type: TypeNode): TypeNode {
  const meant = behindNames(type);
  return meant.is === 'text' ? meant : type;
}

export function signaturesOf(
  members: Members,
  named: readonly Entry[],
  nodes: Nodes,
  typeOf: (subs: readonly Sub[]) => TypeNode,
): Entry[] {
  function signature(key: string, unlisted: readonly Unlisted[], fitting: readonly Entry[]): Entry {
    const union = (options: readonly TypeNode[]) => nodes.union(options, { keepsObjects: true });
    const own = union(unlisted.map(({ type }) => type));
    const absent =
      fitting.some(({ field }) => field.isOptional) || nodes.anyMember === 'any' ? [nodes.text('undefined')] : [];
    const all = union([own, ...fitting.map(({ type }) => withoutPlainName(type)), ...absent]);
    const isVague = isText(all, 'unknown') || optionsOf(all).length > optionsOf(own).length + MOST_ADDED_OPTIONS;
    const text = unlisted.length === 1 ? commentOn(unlisted[0]?.subs ?? []) : '';
    const comment = optionsOf(own).some((option) => option.comment === text) ? '' : text;
    return {
      field: { key, name: undefined, isOptional: false, comment },
      type: isVague ? nodes.text(nodes.anyMember) : all,
    };
  }

  const allowed = [undefined, ...members.patterns.values()]
    .map((pattern) => {
      const subs = members.subsForUnlisted(pattern);
      return { pattern, subs, type: typeOf(subs), prefix: pattern && prefixOf(pattern) };
    })
    .filter(({ type }) => !isText(type, 'never'));
  const prefixed = allowed.flatMap(({ prefix, ...rest }) => (prefix ? [{ ...rest, prefix }] : []));
  const overlaps = ({ prefix }: (typeof prefixed)[number]) =>
    prefixed.some((other) => other.prefix !== prefix && other.prefix.text.startsWith(prefix.text));
  const usable = prefixed.length > MOST_PREFIXES || prefixed.some(overlaps) ? [] : prefixed;
  const general = usable.length < allowed.length ? signature(ANY_KEY.key, allowed, named) : undefined;
  // Beside the general signature, a name that has the prefix but does not match must be left to that one.
  const special = usable
    .filter(({ prefix }) => prefix.isEnough || !general)
    .map((each) => {
      const fitting = named.filter(({ field }) => field.name?.startsWith(each.prefix.text));
      return signature(prefixKey(each.prefix.text), [each], fitting);
    })
    .filter(({ type }) => !general || (type !== general.type && !isText(type, nodes.anyMember)));
  return general ? [...special, general] : special;
}
