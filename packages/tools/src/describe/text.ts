import { literal } from '../outline/literal';
import { oneLine } from '../outline/one-line';
import type { Entry } from './sections';

const WIDTH = 100;
const NARROWEST = 40;

function wrapped(text: string, indent: string): string[] {
  const width = Math.max(WIDTH - indent.length, NARROWEST);
  const lines: string[] = [];
  for (const word of oneLine(text).trim().split(' ')) {
    const last = lines.at(-1);
    if (last !== undefined && last.length + word.length < width) lines[lines.length - 1] = `${last} ${word}`;
    else lines.push(word);
  }
  return lines.map((line) => indent + line);
}

function linesOf({ label, isName, isRequired, spans, description, entries }: Entry, indent: string): string[] {
  const name = isName && !/^[^\s"]+$/.test(label) ? literal(JSON.stringify(label)) : label;
  const lead = name ? `${name}${isRequired ? ' (required)' : ''}:` : '-';
  const summary = spans.map((span) => (typeof span === 'string' ? span : `<${span.section}>`)).join('');
  return [
    indent + oneLine(`${lead} ${summary}`),
    ...(description ? wrapped(description, `${indent}  # `) : []),
    ...entries.flatMap((entry) => linesOf(entry, `${indent}  `)),
  ];
}

export function toText(sections: readonly Entry[]): string {
  return sections.map((section) => `${linesOf(section, '').join('\n')}\n`).join('\n');
}
