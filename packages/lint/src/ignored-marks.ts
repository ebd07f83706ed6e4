import { type Subschema, valueAt } from '@polyschema/core';
import { type Finding, finding, type LintContext } from './finding';

/** Whether a mark stands anywhere in the value of a keyword. */
function holdsMark(value: unknown, mark: string): boolean {
  const parts = new Set([value]);
  for (const part of parts) {
    if (valueAt(part, [mark]) === true) return true;
    if (typeof part === 'object' && part !== null) for (const inner of Object.values(part)) parts.add(inner);
  }
  return false;
}

/** Whether the schema that a reference leads to has the mark too. */
function isRepeated(node: Subschema, mark: string, context: LintContext): boolean {
  const chain = new Set<Subschema | undefined>([node]);
  for (const link of chain) {
    if (!link?.hiddenBy) return valueAt(link?.schema, [mark]) === true;
    chain.add(link.references[0] && context.resolve(link.references[0].text, link));
  }
  return false;
}

export function findIgnoredMarks(node: Subschema, context: LintContext): Finding[] {
  const { schema, hiddenBy, dialect } = node;
  const mark = context.options.mode === 'read' ? 'writeOnly' : 'readOnly';
  const isMarked = valueAt(schema, [mark]) === true;
  if (isMarked && !dialect.keywords.has(mark))
    return [
      finding('unknown-keyword', [mark], true, `"${mark}" means nothing in ${dialect.name}; use draft7 or later`),
    ];
  if (!hiddenBy) return [];
  const hidden = Object.entries(schema).filter(([name, value]) => {
    if (name === mark) return isMarked && !isRepeated(node, mark, context);
    const subschemas = dialect.keywords.get(name)?.subschemas;
    return subschemas !== undefined && subschemas.target !== 'none' && holdsMark(value, mark);
  });
  const cure = `put the reference into an "allOf", or normalise with strip: 'all'`;
  const message = `"${mark}" is ignored beside "${hiddenBy.name}" in ${dialect.name}; ${cure}`;
  return hidden.map(([name]) => finding('ignored-sibling', [name], true, message));
}
