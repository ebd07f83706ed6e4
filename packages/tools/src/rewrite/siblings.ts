import type { Keyword, Subschema } from '@polyschema/core';
import { isHidden, knownKeywords } from '../graph/nodes';
import type { Rewrite } from './rewrite';

/** Whether a keyword can neither change a verdict nor what a reference means. */
export function isHarmless(keyword: Keyword): boolean {
  const { name, subschemas, annotation, validate, expand, identifies, refers, listsVocabularies } = keyword;
  if (validate ?? expand ?? identifies ?? refers ?? listsVocabularies) return false;
  if (subschemas) return subschemas.target === 'none';
  return annotation ? name !== 'format' : !keyword.plan && !keyword.valueType;
}

/** Keeps the keywords that a reference hid from taking effect once it hides them no longer. */
export function setHiddenAside(rewrite: Rewrite, node: Subschema): void {
  for (const keyword of knownKeywords(node)) {
    if (!rewrite.copyOf(node).has(keyword.name)) continue;
    // At the root an identifier names the document even when it is hidden.
    if (!isHidden(node, keyword) || isHarmless(keyword) || (keyword.identifies && !node.parent)) continue;
    const why = `is ignored beside "${node.hiddenBy?.name}" in ${node.dialect.name}, and would now apply`;
    rewrite.setAside(rewrite.copyOf(node), keyword.name, why);
  }
}
