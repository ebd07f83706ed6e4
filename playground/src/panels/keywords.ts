import { type Child, element } from '../dom';
import { note } from './parts';

/** The text of ../keywords.ts, which the build puts here. */
declare const KEYWORDS_SOURCE: string;

export function keywordsPanel(): Child[] {
  // Splitting at a group keeps the matches, at the odd positions.
  const tokens = KEYWORDS_SOURCE.split(/(\/\/.*|'.*?'|`.*?`)/).map((text, index) =>
    index % 2 === 0 ? text : element('span', { class: text.startsWith('//') ? 'comment' : 'string' }, text),
  );
  return [
    note('With “Custom keywords” on, the engine gets these, as in `createEngine({ keywords })`.'),
    element('pre', {}, ...tokens),
  ];
}
