function introduction({ node, platform, processor, cores, packages }, schemaCount, quick) {
  const versions = Object.entries(packages).map((entry) => entry.join(' '));
  return [
    `Node ${node} on ${platform}, ${processor}, ${cores} cores. Schemas: ${schemaCount}.`,
    `${versions.join(', ')}.`,
    ...(quick ? ['A quick run: its times are rough.'] : []),
  ].join('\n');
}

function createStyle({ heading, table, note, code }) {
  const section = ({ title, caption, table: cells, notes = [], details }) =>
    ['', heading(title), caption, table(cells), notes.map(note).join('\n'), details && code(details)]
      .filter((part, index) => part || index === 0)
      .join('\n\n')
      .slice(1);
  function targets(list) {
    const body = list.map(({ name, goal, measured, status }) => [name, goal, measured, status]);
    return section({ title: 'Targets', table: { head: ['Measure', 'Target', 'Measured', 'Status'], body } });
  }
  return { introduction, section, targets };
}

/** Names and messages come from the data, and must not steer the terminal. */
const printable = (line) => line.replace(/\p{Cc}/gu, '\uFFFD');

export const text = createStyle({
  heading: (title) => `== ${title} ==`,
  table({ head, body, foot = [] }) {
    const widths = head.map((_, column) => Math.max(...[head, ...body, ...foot].map((row) => row[column].length)));
    const pad = (cell, column) => (column === 0 ? cell.padEnd(widths[0]) : cell.padStart(widths[column]));
    const rule = widths.map((width) => '-'.repeat(width));
    const rows = [head, rule, ...body, ...(foot.length > 0 ? [rule, ...foot] : [])];
    return rows.map((row) => printable(row.map(pad).join('  '))).join('\n');
  },
  note: printable,
  code: (lines) => lines.map(printable).join('\n'),
});

const escapeMarkdown = (cell) => printable(cell).replace(/[\\`*_[\]<>|&~]/g, '\\$&');
const markdownRow = (cells) => `| ${cells.join(' | ')} |`;

export const markdown = createStyle({
  heading: (title) => `### ${title}`,
  table: ({ head, body, foot = [] }) =>
    [
      markdownRow(head.map(escapeMarkdown)),
      markdownRow(head.map((_, column) => (column === 0 ? '---' : '---:'))),
      ...body.map((row) => markdownRow(row.map(escapeMarkdown))),
      ...foot.map((row) => markdownRow(row.map((cell) => cell && `**${escapeMarkdown(cell)}**`))),
    ].join('\n'),
  note: (line) => `- ${escapeMarkdown(line)}`,
  code: (lines) => lines.map((line) => `    ${printable(line)}`).join('\n'),
});
