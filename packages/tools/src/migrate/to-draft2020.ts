import type { Subschema } from '@polyschema/core';
import { splitFragment } from '@polyschema/core/toolkit';
import { closure } from '../graph/closure';
import { freeName, hasDynamicAnchor, hasInForce, isResourceRoot, placeOf, written } from '../graph/nodes';
import { refusal } from '../rewrite/notes';
import { addToAllOf, extract, type Members, members, Pending, renameMember, replaceMember } from '../rewrite/tree';
import { keepsAnchor, type Step, type StepContext } from './step';

const isRecursive = (node: Subschema) =>
  isResourceRoot(node) && hasInForce(node, '$recursiveAnchor') && written(node, '$recursiveAnchor') === true;

function moveTuple({ rewrite }: StepContext, copy: Members): void {
  const items = copy.get('items');
  if (Array.isArray(items)) {
    replaceMember(copy, 'items', items.length > 0 ? [['prefixItems', items]] : []);
    renameMember(copy, 'additionalItems', 'items');
  } else if (copy.has('additionalItems')) {
    rewrite.setAside(copy, 'additionalItems', 'has no effect without a list in "items", and is gone from draft2020');
  }
}

/** The schemas whose evaluated items some `unevaluatedItems` looks at. */
function watchedSchemas({ rewrite, walker }: StepContext): Set<Members> {
  const nodes = [...rewrite.originals.values()];
  const anchored = nodes.filter(hasDynamicAnchor);
  const watched = closure(
    nodes.filter((node) => hasInForce(node, 'unevaluatedItems')),
    (node) => [
      ...node.children.filter(({ target }) => target === 'self' || target === 'condition'),
      ...walker.targetsOf(node),
      ...(node.references.some(({ keyword }) => keyword.refers === 'dynamic') ? anchored : []),
    ],
  );
  return new Set([...watched].map((node) => rewrite.copyOf(node)));
}

/** `contains` has come to evaluate the items that it matches. Two negations keep its verdict and drop that. */
function hideContains(copy: Members): void {
  const contains = extract(copy, ['contains', 'minContains', 'maxContains']);
  addToAllOf(copy, members({ not: members({ not: contains }) }));
}

/** `$recursiveAnchor` and `$dynamicAnchor` do not see each other, so all that work together must change together. */
function expectNoRecursionOutside({ rewrite, walker }: StepContext, own: Subschema): void {
  const reached = closure(rewrite.originals.values(), (node) => [...walker.needsOf(node), ...walker.targetsOf(node)]);
  const other = [...reached].find((node) => !rewrite.has(node) && isRecursive(node));
  if (!other) return;
  const reason = `"$recursiveAnchor" extends ${other.baseUri}, which stays in draft2019 and would not see a "$dynamicAnchor"`;
  throw refusal(reason, placeOf(own, '$recursiveAnchor'));
}

function makeDynamic(copy: Members, node: Subschema, anchor: string): void {
  if (hasInForce(node, '$recursiveAnchor')) {
    replaceMember(copy, '$recursiveAnchor', isRecursive(node) ? [['$dynamicAnchor', anchor]] : []);
  }
  const reference = copy.get('$recursiveRef');
  if (!(reference instanceof Pending)) return;
  const { target, text } = reference.link;
  const isDynamic = target !== undefined && isRecursive(target) && splitFragment(text)[1] === '';
  if (isDynamic) reference.anchor = anchor;
  renameMember(copy, '$recursiveRef', isDynamic || copy.has('$ref') ? '$dynamicRef' : '$ref');
}

export function toDraft2020(context: StepContext): Step {
  const nodes = [...context.rewrite.originals.values()];
  const recursive = nodes.find(isRecursive);
  if (recursive) expectNoRecursionOutside(context, recursive);
  const taken = new Set(nodes.flatMap((node) => [written(node, '$anchor'), written(node, '$dynamicAnchor')]));
  const dynamicAnchor = freeName('recursive', taken);
  const watched = watchedSchemas(context);
  return (copy, node) => {
    moveTuple(context, copy);
    if (watched.has(copy) && copy.has('contains')) hideContains(copy);
    makeDynamic(copy, node, dynamicAnchor);
    const anchor = copy.get('$anchor');
    if (hasInForce(node, '$anchor') && !keepsAnchor(context, node, '$anchor', String(anchor))) copy.delete('$anchor');
  };
}
