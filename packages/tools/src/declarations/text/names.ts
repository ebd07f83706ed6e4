// Gives each declared type a name of its own, and the declarations their order.

import { groupBy } from '../collections';
import type { NodeOf, TypeNode } from '../syntax/nodes';
import { type Hint, hintsForParts, nameOfFile, nameOfHint, nameOfSource, ownNameOf } from './suggestions';

export interface Declaration {
  readonly name: string;
  readonly comment: string;
  /** What it declares; or for a second name of a type, the first. */
  readonly type: TypeNode | string;
}

interface Visit {
  readonly node: TypeNode;
  readonly hint: Hint;
  /** Whether the hint is the name of the declaration that the node makes up. */
  readonly isBody: boolean;
}

export class Names {
  readonly declarations: Declaration[] = [];
  readonly ofNodes = new Map<TypeNode, string>();
  private readonly taken: Set<string>;
  private readonly nextNumbers = new Map<string, number>();
  private readonly listed = new Set<TypeNode>();

  constructor(
    private readonly declared: ReadonlySet<TypeNode>,
    reserved: readonly string[],
  ) {
    this.taken = new Set(reserved);
  }

  /** A root whose type has another name already gets this one as well. */
  nameRoot(node: TypeNode, wanted: string): string {
    const known = this.ofNodes.get(node);
    if (known === wanted) return known;
    if (known === undefined) return this.give(node, [wanted]);
    const name = this.claim([wanted]);
    this.declarations.push({ name, comment: node.comment ?? '', type: known });
    return name;
  }

  /**
   * Names and lists all that some types reach and that is not listed yet. Definitions get their names first. `suffix`
   * sets the names apart from those of an earlier call.
   */
  declare(roots: readonly TypeNode[], suffix = ''): void {
    const reached = new Set(roots.filter((node) => !this.listed.has(node)));
    for (const { parts } of reached) for (const part of parts) if (!this.listed.has(part)) reached.add(part);
    const named = [...reached].flatMap((node) => (node.is === 'named' ? [node] : []));
    const [helpers, definitions] = [named.filter(({ name }) => name), named.filter(({ name }) => !name)];
    const isSpeltAsName = ({ source, isBase }: NodeOf<'named'>) =>
      source !== undefined && !isBase && nameOfSource(source) === source.path.at(-1);
    for (const node of [...definitions.filter(isSpeltAsName), ...definitions]) {
      if (this.ofNodes.has(node)) continue;
      const name = ((node.source && nameOfSource(node.source)) ?? 'Definition') + (node.isBase ? 'Base' : '');
      const file = node.source?.parent && nameOfFile(node.source.document.uri);
      const isForeign = node.source?.document.uri !== roots[0]?.source?.document.uri;
      this.give(node, [name + suffix, ...(file && isForeign ? [file + name + suffix] : [])]);
    }
    for (const node of helpers) this.give(node, [node.name as string]);
    // A type that is used elsewhere too is named after the definition that it makes up.
    for (const node of named) {
      const body = node.parts[0] as TypeNode;
      if (this.declared.has(body) && !this.ofNodes.has(body)) this.ofNodes.set(body, this.ofNodes.get(node) as string);
    }
    // The types that come from one schema stand together.
    const ordered = [...groupBy(definitions, (node) => node.source ?? node).values()].flat();
    for (const node of [...ordered, ...helpers]) this.list(node, suffix);
  }

  /** Lists a named type, and after it the types inside it that are declared. */
  private list(start: TypeNode, suffix: string): void {
    const name = this.ofNodes.get(start) as string;
    const body = start.parts[0] as TypeNode;
    this.listed.add(start);
    const isAlias = this.ofNodes.has(body) && this.ofNodes.get(body) !== name;
    this.declarations.push({
      name,
      comment: start.comment ?? '',
      type: isAlias ? (this.ofNodes.get(body) as string) : body,
    });
    const hint = { outer: suffix ? name.replace(suffix, '') : name, word: '' };
    const pending: Visit[] = isAlias ? [] : [{ node: body, hint, isBody: true }];
    for (let visit = pending.pop(); visit; visit = pending.pop()) {
      const { node, isBody } = visit;
      if (this.listed.has(node) || (!isBody && this.ofNodes.has(node))) continue;
      this.listed.add(node);
      const isDeclared = !isBody && this.declared.has(node);
      const hint = isDeclared ? this.listInner(visit, suffix) : visit.hint;
      const hints = hintsForParts(node, hint, isBody || isDeclared);
      for (let index = hints.length - 1; index >= 0; index--)
        pending.push({ node: node.parts[index] as TypeNode, hint: hints[index] as Hint, isBody: false });
    }
  }

  private listInner({ node, hint }: Visit, suffix: string): Hint {
    const [own, byPlace] = [hint.word === 'Base' ? undefined : ownNameOf(node), nameOfHint(hint)];
    const name = this.give(node, [...(own ? [own + suffix] : []), byPlace + suffix]);
    this.declarations.push({ name, comment: node.comment ?? '', type: node });
    return own && name === own + suffix ? { outer: own.replace(/(?<=.)Object$/, ''), word: '' } : hint;
  }

  private give(node: TypeNode, candidates: readonly string[]): string {
    const name = this.claim(candidates);
    this.ofNodes.set(node, name);
    return name;
  }

  /** The first of some names that is free, or else the last with a number. */
  private claim(candidates: readonly string[]): string {
    const stem = candidates.at(-1) as string;
    let name = candidates.find((each) => !this.taken.has(each));
    for (let number = this.nextNumbers.get(stem) ?? 2; name === undefined; number++) {
      const numbered = `${stem}${/\d$/.test(stem) ? '_' : ''}${number}`;
      if (!this.taken.has(numbered)) name = numbered;
      this.nextNumbers.set(stem, number);
    }
    this.taken.add(name);
    return name;
  }
}
