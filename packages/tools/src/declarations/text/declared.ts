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

interface Place {
  readonly part: TypeNode;
  readonly whole: TypeNode;
  readonly index: number;
}

const hasChoice = ({ parts }: TypeNode) => parts.some(({ is }) => is === 'union');

/** In an optional or a rest element the compiler resolves an array at once, and would refuse a recursive one. */
function isResolvedAtOnce({ whole, index }: Place): boolean {
  return whole.is === 'tuple' && (index >= whole.min || (whole.hasRest && index === whole.parts.length - 1));
}

/** A small object gets a name if it has a title, is a base, or has comments that would spread a union over lines. */
function readsBetterApart({ part, whole, index }: Place): boolean {
  const isMember = whole.is === 'object' && whole.fields[index]?.name !== undefined;
  const hasComments = part.is === 'object' && part.fields.some(({ comment }) => comment !== '');
  const isBase = whole.is === 'intersection' && part.source !== undefined;
  return titleOf(part.source) !== undefined || isBase || (hasComments && !isMember);
}

export function declaredNodes(roots: readonly TypeNode[]): Set<TypeNode> {
  const uses = new Map<TypeNode, number>(roots.map((root) => [root, 0]));
  for (const [{ parts }] of uses) for (const part of parts) uses.set(part, (uses.get(part) ?? 0) + 1);
  const declared = new Set([...uses.keys()].filter(({ is }) => is === 'named'));
  const extents = new Map<TypeNode, Extent>();

  function needsName(place: Place, extent: Extent): boolean {
    const { part, whole } = place;
    if (part.is === 'text') return false;
    const isWorthSharing = extent.size > MOST_REPEATED || (extent.hasMembers && part.source !== undefined);
    if ((uses.get(part) ?? 0) > 1 && isWorthSharing) return true;
    if (whole.is === 'named') return false;
    if (extent.levels > MOST_LEVELS || (extent.hasNameInArray && isResolvedAtOnce(place))) return true;
    if (part.is === 'union') return part.parts.length > MOST_OPTIONS && whole.is !== 'intersection';
    if (part.is === 'intersection' && hasChoice(part)) return true;
    if (isOwnPart(whole, part)) return extent.size > MOST_REPEATED && hasChoice(whole);
    if (!extent.hasMembers || !(hasMembers(part) || part.is === 'intersection')) return false;
    const holdsObject = (inner: TypeNode) => !declared.has(inner) && extents.get(inner)?.hasMembers;
    return extent.size > MOST_IN_PLACE || (hasMembers(part) && part.parts.some(holdsObject)) || readsBetterApart(place);
  }

  function measure(node: TypeNode): void {
    const inner = node.parts.map((part, index) => {
      const extent = extents.get(part);
      // A part that has no extent yet is under way, and so is recursive.
      if (!extent || needsName({ part, whole: node, index }, extent)) declared.add(part);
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
