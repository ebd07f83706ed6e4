// Writes a form of objects as an object type, or as an intersection of that with its bases and its choices.

import { Factoring } from '../meaning/factors';
import type { Form } from '../meaning/forms';
import type { Members } from '../meaning/members';
import { Tags } from '../meaning/tags';
import { commentOn, titleOf } from './comments';
import { isText, type TypeNode } from './nodes';
import { membersToWrite, objectNode, type Translation } from './object-members';
import { Widths } from './widths';

/** The compiler multiplies out an intersection of unions. These bound the result for one choice, and for several. */
const MOST_VARIANTS = 5000;
const MOST_COMBINATIONS = 200;
const MOST_CHOICES = 4;
const MOST_NESTED_CHOICES = 12;

interface Setting {
  /** What the types that this one is intersected with demand. */
  readonly around: readonly Members[];
  /** Whether none of those admits the members that it does not list. */
  readonly standsAlone: boolean;
  readonly depth: number;
}

interface Piece {
  readonly node: TypeNode;
  /** Whether it admits every member that its objects may have, so that nothing beside it needs an index signature. */
  readonly isComplete: boolean;
}

const branchesOf = (choice: Form) => (choice.is === 'any' ? choice.parts : [choice]);
const originOf = (form: Form) => (form.is === 'object' || form.is === 'all' ? form.origin : undefined);
const hasName = (form: Form) => form.is === 'named' || titleOf(originOf(form)?.source) !== undefined;

export class ObjectTypes {
  private readonly factoring: Factoring;
  private readonly tags: Tags;
  private readonly widths = new Widths();

  constructor(private readonly translation: Translation) {
    this.factoring = new Factoring(translation.reader);
    this.tags = new Tags(translation.reader, this.factoring);
  }

  nodeOf(form: Form): TypeNode {
    return this.arranged(form, { around: [], standsAlone: true, depth: 0 })?.node ?? this.translation.nodes.anyObject;
  }

  /** Undefined if the form adds nothing to what is around it. */
  private arranged(form: Form, setting: Setting): Piece | undefined {
    const { factoring, translation } = this;
    const { nodes, nodeOf, reader } = translation;
    const nothing = { node: nodes.text('never'), isComplete: true };
    const factors = form.kinds === 0 ? undefined : factoring.factorsOf(form, setting.around);
    if (!factors) return nothing;
    const { own } = factors;
    const beside = [...factors.bases.map((base) => factoring.membersOf(base)), ...setting.around];
    // A branch that cannot hold is left out. Anywhere else, the member that is `never` shows the reason.
    if (setting.depth > 0 && factoring.contradicts(own, beside)) return nothing;

    const known = [own, ...beside];
    const joined = this.tags.joined(factors.choices, known);
    const isBranch = setting.depth > 0 && !setting.standsAlone;
    const compared = reader.allowance.affords(own.size * beside.length) ? beside : [];
    const members = membersToWrite(reader, own, compared, { isBranch, isClosed: factoring.isClosed(own) }).filter(
      ({ name }) => own.limitsOthers || !this.isLeftToBranches(name, own, joined),
    );
    const bases = factors.bases.map(nodeOf).filter((node) => node !== nodes.anyObject);
    const hasOwn = members.length > 0 || own.limitsOthers;
    const standsAlone = setting.standsAlone && !hasOwn && bases.length === 0;
    const choices = this.choices(joined, bases, { around: known, standsAlone, depth: setting.depth + 1 });
    if (choices.some(({ node }) => isText(node, 'never'))) return nothing;

    const isCovered = bases.length > 0 || choices.some(({ isComplete }) => isComplete);
    const hasSignatures = own.limitsOthers || (setting.standsAlone && !isCovered);
    const sub = originOf(form);
    const origin = { source: sub?.source, comment: sub ? commentOn([sub]) : '' };
    const ownNodes = hasOwn ? [objectNode(translation, members, hasSignatures ? own : undefined, origin)] : [];
    const parts = [...bases, ...ownNodes, ...choices.map(({ node }) => node)];
    const node: TypeNode | undefined = parts.length > 1 ? { is: 'intersection', parts, ...origin } : parts[0];
    return node && { node, isComplete: isCovered || hasSignatures };
  }

  /** A discriminator lists its tags for the whole choice, and again in the branches. */
  private isLeftToBranches(name: string, own: Members, [choice]: readonly Form[]): boolean {
    const subs = own.listed.get(name) ?? [];
    if (!choice || subs.length === 0 || subs.some(({ source }) => source)) return false;
    const branches = branchesOf(choice).map((branch) => this.factoring.membersOf(branch));
    return (
      branches.length > 1 && branches.every(({ required, listed }) => required.has(name) && listed.get(name)?.length)
    );
  }

  private choices(choices: readonly Form[], bases: readonly TypeNode[], setting: Setting): Piece[] {
    const kept: Piece[] = [];
    let width = bases.reduce((product, base) => product * this.widths.of(base), 1);
    for (const choice of setting.depth > MOST_NESTED_CHOICES ? [] : choices) {
      if (kept.length === MOST_CHOICES) break;
      const standsAlone = setting.standsAlone && kept.length === 0;
      const piece = this.choice(branchesOf(choice), { ...setting, standsAlone });
      const combined = width * (piece ? this.widths.of(piece.node) : 1);
      const most = width === 1 ? MOST_VARIANTS : Math.max(width, MOST_COMBINATIONS);
      if (!piece || (!standsAlone && combined > most)) continue;
      width = combined;
      kept.push(piece);
    }
    return kept;
  }

  private choice(branches: readonly Form[], setting: Setting): Piece | undefined {
    const { nodes, reader } = this.translation;
    const costOf = (branch: Form) =>
      setting.around.length + (branch.is === 'named' ? 0 : this.factoring.membersOf(branch).size);
    if (!reader.allowance.affords(branches.reduce((sum, branch) => sum + costOf(branch), 0))) return undefined;
    const pieces = branches.map((branch) => this.arranged(branch, setting));
    // With a branch that takes any object the choice checks nothing. It is still worth having for the names of the others.
    if (pieces.includes(undefined) && !branches.some((branch, index) => pieces[index] && hasName(branch)))
      return undefined;
    const anyOther = { node: { ...nodes.anyObject, parts: [...nodes.anyObject.parts] }, isComplete: true };
    const options = pieces.map((piece) => piece ?? anyOther);
    return {
      node: nodes.union(options.map(({ node }) => node)),
      isComplete: options.every(({ isComplete }) => isComplete),
    };
  }
}
