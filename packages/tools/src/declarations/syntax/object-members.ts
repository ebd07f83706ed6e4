// The members of an object type, which says only what the types that it is intersected with do not.

import { type Form, restrict } from '../meaning/forms';
import { ARRAY, EVERY_KIND, includes, OBJECT } from '../meaning/kinds';
import { isRequiredAmong, type Members, subsAmong } from '../meaning/members';
import type { Reader } from '../meaning/reader';
import type { Sub } from '../subschemas';
import { commentOn } from './comments';
import { ANY_KEY, type Entry, type NodeOf, type Nodes, type TypeNode } from './nodes';
import { signaturesOf } from './signatures';
import { memberKey } from './spelling';

/** Every object literal has these, so the type of an optional member of such a name must admit a function. */
const INHERITED = /^(?:constructor|toString|toLocaleString|valueOf|hasOwnProperty|isPrototypeOf|propertyIsEnumerable)$/;

export interface Translation {
  readonly reader: Reader;
  readonly nodes: Nodes;
  nodeOf(form: Form): TypeNode;
  /** Puts work off, so that members do not add to the call stack. */
  later(work: () => void): void;
}

interface Member {
  readonly name: string;
  readonly form: Form;
  /** The subschemas that name it. */
  readonly subs: readonly Sub[];
  readonly isOptional: boolean;
}

export function membersToWrite(
  reader: Reader,
  own: Members,
  beside: readonly Members[],
  { isBranch, isClosed }: { isBranch: boolean; isClosed: boolean },
): Member[] {
  const { limitsOthers } = own;
  const all = [...own.listed].map(([name, subs]) => {
    const [ownSubs, outerSubs] = [own.subsFor(name), subsAmong(beside, name)];
    const [inner, outer] = [reader.formOfAll(ownSubs), reader.formOfAll(outerSubs)];
    // The compiler intersects arrays and objects well enough, so what is inside them is not written twice.
    const refinesParts = outer.kinds & ~outer.wholeKinds & (ARRAY | OBJECT) && !includes(inner.wholeKinds, outer.kinds);
    const form = refinesParts ? restrict(inner, outer.kinds) : reader.formOfAll([...outerSubs, ...ownSubs]);
    const wasRequired = isRequiredAmong(beside, name);
    const isNews =
      (form !== outer && !includes(form.admittedKinds, outer.kinds)) || (own.required.has(name) && !wasRequired);
    const isDeclared = (members: Members) => members.listed.get(name)?.some(({ source }) => source);
    // Where other members are limited, one that is left out would count among them, unless it surely stands elsewhere.
    const isNeeded = limitsOthers
      ? !isClosed ||
        own.patterns.size > 0 ||
        isDeclared(own) ||
        !beside.some(isDeclared) ||
        outer.admittedKinds === EVERY_KIND
      : !isBranch && isDeclared(own) && !beside.some(isDeclared);
    return { name, form, subs, isOptional: !wasRequired && !own.required.has(name), isWritten: isNews || isNeeded };
  });
  const written = all.filter(({ isWritten }) => isWritten);
  return written.length === 0 && limitsOthers ? all : written;
}

/** With `signed`, it has the index signatures that those demands call for. */
export function objectNode(
  { nodes, nodeOf, reader, later }: Translation,
  members: readonly Member[],
  signed: Members | undefined,
  origin: Pick<TypeNode, 'source' | 'comment'>,
): TypeNode {
  const node: NodeOf<'object'> = { is: 'object', fields: [], parts: [], ...origin };
  later(() => {
    const named = members.map(({ name, form, subs, isOptional }): Entry => {
      const comment = form.kinds === 0 ? '' : commentOn(subs, name);
      const inherited = isOptional && INHERITED.test(name) ? [nodes.text('globalThis.Function')] : [];
      return {
        field: { key: memberKey(name), name, isOptional, comment },
        type: nodes.union([nodeOf(form), ...inherited]),
      };
    });
    const typeOf = (subs: readonly Sub[]) => nodeOf(reader.formOfAll(subs));
    const entries = [...named, ...(signed ? signaturesOf(signed, named, nodes, typeOf) : [])];
    // `{}` would admit anything.
    for (const { field, type } of entries.length > 0 ? entries : [{ field: ANY_KEY, type: nodes.text('never') }]) {
      node.fields.push(field);
      node.parts.push(type);
    }
  });
  return node;
}
