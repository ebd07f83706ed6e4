import type { Outline } from '@polyschema/node';
import type { Addition, Layout, Reshaping } from './editor';
import { reshapeBrackets } from './layout-brackets';
import { commentsBy } from './layout-json';
import { printAssignment, printTomlInline, printTomlKey } from './print-toml';
import type { TextEdits } from './text-edits';

const STRING_OR_COMMENT =
  /"""(?:\\[\s\S]|[^\\])*?"{3,5}|'''[\s\S]*?'{3,5}|"[^"\\\n]*(?:\\.[^"\\\n]*)*"|'[^'\n]*'|(#.*)/g;

const isAssigned = (edits: TextEdits, { name }: Outline) =>
  name !== undefined && edits.text[edits.skipBlank(name.end)] === '=';

/** Whether it is spread over the lines under a header, or over dotted keys, and not written as one value. */
function isTable(edits: TextEdits, outline: Outline): boolean {
  if (outline.name) return !isAssigned(edits, outline);
  const isRoot = outline.end === edits.text.length && edits.startsLine(outline.start);
  const isListed = edits.slice(outline).startsWith('[[') && !outline.parts?.has('0') && edits.startsLine(outline.start);
  return isRoot || (isListed && !/^\[\[\s*\]\]$/.test(edits.slice(outline)));
}

const hasHeader = (edits: TextEdits, outline: Outline) => edits.text[outline.start] === '[' && isTable(edits, outline);

function removeLines(edits: TextEdits, outline: Outline, remove: Reshaping['remove']): void {
  const isSpread = isTable(edits, outline);
  if (!isSpread || hasHeader(edits, outline))
    remove({ start: edits.lineStart(outline.start), end: edits.nextLine(outline.end) });
  if (isSpread) for (const part of outline.parts?.values() ?? []) removeLines(edits, part, remove);
}

/** New members go after the table's last assignment, since one after an inner table would belong to that. */
function reshapeTable(edits: TextEdits, { outline, path, slots, leaders, remove }: Reshaping): void {
  for (const slot of slots) if (!slot.isKept) removeLines(edits, slot.outline, remove);
  const additions = [...leaders, ...slots.flatMap(({ followers }) => followers)];
  if (additions.length === 0) return;
  const lines = (prefix = '') =>
    additions.map(({ key = '', value }) => prefix + printAssignment(key, value)).join('\n');
  const last = slots.findLast((slot) => isAssigned(edits, slot.outline))?.outline;
  const { length } = edits.text;
  if (last?.name) {
    const dottedKeys = edits.slice({ start: edits.lineStart(last.name.start), end: last.name.start });
    edits.insertBelow(last.end, lines(dottedKeys));
  } else if (path.length === 0 && slots.length > 0) edits.insert(edits.lineStart(outline.start), `${lines()}\n`);
  else if (path.length === 0) edits.insertBelow(length, lines());
  else if (hasHeader(edits, outline)) edits.insertBelow(outline.end, lines());
  else edits.insertBelow(length, `\n[${path.map(printTomlKey).join('.')}]\n${lines()}`);
}

const printPart = ({ key, value }: Addition) =>
  key === undefined ? printTomlInline(value) : printAssignment(key, value);

export const tomlLayout: Layout = {
  comments: (text) => commentsBy(STRING_OR_COMMENT, text),
  rename: (edits, name, key) => edits.replace(name, printTomlKey(key)),
  replace(edits, outline, value) {
    edits.rescueComments(outline);
    edits.replace(outline, printTomlInline(value));
  },
  reshape(edits, reshaping) {
    if (isTable(edits, reshaping.outline)) reshapeTable(edits, reshaping);
    else reshapeBrackets(edits, reshaping, printPart);
  },
  takesEmpty: isTable,
};
