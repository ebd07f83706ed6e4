import type { Span } from '@polyschema/node';
import { printJson } from '../values/print-json';
import type { Layout } from './editor';
import { reshapeBrackets } from './layout-brackets';

/** The matches of a pattern's one group. The rest of the pattern steps over strings. */
export function commentsBy(pattern: RegExp, text: string): Span[] {
  return [...text.matchAll(pattern)].flatMap(({ 1: comment, index }) =>
    comment ? { start: index, end: index + comment.length } : [],
  );
}

const STRING_OR_COMMENT = /"[^"\\]*(?:\\[\s\S][^"\\]*)*"|'[^'\\]*(?:\\[\s\S][^'\\]*)*'|(\/\/.*|\/\*[\s\S]*?\*\/)/g;

/** For JSON, JSONC, JSON5 and a line of JSON Lines. */
export const jsonLayout: Layout = {
  comments: (text) => (/\/[/*]/.test(text) ? commentsBy(STRING_OR_COMMENT, text) : []),
  rename: (edits, name, key) => edits.replace(name, JSON.stringify(key)),
  replace(edits, outline, value) {
    const hasLines = edits.startsLine(outline.name?.start ?? outline.start);
    edits.rescueComments(outline);
    edits.replace(outline, printJson(value, hasLines ? edits.unit : ''), edits.marginAt(outline.start));
  },
  reshape(edits, reshaping) {
    const colon = /["'\w]: /.test(edits.slice(reshaping.outline)) ? ': ' : ':';
    reshapeBrackets(edits, reshaping, ({ key, value }, hasLines) => {
      return (key === undefined ? '' : JSON.stringify(key) + colon) + printJson(value, hasLines ? edits.unit : '');
    });
  },
};
