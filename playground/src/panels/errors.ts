import type { Problem, Report } from '../analysis/report';
import { type Child, element } from '../dom';
import { note, originLink, placeLink, type Reveal } from './parts';

function problemList(problems: readonly Problem[], reveal: Reveal): HTMLElement {
  const items = problems.map(({ severity, place, message, origin, causes }) =>
    element(
      'li',
      { class: severity },
      element(
        'div',
        { class: 'problem' },
        placeLink(place, reveal),
        element('span', { class: 'message' }, severity === 'warning' && 'Warning: ', message),
        origin && originLink(origin, reveal),
      ),
      causes && element('details', {}, element('summary', {}, 'Causes'), problemList(causes, reveal)),
    ),
  );
  return element('ul', { class: 'problems' }, ...items);
}

export function errorsPanel({ problems, truncated }: Report, reveal: Reveal): Child[] {
  if (problems.length === 0) return [note('No errors: the data passes the schema.')];
  return [problemList(problems, reveal), truncated && note('There are more errors than are listed here.')];
}
