import { type Dialect, SchemaError, type Subschema } from '@polyschema/core';
import type { Walker } from '../graph/walker';
import type { Rewrite } from '../rewrite/rewrite';
import type { Members } from '../rewrite/tree';

export interface StepContext {
  readonly rewrite: Rewrite;
  readonly walker: Walker;
  /** The draft that the last step leads to. */
  readonly to: Dialect;
}

/** Brings one schema, without its subschemas, from the draft before to the step's own. */
export type Step = (copy: Members, node: Subschema) => void;

const anchorSyntax = ({ name }: Dialect) =>
  name === 'draft2019' ? /^[A-Za-z][-A-Za-z0-9.:_]*$/ : /^[A-Za-z_][-A-Za-z0-9._]*$/;

/** Whether an anchor can stay. If not, references to it become pointers. */
export function keepsAnchor(
  { rewrite, walker, to }: StepContext,
  node: Subschema,
  keyword: string,
  anchor: string,
): boolean {
  const copy = rewrite.copyOf(node);
  let why = `is no valid anchor in ${to.name}`;
  if (anchorSyntax(to).test(anchor)) {
    try {
      if (rewrite.copyOf(walker.resolve(`#${anchor}`, node)) === copy) return true;
    } catch (error) {
      if (!(error instanceof SchemaError)) throw error;
    }
    why = 'is an anchor that does not lead to this schema';
  }
  rewrite.unanchored.add(copy);
  rewrite.note('anchor-dropped', `${JSON.stringify(anchor)} ${why}, and is left out`, node, keyword);
  return false;
}
