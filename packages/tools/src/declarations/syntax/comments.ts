import { type Subschema, valueAt } from '@polyschema/core';
import { certainSubsOf, closureOf, type Sub, standsAlone, stepsOfKind } from '../subschemas';
import { commentText, commentValue, unicodeRegex } from './spelling';

const MOST_SUBSCHEMAS = 16;

export function textOf(source: Subschema | undefined, keyword: string): string | undefined {
  const value = valueAt(source?.schema, [keyword]);
  return typeof value === 'string' && value.trim() !== '' ? value : undefined;
}

export function titleOf(source: Subschema | undefined): string | undefined {
  return textOf(source, source?.keywords.find(({ keyword }) => keyword.isTitle)?.keyword.name ?? 'title');
}

const letters = (text: string) => text.toLowerCase().replace(unicodeRegex('[^\\p{L}\\p{N}]'), '');

/**
 * The text of the doc comment for a value that some subschemas apply to. A named type has a comment of its own, so those
 * are not followed. A title stands in for a description, unless it only repeats the `name`.
 */
export function commentOn(subs: readonly Sub[], name?: string): string {
  const inner = closureOf(
    subs,
    (step) => certainSubsOf(step).filter(({ source }) => !standsAlone(source)),
    MOST_SUBSCHEMAS,
  );
  const sources = (inner ?? subs).map(({ source }) => source);
  const description = sources.map((source) => textOf(source, 'description')).find(Boolean);
  const title = sources.map(titleOf).find((text) => text && name !== undefined && letters(text) !== letters(name));
  const [fallback] = (inner ?? subs).flatMap(({ steps }) => stepsOfKind(steps, 'default'));
  const shownDefault = fallback && commentValue(fallback.value);
  const lines = [
    commentText(description ?? title ?? ''),
    shownDefault && `@default ${shownDefault}`,
    sources.some((source) => valueAt(source?.schema, ['deprecated']) === true) && '@deprecated',
  ];
  return lines.filter(Boolean).join('\n');
}
