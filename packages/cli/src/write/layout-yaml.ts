import { isObject } from '@polyschema/core/toolkit';
import type { Outline, Span } from '@polyschema/node';
import { CST, Lexer } from 'yaml';
import type { Addition, Layout, Reshaping, Slot } from './editor';
import { reshapeBrackets } from './layout-brackets';
import { printYaml, printYamlInline } from './print-yaml';
import type { TextEdits } from './text-edits';

/** What the lexer gives beside the text itself. */
const MARKS: readonly string[] = [CST.DOCUMENT, CST.FLOW_END, CST.SCALAR];

function comments(text: string): Span[] {
  const spans: Span[] = [];
  let [start, isScalar] = [0, false];
  for (const lexeme of new Lexer().lex(text)) {
    if (!isScalar && lexeme.startsWith('#')) spans.push({ start, end: start + lexeme.length });
    if (isScalar || !MARKS.includes(lexeme)) start += lexeme.length;
    isScalar = !isScalar && lexeme === CST.SCALAR;
  }
  return spans;
}

const isBlock = ({ text }: TextEdits, { parts, start }: Outline) =>
  parts !== undefined && !/[[{*]/.test(text.charAt(start));
const columnOf = (edits: TextEdits, offset: number) => offset - edits.lineStart(offset);
const indentOf = ({ unit }: TextEdits) => (/^ {2,8}$/.test(unit) ? unit.length : 2);

function replace(edits: TextEdits, outline: Outline, value: unknown): void {
  const { start, name } = outline;
  const span = { start, end: edits.trimmedEnd(outline) };
  edits.rescueComments(span);
  const hasParts = (Array.isArray(value) || isObject(value)) && Object.keys(value).length > 0;
  if (!isBlock(edits, outline)) {
    const before = span.start === span.end && edits.text[start - 1] !== ' ' && start > 0 ? ' ' : '';
    const after = edits.text[span.end] === '#' ? ' ' : '';
    edits.replace(span, before + printYamlInline(value, edits.text[start]) + after);
  } else if (!hasParts && name && /^:\s*$/.test(edits.slice({ start: name.end, end: start }))) {
    edits.replace({ ...span, start: name.end }, `: ${printYamlInline(value)}`);
  } else {
    // Only a list may stand at the margin of its key.
    const isAtKey = name !== undefined && columnOf(edits, name.start) === columnOf(edits, start);
    const shift = isAtKey && !(hasParts && Array.isArray(value)) ? indentOf(edits) : 0;
    // A block scalar would take in a comment that follows on the last line.
    const text = hasParts ? printYaml(value, indentOf(edits), false) : printYamlInline(value);
    edits.replace(span, ' '.repeat(shift) + text, ' '.repeat(columnOf(edits, start) + shift));
  }
}

function reshapeBlock(edits: TextEdits, { outline, slots, leaders, remove }: Reshaping): void {
  const column = columnOf(edits, outline.start);
  const margin = ' '.repeat(column);
  const print = ({ key, value }: Addition) =>
    printYaml(key === undefined ? [value] : { [key]: value }, indentOf(edits));
  /** At the dash of an item, or at the key of a member with its anchor. */
  const startOf = ({ outline: { name, start } }: Slot) => {
    let line = edits.lineStart(name?.start ?? start);
    while (!name && line > outline.start && edits.text[line + column] !== '-') line = edits.lineStart(line - 1);
    return line + column;
  };
  const firstKept = slots.find(({ isKept }) => isKept);
  const firstStart = firstKept ? startOf(firstKept) : outline.start;
  // The first member of an item shares its line with the dash, which must stay.
  const sharesLine = slots[0] !== undefined && !slots[0].isKept && !edits.startsLine(startOf(slots[0]));
  if (sharesLine) remove({ start: outline.start, end: firstStart });
  if (firstKept) for (const leader of leaders) edits.insert(firstStart, `${print(leader)}\n`, margin);
  else for (const leader of leaders) edits.insertBelow(edits.trimmedEnd(outline), print(leader), margin);
  for (const slot of slots) {
    const [start, end] = [startOf(slot), edits.trimmedEnd(slot.outline)];
    if (!slot.isKept && !(sharesLine && start < firstStart))
      remove({ start: edits.lineStart(start), end: edits.nextLine(end) });
    for (const follower of slot.followers) edits.insertBelow(end, print(follower), margin);
  }
}

export const yamlLayout: Layout = {
  comments,
  rename: (edits, name, key) => edits.replace(name, printYamlInline(key, edits.text[name.start])),
  replace,
  reshape(edits, reshaping) {
    if (isBlock(edits, reshaping.outline)) return reshapeBlock(edits, reshaping);
    reshapeBrackets(
      edits,
      reshaping,
      ({ key, value }) => (key === undefined ? '' : `${printYamlInline(key)}: `) + printYamlInline(value),
    );
  },
  borrowing({ text }, { start, end }, part) {
    if (part.name && (part.name.start < start || part.name.start >= end)) return 'merged';
    return text[part.start] === '*' ? 'alias' : undefined;
  },
};
