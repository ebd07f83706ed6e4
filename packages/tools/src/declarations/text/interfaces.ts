// When an intersection can be an interface that extends its bases. The compiler refuses one whose members disagree.

import { entryOf } from '../collections';
import { behindNames, entriesOf, isText, keywordFor, type NodeOf, optionsOf, type TypeNode } from '../syntax/nodes';

/** Each heir is compared with all that it inherits, which must not add up to more than linear work. */
const MOST_INHERITED = 1000;

type MemberTypes = ReadonlyMap<string, { readonly type: TypeNode; readonly isOptional: boolean }>;

export interface Interface {
  readonly bases: readonly TypeNode[];
  readonly own: NodeOf<'object'> | undefined;
}

/** It says no where that is not plain to see. */
function isWithin(type: TypeNode, wider: TypeNode): boolean {
  const allowed = new Set(optionsOf(behindNames(wider)));
  const texts = new Set([...allowed].map((node) => node.is === 'text' && node.text));
  const fits = (node: TypeNode) =>
    allowed.has(node) || isText(node, 'never') || (node.is === 'text' && node.isLiteral && texts.has(keywordFor(node)));
  return texts.has('unknown') || optionsOf(behindNames(type)).every(fits);
}

function membersOfObject(node: NodeOf<'object'>): MemberTypes | undefined {
  const members = entriesOf(node).map(({ field, type }) => ({ ...field, type }));
  const admitsAll = (type: TypeNode) => isText(type, 'unknown') || isText(type, 'any');
  if (members.some(({ name, type }) => name === undefined && !admitsAll(type))) return undefined;
  return new Map(members.map((member) => [member.key, member]));
}

export class Interfaces {
  private readonly members = new Map<TypeNode, MemberTypes | undefined>();

  constructor(private readonly names: ReadonlyMap<TypeNode, string>) {}

  /** Undefined if the type must be declared as an alias. */
  of(node: TypeNode): Interface | undefined {
    if (node.is === 'object') return { bases: [], own: node };
    return node.is === 'intersection' && this.membersOf(node) ? this.split(node) : undefined;
  }

  private split({ parts }: TypeNode): Interface | undefined {
    const [own, ...further] = parts.filter((part) => !this.names.has(part));
    if (further.length > 0 || (own && own.is !== 'object')) return undefined;
    return { bases: parts.filter((part) => part !== own), own };
  }

  /** Undefined if the type cannot take part in inheritance. */
  private membersOf(node: TypeNode): MemberTypes | undefined {
    return entryOf(this.members, node, () => {
      if (node.is === 'named') return this.membersOf(behindNames(node));
      if (node.is === 'object') return membersOfObject(node);
      const parts = node.is === 'intersection' ? this.split(node) : undefined;
      return parts && this.inherit(parts);
    });
  }

  private inherit({ bases, own }: Interface): MemberTypes | undefined {
    const all = new Map<string, { type: TypeNode; isOptional: boolean }>();
    for (const part of own ? [...bases, own] : bases) {
      const members = this.membersOf(part);
      if (!members || all.size + members.size > MOST_INHERITED) return undefined;
      for (const [key, member] of members) {
        const earlier = all.get(key) ?? member;
        const isSame = earlier.type === member.type && earlier.isOptional === member.isOptional;
        const narrows = () => (earlier.isOptional || !member.isOptional) && isWithin(member.type, earlier.type);
        if (!isSame && !(part === own && narrows())) return undefined;
        all.set(key, member);
      }
    }
    return all;
  }
}
