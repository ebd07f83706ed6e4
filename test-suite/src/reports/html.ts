// One page without scripts. A cell of the grid is a link, and the panel that it leads to shows while it is the target.
import { byName, type CaseReport, type ConformanceReport, casesIn, type Failure, keyOf, outcomesOf } from '../report';
import type { Kind } from '../suite/suite';
import { STYLE } from './html-style';
import { escapeMarkup as text } from './markup';
import {
  conclusionOf,
  describeExpectation,
  factsOf,
  kindsIn,
  notesOf,
  number,
  type Row,
  sourceOf,
  summaryOf,
  titleOf,
} from './wording';

/** From the worst to the best. */
const STATES = ['fail', 'known', 'skip', 'pass'] as const;
type State = (typeof STATES)[number];

const OPEN_FAILURES = 10;

interface Shown extends CaseReport, Pick<Failure, 'known'> {
  readonly state: State;
}

/** The cases of one draft in one file. */
interface Cell {
  readonly id: string;
  readonly title: string;
  readonly cases: readonly Shown[];
}

interface GridRow {
  readonly kind: Kind;
  readonly keyword: string;
  readonly cells: readonly Cell[];
}

const each = <Item>(items: readonly Item[], render: (item: Item, index: number) => string) =>
  items.map(render).join('');
const badge = (state: State) => `<span class="badge ${state}">${state}</span>`;
const worstOf = (cases: readonly Shown[]) => STATES.find((state) => cases.some((shown) => shown.state === state));

function stateOf(result: CaseReport, failure: Failure | undefined): State {
  if (failure) return failure.known ? 'known' : 'fail';
  return outcomesOf(result).some(([, { status }]) => status === 'skip') ? 'skip' : 'pass';
}

function gridOf(report: ConformanceReport): GridRow[] {
  const failures = byName(report.failures);
  const kinds = new Map(report.drafts.flatMap(({ files }) => files.map(({ name, kind }) => [name, kind] as const)));
  const rows = [...kinds].map(([file, kind]) => {
    const cells = report.drafts.map(({ name: draft, files }) => ({
      id: encodeURIComponent(text(`${draft}/${file}`)).replaceAll('%2F', '/'),
      title: `${draft} ${file}`,
      cases: casesIn(files.filter(({ name }) => name === file)).map((result) => {
        const failure = failures.get(keyOf({ draft, file, ...result }));
        return { ...(failure ?? result), state: stateOf(result, failure) };
      }),
    }));
    return { kind, keyword: file.replace(/^(optional\/format|optional|annotations|output)\/|\.json$/g, ''), cells };
  });
  return rows.sort((a, b) => a.keyword.localeCompare(b.keyword, 'en'));
}

function summaryTable([head = [], ...body]: readonly Row[]): string {
  const row = (cells: Row, tag: string) => `<tr>${each(cells, (cell) => `<${tag}>${text(cell)}</${tag}>`)}</tr>`;
  return `<div class="scroll"><table class="summary">${row(head, 'th')}${each(body, (cells) => row(cells, 'td'))}</table></div>`;
}

function factList(facts: ReturnType<typeof factsOf>): string {
  return `<dl>${each(facts, ([label, fact]) => `<dt>${label}</dt><dd>${text(fact)}</dd>`)}</dl>`;
}

function failureBox(failure: Failure, index: number): string {
  const summary = `<summary>${badge(stateOf(failure, failure))} ${text(titleOf(failure))}</summary>`;
  return `<details class="failure"${index < OPEN_FAILURES ? ' open' : ''}>${summary}${factList(factsOf(failure))}</details>\n`;
}

function gridCell({ id, title, cases }: Cell): string {
  if (cases.length === 0) return '<td>·</td>';
  const passes = cases.filter(({ state }) => state === 'pass').length;
  return `<td><a class="${worstOf(cases)}" href="#${id}" title="${text(title)}">${number(passes)}/${number(cases.length)}</a></td>`;
}

function gridTable(report: ConformanceReport, rows: readonly GridRow[]): string {
  const head = `<thead><tr><th>Keyword</th>${each(report.drafts, ({ name }) => `<th>${text(name)}</th>`)}</tr></thead>`;
  const row = ({ keyword, cells }: GridRow) =>
    `<tr><th scope="row">${text(keyword)}</th>${each(cells, gridCell)}</tr>\n`;
  const section = (kind: Kind) => {
    const own = rows.filter((candidate) => candidate.kind === kind);
    return `<tbody><tr><th colspan="${report.drafts.length + 1}">${kind}</th></tr>${each(own, row)}</tbody>`;
  };
  return `<table class="grid">${head}${each(kindsIn(report), section)}</table>`;
}

function caseRow(shown: Shown): string {
  const answers = factsOf(shown).filter(([label]) => !['schema', 'data', 'expected'].includes(label));
  const cells = [
    badge(shown.state),
    `${text(shown.test)}<br><code>${text(JSON.stringify(shown.data))}</code>${shown.state === 'pass' ? '' : factList(answers)}`,
    `expects ${text(describeExpectation(shown.expected))}`,
  ];
  return `<tr>${each(cells, (cell) => `<td>${cell}</td>`)}</tr>\n`;
}

/** The groups with the worst cases come first. */
function panel({ id, title, cases }: Cell): string {
  if (cases.length === 0) return '';
  const groups: [Shown, ...Shown[]][] = [];
  for (const shown of cases) {
    const last = groups.at(-1);
    if (last?.[0].schema === shown.schema && last[0].group === shown.group) last.push(shown);
    else groups.push([shown]);
  }
  const body = each(
    STATES.flatMap((state) => groups.filter((group) => worstOf(group) === state)),
    (group) =>
      `<h3>${text(group[0].group)}</h3><pre>${text(JSON.stringify(group[0].schema))}</pre><table class="cases">${each(group, caseRow)}</table>`,
  );
  // No element has the id "close", so the page behind stays where it is.
  const header = `<header><h2>${text(title)}</h2><a href="#close">Close</a></header>`;
  return `<section class="file" id="${id}" tabindex="-1">${header}${body}</section>\n`;
}

export function toHtml(report: ConformanceReport): string {
  const rows = gridOf(report);
  const failures = report.failures.toSorted((a, b) => Number(Boolean(a.known)) - Number(Boolean(b.known)));
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="polyschema-report-version" content="${report.version}">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>Conformance report</title>
<style>${STYLE}</style>
<main>
<h1>Conformance report</h1>
<div class="conclusion ${report.ok ? 'pass' : 'fail'}">${text(conclusionOf(report))}</div>
${each([sourceOf(report), ...notesOf(report)], (line) => `<p>${text(line)}</p>`)}
${each(report.backEnds, (backEnd) => summaryTable(summaryOf(report, backEnd)))}
${failures.length > 0 ? `<h2>Failures</h2>${each(failures, failureBox)}` : ''}
<h2>By keyword</h2>
<p>The cases that pass in every back end. Choose a cell to see them.</p>
${gridTable(report, rows)}
</main>
${each(rows, ({ cells }) => each(cells, panel))}
</html>
`;
}
