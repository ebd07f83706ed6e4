import { meanRatio } from './compare.mjs';
import { labelOf, PEERS } from './libraries.mjs';

const [WIDTH, LEFT, RIGHT, TOP, ROW] = [800, 150, 30, 112, 22];

/** Shapes differ as well as colours, for print and for colour-blind readers. */
const MARKS = {
  ajv: ['#0072b2', 'M-5 0a5 5 0 1 0 10 0a5 5 0 1 0-10 0'],
  ata: ['#d55e00', 'M-4.5-4.5h9v9h-9z'],
  'ata-interpreter': ['#e69f00', 'M0-6 6 0 0 6-6 0z'],
  typebox: ['#009e73', 'M0-5.5 5.5 4.5h-11z'],
  hyperjump: ['#cc79a7', 'M0 5.5 5.5-4.5h-11z'],
};

const escapeXml = (text) => text.replace(/[&<>"\p{Cc}]/gu, (letter) => `&#${Math.max(letter.codePointAt(0), 32)};`);
const label = (x, y, text, attributes = '') => `<text x="${x}" y="${y}" ${attributes}>${escapeXml(text)}</text>`;

function mark(peer, x, y) {
  const [colour, shape] = MARKS[peer];
  return `<path transform="translate(${x} ${y})" d="${shape}" fill="${colour}" fill-opacity=".9"/>`;
}

/** The steps 1, 2, 5, 10, ... that enclose the ratios and 1. */
function ticksAround(ratios) {
  const steps = Array.from({ length: 11 }, (_, power) =>
    [1, 2, 5].map((step) => Number(`${step}e${power - 4}`)),
  ).flat();
  const first = steps.findLastIndex((step) => step <= Math.min(0.9, ...ratios));
  const last = steps.findIndex((step) => step >= Math.max(2, ...ratios));
  return steps.slice(Math.max(first, 0), last < 0 ? undefined : last + 1);
}

/** A dot plot: a row for each schema, a mark for each peer, on a logarithmic axis. */
export function renderChart({ libraries, rows }) {
  const peers = PEERS.filter((peer) => libraries.includes(peer));
  const lineOf = (name, group) => ({ name, ratios: peers.map((peer) => meanRatio(group, peer)) });
  const schemas = rows.map((row) => lineOf(row.name, [row])).sort((a, b) => (b.ratios[0] ?? 0) - (a.ratios[0] ?? 0));
  const lines = [lineOf('Geometric mean', rows), ...schemas];
  const ticks = ticksAround(lines.flatMap(({ ratios }) => ratios).filter(Boolean));
  const xOf = (ratio) =>
    (LEFT + ((WIDTH - LEFT - RIGHT) * Math.log(ratio / ticks[0])) / Math.log(ticks.at(-1) / ticks[0])).toFixed(1);
  const bottom = TOP + lines.length * ROW;

  const bands = lines.map((_, index) =>
    index % 2
      ? ''
      : `<rect x="12" y="${TOP + index * ROW}" width="${WIDTH - 24}" height="${ROW}" fill="${index ? '#f6f8fa' : '#e7eef7'}"/>`,
  );
  // A wide range leaves room for few of the long labels.
  const isLabelled = (tick) => ticks.length <= 11 || tick < 100 || Number.isInteger(Math.log10(tick));
  const axis = ticks.flatMap((tick) => [
    `<path d="M${xOf(tick)} ${TOP}V${bottom}" stroke="${tick === 1 ? '#1f2328' : '#d8dee4'}"/>`,
    isLabelled(tick)
      ? label(xOf(tick), TOP - 8, `${tick.toLocaleString('en')}×`, 'text-anchor="middle" fill="#59636e"')
      : '',
  ]);
  const legend = peers.flatMap((peer, index) => [
    mark(peer, 26 + index * 130, 72),
    label(38 + index * 130, 76, labelOf(peer)),
  ]);
  const dots = lines.flatMap(({ name, ratios }, index) => {
    const y = TOP + (index + 0.5) * ROW;
    const marks = ratios.map((ratio, peer) => (ratio ? mark(peers[peer], xOf(ratio), y) : ''));
    return [label(20, y + 4, name, index ? '' : 'font-weight="600"'), ...marks];
  });
  const title = 'Warm validation: how many times as long each library takes as Polyschema';
  const parts = [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${bottom + 14}" width="${WIDTH}" role="img" font-family="system-ui, sans-serif" font-size="12" fill="#1f2328">`,
    `<title>${title}</title>`,
    '<rect width="100%" height="100%" rx="6" fill="#fff"/>',
    label(20, 28, title, 'font-size="15" font-weight="600"'),
    label(
      20,
      48,
      'Right of the 1× line, Polyschema is faster. No mark: the verdicts differ, or the library failed.',
      'fill="#59636e"',
    ),
    ...legend,
    ...bands,
    ...axis,
    ...dots,
    '</svg>\n',
  ];
  return parts.filter(Boolean).join('\n');
}
