import type { DraftRow, Report } from '../analysis/report';
import { type Child, element } from '../dom';
import { DRAFTS } from '../state';
import { note, placeLink, type Reveal, table, verdictBadge } from './parts';

function draftRow(row: DraftRow, isInUse: boolean, reveal: Reveal): HTMLElement {
  const first = row.problems.find(({ severity }) => severity === 'error');
  return element(
    'tr',
    {},
    element('th', { scope: 'row' }, DRAFTS[row.draft], ' ', isInUse && element('span', { class: 'caption' }, 'in use')),
    element('td', {}, verdictBadge(row)),
    element('td', { class: 'reason' }, ...(first ? [placeLink(first.place, reveal), ' ', first.message] : [])),
    element('td', { class: 'ignored' }, ...row.ignored.flatMap((keyword) => [element('code', {}, keyword), ' '])),
  );
}

export function draftsPanel({ drafts, dialect }: Report, reveal: Reveal): Child[] {
  if (drafts.length === 0) return [note('The drafts are compared once both texts can be read. See the Errors tab.')];
  const rows = drafts.map((row) => draftRow(row, row.draft === dialect, reveal));
  return [
    table(['Draft', 'Verdict', 'First error', 'Ignored keywords'], element('tbody', {}, ...rows)),
    note('Each row reads the schema as that draft, whatever the `$schema` at its root says.'),
  ];
}
