import type { AnnotatedLocation, Report } from '../analysis/report';
import { type Child, element } from '../dom';
import { note, originLink, placeLink, type Reveal, table } from './parts';

const MAX_SHOWN = 200;

function locationRows({ place, keywords }: AnnotatedLocation, reveal: Reveal): HTMLElement {
  const heading = element('th', { scope: 'rowgroup', rowspan: String(keywords.length) }, placeLink(place, reveal));
  const rows = keywords.map(({ name, merged, origins }, index) =>
    element(
      'tr',
      {},
      index === 0 && heading,
      element('td', { class: 'keyword' }, name),
      element('td', { class: 'value' }, merged),
      element('td', { class: 'origins' }, ...origins.map((origin) => originLink(origin, reveal))),
    ),
  );
  return element('tbody', {}, ...rows);
}

export function annotationsPanel({ verdict, annotations }: Report, reveal: Reveal): Child[] {
  if (verdict !== 'valid' && verdict !== 'invalid') return [note('Annotations need a verdict. See the Errors tab.')];
  const bodies = annotations.slice(0, MAX_SHOWN).map((location) => locationRows(location, reveal));
  return [
    bodies.length > 0
      ? table(['Location', 'Keyword', 'Merged value', 'From'], ...bodies)
      : note('No annotations. Keywords such as `title`, `default` and `readOnly` give them.'),
    annotations.length > MAX_SHOWN && note(`These are the first ${MAX_SHOWN} of ${annotations.length} locations.`),
    verdict === 'invalid' && note('The data is invalid, so only the subschemas that pass have a say.'),
  ];
}
