import type { Subschema } from '@polyschema/core';
import { isObject } from '@polyschema/core/toolkit';
import { type KeywordStep, type Subject, subjectOf } from './subject';

/** A step that holds for every value that a subschema accepts: its own, or one from an `allOf` or a reference. */
export interface Demand extends KeywordStep {
  /** The subschema that has the keyword. */
  readonly owner: Subschema;
  /** The branch or the reference's target that it comes through; undefined for the subject's own. */
  readonly part: Subschema | undefined;
  /** To the keyword, or to the first reference on the way. */
  readonly path: readonly string[];
  readonly isReferenced: boolean;
}

/** Rules compare demands in pairs, so their number is bounded. */
const MOST_PARTS = 50;

export function demandsOf(subject: Subject): Demand[] {
  const demands: Demand[] = [];
  const seen = new Set([subject.node]);
  function collect({ node, steps }: Subject, way: readonly string[], isReferenced: boolean, part?: Subschema): void {
    for (const { name, step } of steps) {
      const path = isReferenced ? way : [...way, name];
      demands.push({ name, step, owner: node, part, path, isReferenced });
      // Where a dynamic reference leads depends on the way to it. A lone reference has nothing to disagree with.
      const follows = node.dialect.keywords.get(name)?.refers === 'static' && subject.steps.length + seen.size > 2;
      const inner = step.kind === 'all' ? step.schemas : step.kind === 'reference' && follows ? [step.schema] : [];
      for (const next of inner) {
        if (!isObject(next?.schema) || seen.has(next) || seen.size > MOST_PARTS) continue;
        seen.add(next);
        const isBehind = isReferenced || step.kind === 'reference';
        collect(subjectOf(next, subject.context), isBehind ? path : [...way, ...next.path], isBehind, part ?? next);
      }
    }
  }
  collect(subject, [], false);
  return demands;
}

/** What the branches of a subschema's choices and conditions demand. Each holds together with `demands`, not with the others. */
export function demandsOfBranches({ node, context }: Subject, demands: readonly Demand[]): Demand[] {
  const owners = new Set(demands.map(({ owner }) => owner));
  return node.children.flatMap((branch) => {
    if (branch.target !== 'self' || branch.isExpansion || owners.has(branch) || !isObject(branch.schema)) return [];
    return subjectOf(branch, context).steps.map(({ name, step }) => {
      return { name, step, owner: branch, part: branch, path: [...branch.path, name], isReferenced: false };
    });
  });
}

/** The first of the demands that conflict with one, unless the conflict lies within a part and is reported there. */
export function conflict<Other extends Demand>({ part }: Demand, others: readonly Other[]): Other | undefined {
  return part && others.some((other) => other.part === part) ? undefined : others[0];
}

/** A keyword for a message about another, with its place if that differs. */
export function named({ name, owner, isReferenced }: Demand, beside?: Demand): string {
  if (beside ? owner === beside.owner : !isReferenced) return `"${name}"`;
  return `"${name}" at ${owner.location.slice(owner.baseUri === beside?.owner.baseUri ? owner.baseUri.length : 0)}`;
}
