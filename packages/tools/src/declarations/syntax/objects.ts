// Writes a form of objects as an object type, or as an intersection of that with its bases and its choices.

import { Factoring, type Factors } from '../meaning/factors';
import { type Form, type FormOf, restrict } from '../meaning/forms';
import { ARRAY, includes, OBJECT } from '../meaning/kinds';
import { isRequiredAmong, type Members, subsAmong } from '../meaning/members';
import type { Reader } from '../meaning/reader';
import { Tags } from '../meaning/tags';
import type { Sub } from '../subschemas';
import { commentOn } from './comments';
import { isText, type NodeOf, type Nodes, type TypeNode } from './nodes';
import { type Entry, signaturesOf } from './signatures';
import { memberKey } from './spelling';
import { Widths } from './widths';

/** The compiler multiplies out an intersection of unions. These bound the result for one choice, and for several. */
const MOST_VARIANTS = 5000;
const MOST_COMBINATIONS = 200;
const MOST_CHOICES = 4;
const MOST_NESTED_CHOICES = 12;

/** Every object literal has these, so the type of an optional member of such a name must admit a function. */
const INHERITED = /^(?:constructor|toString|toLocaleString|valueOf|hasOwnProperty|isPrototypeOf|propertyIsEnumerable)$/;

export interface Translation {
  readonly reader: Reader;
  readonly nodes: Nodes;
  nodeOf(form: Form): TypeNode;
  /** Puts work off, so that members do not add to the call stack. */
  later(work: () => void): void;
}

interface Setting {
  /** What the types that this one is intersected with demand. */
  readonly around: readonly Members[];
  /** Whether none of those admits the members that it does not list. */
  readonly standsAlone: boolean;
  readonly depth: number;
}

interface Member {
  readonly name: string;
  readonly form: Form;
  readonly subs: readonly Sub[];
  readonly isOptional: boolean;
}

export class ObjectTypes {
  private readonly factoring: Factoring;
  private readonly tags: Tags;
  private readonly widths = new Widths();

  constructor(private readonly translation: Translation) {
    this.factoring = new Factoring(translation.reader);
    this.tags = new Tags(translation.reader, this.factoring);
  }

  nodeOf(form: Form): TypeNode {
    return this.arranged(form, { around: [], standsAlone: true, depth: 0 }) ?? this.translation.nodes.anyObject;
  }

  /** Undefined if the form adds nothing to what is around it. */
  private arranged(form: Form, setting: Setting): TypeNode | undefined {
    const { nodes, nodeOf } = this.translation;
    const factors = this.factoring.factorsOf(form, setting.around);
    if (!factors) return nodes.text('never');
    const { own, bases } = factors;
    const beside = [...bases.map((base) => this.factoring.membersOf(base)), ...setting.around];
    // A branch that cannot hold is left out. Anywhere else, the member that is `never` shows the reason.
    if (setting.depth > 0 && this.factoring.contradicts(own, beside)) return nodes.text('never');
    const members = this.membersToWrite(own, beside, setting);
    const limitsOthers = own.others.length + own.patterns.size > 0;
    const baseNodes = bases.map(nodeOf);
    const isBare = members.length + bases.length === 0 && !limitsOthers;
    const choices = this.choices(factors, [own, ...beside], baseNodes, {
      ...setting,
      standsAlone: setting.standsAlone && isBare,
    });
    if (choices.some(({ node }) => isText(node, 'never'))) return nodes.text('never');

    const isCovered = !setting.standsAlone || bases.length > 0 || choices.some(({ isComplete }) => isComplete);
    const { source } = (form as FormOf<'object' | 'all'>).origin ?? {};
    const origin = { source, comment: source ? commentOn([(form as FormOf<'object'>).origin as Sub]) : '' };
    const ownNodes =
      members.length > 0 || limitsOthers ? [this.objectNode(own, members, limitsOthers || !isCovered, origin)] : [];
    const parts = [...baseNodes, ...ownNodes, ...choices.map(({ node }) => node)];
    return parts.length > 1 ? { is: 'intersection', parts, ...origin } : parts[0];
  }

