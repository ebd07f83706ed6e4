import { freeName } from '../graph/nodes';
import { literal } from '../outline/literal';
import { oneLine } from '../outline/one-line';
import type { Entry, Span } from './sections';

/** Keeps a text from being read as Markdown or HTML, also at the start of a line. */
function escaped(text: string): string {
  return oneLine(text)
    .replace(/[\\`*_[\]<&~#$]/g, '\\$&')
    .replace(/^( ?\d*)([-+=>.)])/, '$1\\$2');
}

function code(text: string): string {
  const plain = oneLine(text);
  const longest = (plain.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0);
  const [fence, gap] = ['`'.repeat(longest + 1), longest > 0 ? ' ' : ''];
  return fence + gap + (plain || '""') + gap + fence;
}

/** The anchors that GitHub and most other renderers give the headings. */
function anchorsOf(sections: readonly Entry[]): Map<string, string> {
  const taken = new Set<string>();
  return new Map(
    sections.map(({ label }) => {
      const slug = oneLine(label)
        .trim()
        .toLowerCase()
        .replace(/[^\p{L}\p{M}\p{N}_ -]/gu, '')
        .replaceAll(' ', '-');
      const anchor = freeName(slug, taken, 1);
      taken.add(anchor);
      return [label, anchor];
    }),
  );
}

export function toMarkdown(sections: readonly Entry[]): string {
  const anchors = anchorsOf(sections);
  const spanText = (span: Span) =>
    typeof span === 'string' ? escaped(span) : `[${escaped(span.section)}](#${anchors.get(span.section)})`;

  function linesOf({ label, isName, isRequired, spans, description, entries }: Entry, indent: string): string[] {
    const name = isName ? code(literal(label)) : label && `*${escaped(label).trim()}*`;
    const lead = name && `${name}${isRequired ? ' **(required)**' : ''}: `;
    const remark = description ? ` — ${escaped(description.trim())}` : '';
    return [
      `${indent}- ${lead}${spans.map(spanText).join('')}${remark}`,
      ...entries.flatMap((entry) => linesOf(entry, `${indent}  `)),
    ];
  }

  const blocks = sections.flatMap(({ label, spans, description, entries }, index) => [
    `${index === 0 ? '#' : '##'} ${escaped(label)}`,
    escaped(description?.trim() ?? ''),
    `Type: ${spans.map(spanText).join('')}`,
    entries.flatMap((entry) => linesOf(entry, '')).join('\n'),
  ]);
  return `${blocks.filter(Boolean).join('\n\n')}\n`;
}
