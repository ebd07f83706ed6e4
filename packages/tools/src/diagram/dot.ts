import { oneLine } from '../outline/one-line';
import type { Box, Row } from './boxes';

const COLOURS = {
  object: { head: '#dbe7f8', line: '#4a6fa5' },
  choice: { head: '#fdecc8', line: '#b7862c' },
  value: { head: '#e3efdf', line: '#5c8a4f' },
};
const INK = '#1f2933';
const FAINT = '#616e7c';
const REQUIRED = '#c0392b';
const LONGEST_CELL = 48;

/** Text for a label or an attribute. Graphviz would read a backslash as an escape, so that is doubled. */
function escaped(text: string, longest = LONGEST_CELL): string {
  const characters = [...oneLine(text)];
  const shown = characters.length > longest ? `${characters.slice(0, longest - 1).join('')}…` : characters.join('');
  // Graphviz rejects an element that has no text.
  return shown.replace(/[&<>"[\]]/g, (mark) => `&#${mark.charCodeAt(0)};`).replaceAll('\\', '\\\\') || ' ';
}

const coloured = (colour: string, html: string) => `<font color="${colour}">${html}</font>`;

function rowHtml({ label, isName, isRequired, text, isCut }: Row, index: number): string {
  let name = isName ? escaped(label) : coloured(FAINT, `<i>${escaped(label)}</i>`);
  if (isRequired) name = `<b>${name}</b>${coloured(REQUIRED, ' *')}`;
  const type = coloured(FAINT, escaped(text) + (isCut ? ' …' : ''));
  // Graphviz sets a cell of plain text lower than one with styled text, so every cell gets a styled space.
  return `<tr><td align="left">${name}<i> </i></td><td align="left" port="r${index}">${type}<i> </i></td></tr>`;
}

function boxLines({ id, kind, title, description, rows, footer }: Box): string[] {
  const { head, line } = COLOURS[kind];
  const tooltip = escaped(description ?? title, 500);
  const small = `<font color="${FAINT}" point-size="9">${escaped(footer, 60)}</font>`;
  return [
    `  n${id} [tooltip="${tooltip}", label=<<table border="1" cellborder="0" cellspacing="0" cellpadding="5" color="${line}" bgcolor="white">`,
    `    <tr><td colspan="2" bgcolor="${head}" port="head"><b>${escaped(title)}</b></td></tr>`,
    ...rows.map((row, index) => `    ${rowHtml(row, index)}`),
    ...(footer ? [`    <hr/><tr><td colspan="2" align="left">${small}</td></tr>`] : []),
    '  </table>>];',
  ];
}

function edgeLines(box: Box): string[] {
  return box.rows.flatMap(({ to, isReference, isArray }, index) => {
    if (!to) return [];
    const attributes = [`color="${COLOURS[box.kind].line}"`];
    if (isReference) attributes.push('style=dashed');
    if (isArray) attributes.push('arrowhead=crow', 'arrowsize=1.1');
    if (box.kind === 'choice') attributes.push('dir=both', 'arrowtail=odiamond');
    // A loop that ends on the far side would cross its own box.
    const side = to === box ? 'e' : 'w';
    return `  n${box.id}:r${index}:e -> n${to.id}:head:${side} [${attributes.join(', ')}];`;
  });
}

export function toDot(boxes: readonly Box[]): string {
  const edges = boxes.flatMap(edgeLines);
  // Many edges need wider gaps between the columns to be told apart.
  const gap = Math.min(0.6 + edges.length / 25, 3).toFixed(1);
  return [
    'digraph schema {',
    `  graph [rankdir=LR, nodesep=0.3, ranksep=${gap}, pad=0.2, bgcolor="white", tooltip=" "];`,
    `  node [shape=plain, fontname="Helvetica", fontsize=11, fontcolor="${INK}"];`,
    '  edge [arrowsize=0.8, tooltip=" "];',
    ...boxes.flatMap(boxLines),
    ...edges,
    '}\n',
  ].join('\n');
}
