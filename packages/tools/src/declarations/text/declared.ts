// Which types get a declaration of their own. The others are written where they are used.

import { bottomUp, greatest } from '../collections';
import { titleOf } from '../syntax/comments';
import type { TypeNode } from '../syntax/nodes';

/** In nodes: the most that is written in several places, and the most that an object has in the place where it is used. */
const MOST_REPEATED = 7;
const MOST_IN_PLACE = 9;
const MOST_LEVELS = 5;
const MOST_OPTIONS = 12;

/** A type as it would be written in place. */
interface Extent {
  readonly size: number;
  readonly levels: number;
  readonly hasMembers: boolean;
  readonly hasName: boolean;
  readonly hasNameInArray: boolean;
}

const AS_NAME: Extent = { size: 1, levels: 0, hasMembers: false, hasName: true, hasNameInArray: false };

export function hasMembers(node: TypeNode): boolean {
  return node.is === 'object' && node.fields.some(({ name }) => name !== undefined);
}

/** Whether a part of an intersection is the object type with the members that the intersection adds. */
export function isOwnPart(whole: TypeNode, part: TypeNode): boolean {
  return whole.is === 'intersection' && part.is === 'object' && part.source?.location === whole.source?.location;
}

export function declaredNodes(roots: readonly TypeNode[]): Set<TypeNode> {
  const uses = new Map<TypeNode, number>(roots.map((root) => [root, 0]));
  for (const [{ parts }] of uses) for (const part of parts) uses.set(part, (uses.get(part) ?? 0) + 1);
  const declared = new Set([...uses.keys()].filter(({ is }) => is === 'named'));
  const extents = new Map<TypeNode, Extent>();

  function needsName(part: TypeNode, extent: Extent, whole: TypeNode, index: number): boolean {
    const { size, levels } = extent;
    if (part.is === 'text') return false;
    if ((uses.get(part) ?? 0) > 1 && (size > MOST_REPEATED || (extent.hasMembers && part.source !== undefined)))
      return true;
    if (whole.is === 'named') return false;
    // In an optional or a rest element the compiler resolves an array at once, and would refuse a recursive one.
    if (
      whole.is === 'tuple' &&
      extent.hasNameInArray &&
      (index >= whole.min || (whole.hasRest && index === whole.parts.length - 1))
    )
      return true;
    if (
      levels > MOST_LEVELS ||
      (part.is === 'union' && part.parts.length > MOST_OPTIONS && whole.is !== 'intersection')
    )
      return true;
    const isChoiceOnBase = part.is === 'intersection' && part.parts.some(({ is }) => is === 'union');
    if (isChoiceOnBase) return true;
    if (!extent.hasMembers || !(hasMembers(part) || part.is === 'intersection')) return false;
    if (isOwnPart(whole, part)) return size > MOST_REPEATED && whole.parts.some(({ is }) => is === 'union');
    // Its comments would spread it over lines, which reads well only as the type of a member.
    const isMember = whole.is === 'object' && whole.fields[index]?.name !== undefined;
    if (!isMember && part.is === 'object' && part.fields.some(({ comment }) => comment !== '')) return true;
    const isNested =
      hasMembers(part) && part.parts.some((inner) => !declared.has(inner) && extents.get(inner)?.hasMembers);
    return (
      size > MOST_IN_PLACE ||
      isNested ||
      titleOf(part.source) !== undefined ||
      (whole.is === 'intersection' && part.source !== undefined)
    );
  }

  function measure(node: TypeNode): void {
    const inner = node.parts.map((part, index) => {
      const extent = extents.get(part);
      // A part that has no extent yet is under way, and so is recursive.
      if (!extent || needsName(part, extent, node, index)) declared.add(part);
      return declared.has(part) ? AS_NAME : (extent as Extent);
    });
    const comments = node.is === 'object' ? node.fields.filter(({ comment }) => comment !== '').length : 0;
    const hasName = inner.some((extent) => extent.hasName);
    const isArray = node.is === 'array' || node.is === 'tuple';
    extents.set(node, {
      size: inner.reduce((sum, { size }) => sum + size, 1 + 3 * comments),
      levels: 1 + greatest(inner.map(({ levels }) => levels)),
      hasMembers: hasMembers(node) || inner.some((extent) => extent.hasMembers),
      hasName,
      hasNameInArray: node.is !== 'object' && (isArray ? hasName : inner.some((extent) => extent.hasNameInArray)),
    });
  }

  const entered = new Set<TypeNode>();
  const unnamedParts = ({ parts }: TypeNode) => parts.filter(({ is }) => is !== 'named');
  for (const node of [...declared]) bottomUp(node, entered, unnamedParts, measure);
  return declared;
}
