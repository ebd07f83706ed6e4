// Most of an OpenAPI document has no keywords, so if it were taken for a schema it would pass everything.
import type { Subschema } from '@polyschema/core';
import { parsePointer, valueAt } from '@polyschema/core/lean';
import { type Part, schema, wholeDocument } from './structure';
import { versionField } from './versions';

const MOST_SUGGESTIONS = 3;

/** What a keyword's own value is, where that is no schema. Extensions may hold schemas, and so may hidden keywords. */
function keywordValueName({ parent, path: [name = '', ...rest] }: Subschema): string | undefined {
  const keyword = parent?.dialect.keywords.get(name);
  const isNoSchema = keyword && (!keyword.subschemas || (keyword.subschemas.layout === 'map' && rest.length === 0));
  return isNoSchema ? `the value of "${name}"` : undefined;
}

/** What to call a place that is known to be no schema. */
function partName(target: Subschema): string | undefined {
  const { root } = target.document;
  const isDocument = versionField(root.schema) !== undefined;
  // With a reference at its root, a document stands for one of its schemas.
  if (target === root) return isDocument && root.references.length === 0 ? wholeDocument.name : undefined;
  const tokens = parsePointer(target.pointer);
  // Other files of a description often hold just `components` or `paths`.
  if (!isDocument && !['components', 'paths'].includes(tokens[0] as string)) return undefined;
  let part: Part | undefined = wholeDocument;
  for (const [index, token] of tokens.entries()) {
    part = part?.member(token);
    if (part === schema) return index < tokens.length - 1 ? keywordValueName(target) : undefined;
  }
  return part?.name;
}

function sharedLength(pointer: string, tokens: readonly string[]): number {
  const own = parsePointer(pointer);
  const different = tokens.findIndex((token, index) => token !== own[index]);
  return different < 0 ? tokens.length : different;
}

/** The schemas inside a part, or inside the one that it refers to, or else inside the nearest part around it that has any. */
function schemasNear({ document: { root }, parent, pointer, schema }: Subschema): string[] {
  const reference = valueAt(schema, ['$ref']);
  const tokens = parsePointer(
    typeof reference === 'string' && reference.startsWith('#/') ? reference.slice(1) : pointer,
  );
  const candidates = parent?.keyword ? [parent] : root.children;
  const ranked = candidates.map((near) => [near.pointer, sharedLength(near.pointer, tokens)] as const);
  const longest = ranked.reduce((most, [, length]) => Math.max(most, length), 0);
  const nearest = ranked.filter(([, length]) => length === longest).map(([near]) => near);
  const isNamed = (near: string) => /^\/(?:components\/schemas|definitions)\//.test(near);
  return [...nearest.filter(isNamed), ...nearest.filter((near) => !isNamed(near))];
}

export function checkTarget(target: Subschema): string | undefined {
  const name = partName(target);
  if (name === undefined) return undefined;
  const subject = target.parent ? `#${target.pointer}` : 'This';
  const near = schemasNear(target).map((pointer) => JSON.stringify(`#${pointer.replaceAll('%', '%25')}`));
  if (near.length === 0) return `${subject} is ${name}, not a schema, and the document has no schemas`;
  const more = near.length > MOST_SUGGESTIONS ? ` or one of ${near.length - MOST_SUGGESTIONS} more` : '';
  return `${subject} is ${name}, not a schema. Name a schema, such as ${near.slice(0, MOST_SUGGESTIONS).join(', ')}${more}`;
}