  /** A choice is complete if each branch admits all the members that it may have. */
  private choices(factors: Factors, known: readonly Members[], bases: readonly TypeNode[], setting: Setting) {
    const { nodes, reader } = this.translation;
    const kept: { node: TypeNode; isComplete: boolean }[] = [];
    if (setting.depth > MOST_NESTED_CHOICES) return kept;
    let width = bases.reduce((product, base) => product * this.widths.of(base), 1);
    for (const choice of this.tags.joined(factors.choices, known)) {
      const branches = choice.is === 'any' ? choice.parts : [choice];
      const cost = branches.reduce((sum, branch) => sum + known.length + this.factoring.membersOf(branch).size, 0);
      if (kept.length === MOST_CHOICES || !reader.allowance.affords(cost)) break;
      const standsAlone = setting.standsAlone && kept.length === 0;
      const options = branches.map((branch) =>
        branch.kinds === 0
          ? nodes.text('never')
          : this.arranged(branch, { around: known, standsAlone, depth: setting.depth + 1 }),
      );
      if (!options.every((option) => option !== undefined)) continue;
      const node = nodes.union(options);
      const combined = width * this.widths.of(node);
      if (!standsAlone && combined > (width === 1 ? MOST_VARIANTS : Math.max(width, MOST_COMBINATIONS))) continue;
      width = combined;
      const isComplete = (option: TypeNode, index: number) =>
        option.is === 'named' || this.factoring.isClosed(this.factoring.membersOf(branches[index] as Form));
      kept.push({ node, isComplete: standsAlone || options.every(isComplete) });
    }
    return kept;
  }

  private membersToWrite(own: Members, beside: readonly Members[], { depth, standsAlone }: Setting): Member[] {
    const { reader } = this.translation;
    const isOpen = own.others.length + own.patterns.size === 0;
    const isClosed = this.factoring.isClosed(own) && own.patterns.size === 0;
    const isOnlyBranch = depth > 0 && !standsAlone;
    return [...own.listed].flatMap(([name, subs]) => {
      const [ownSubs, outerSubs] = [own.subsFor(name), subsAmong(beside, name)];
      const outer = reader.formOfAll(outerSubs);
      // The compiler intersects the members of arrays and objects well enough, and they are not written twice.
      const hasParts = outer.kinds & ~outer.wholeKinds & (ARRAY | OBJECT);
      const inner = reader.formOfAll(ownSubs);
      const isRefined = hasParts && !includes(inner.wholeKinds, outer.kinds);
      const form = isRefined ? restrict(inner, outer.kinds) : reader.formOfAll([...outerSubs, ...ownSubs]);
      const wasRequired = isRequiredAmong(beside, name);
      const isNews =
        (form !== outer && !includes(form.admittedKinds, outer.kinds)) || (own.required.has(name) && !wasRequired);
      const isListed = beside.some(({ listed }) => listed.has(name));
      const isWorthNaming = !isListed && !isOnlyBranch && subs.some(({ source }) => source);
      const canOmit = isOpen ? !isWorthNaming : isClosed && isListed && own.listed.size > 1 && subs.length === 0;
      return isNews || !canOmit ? [{ name, form, subs, isOptional: !wasRequired && !own.required.has(name) }] : [];
    });
  }

  private objectNode(own: Members, members: readonly Member[], hasSignatures: boolean, origin: object): TypeNode {
    const { nodes, nodeOf, reader, later } = this.translation;
    const node: NodeOf<'object'> = { is: 'object', fields: [], parts: [], ...origin };
    later(() => {
      const named = members.map(({ name, form, subs, isOptional }): Entry => {
        const field = {
          key: memberKey(name),
          name,
          isOptional,
          comment: form.kinds === 0 ? '' : commentOn(subs, name),
        };
        const inherited = isOptional && INHERITED.test(name) ? [nodes.text('globalThis.Function')] : [];
        return { field, type: nodes.union([nodeOf(form), ...inherited]) };
      });
      const typeOf = (subs: readonly Sub[]) => nodeOf(reader.formOfAll(subs));
      const entries = [...named, ...(hasSignatures ? signaturesOf(own, named, nodes, typeOf) : [])];
      // `{}` would admit anything.
      const none = { key: '[key: string]', name: undefined, isOptional: false, comment: '' };
      for (const { field, type } of entries.length > 0 ? entries : [{ field: none, type: nodes.text('never') }]) {
        node.fields.push(field);
        node.parts.push(type);
      }
    });
    return node;
  }
}
