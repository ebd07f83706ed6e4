import { type Subschema, valueAt } from '@polyschema/core';
import { splitFragment } from '@polyschema/core/toolkit';
import { placeOf, written } from '../graph/nodes';
import { refusal } from '../rewrite/notes';
import { addToAllOf, type Members, members, Pending, renameMember } from '../rewrite/tree';
import type { Step, StepContext } from './step';

/** `$dynamicRef` has come to be the name of an anchor. One that acted as a plain reference becomes one. */
function nameAnchor(copy: Members, node: Subschema): void {
  const reference = copy.get('$dynamicRef');
  if (!(reference instanceof Pending)) return;
  const { target, text, keyword } = reference.link;
  const [address, name] = splitFragment(text);
  const isDynamic =
    reference.anchor !== undefined || (target ? written(target, '$dynamicAnchor') === name : /^[^/]/.test(name));
  if (isDynamic && address === '') return;
  if (isDynamic)
    throw refusal(`In v1 a dynamic reference cannot name a resource, as "${text}" does`, placeOf(node, keyword.name));
  if (copy.has('$ref')) {
    copy.delete('$dynamicRef');
    addToAllOf(copy, members({ $ref: reference }));
  } else renameMember(copy, '$dynamicRef', '$ref');
}

export function toV1({ rewrite, to }: StepContext): Step {
  return (copy, node) => {
    nameAnchor(copy, node);
    const format = copy.get('format');
    if (typeof format === 'string' && !valueAt(to.formats, [format]))
      rewrite.setAside(copy, 'format', `names the unknown format "${format}", which ${to.name} does not allow`);
  };
}
