// The pieces that several panels are made of.
import type { Judgement, Origin, Place } from '../analysis/report';
import { button, type Child, element, prose } from '../dom';
import type { Outcome } from '../workers/timed-worker';

/** Takes the user to a place in an editor. */
export type Reveal = (place: Place) => void;

export function note(text: string): HTMLElement {
  return element('p', { class: 'note' }, ...prose(text));
}

function placeName({ side, pointer }: Place): string {
  if (pointer === undefined) return side;
  return side === 'schema' ? `#${pointer}` : pointer || '(root)';
}

export function placeLink(place: Place, reveal: Reveal, label = placeName(place)): HTMLElement {
  const title = `Show ${placeName(place)} in the ${place.side}`;
  return button({ class: 'place', title }, () => reveal(place), label);
}

export function originLink({ label, place }: Origin, reveal: Reveal): HTMLElement {
  return place ? placeLink(place, reveal, label) : element('span', { class: 'place' }, label);
}

export function table(headings: readonly string[], ...bodies: Child[]): HTMLElement {
  const head = element('tr', {}, ...headings.map((heading) => element('th', { scope: 'col' }, heading)));
  return element('table', {}, element('thead', {}, head), ...bodies);
}

export function badge(tone: 'good' | 'bad' | 'warn', text: string): HTMLElement {
  return element('span', { class: `badge ${tone}` }, text);
}

export function verdictBadge({ verdict, problems, truncated }: Judgement): HTMLElement {
  if (verdict === 'valid') return badge('good', 'Valid');
  if (verdict !== 'invalid') return badge('warn', verdict === 'bad-schema' ? 'Schema error' : 'No verdict');
  const count = problems.filter(({ place }) => place.side === 'data').length;
  return badge('bad', `Invalid: ${count}${truncated ? '+' : ''} ${count === 1 ? 'error' : 'errors'}`);
}

export type Setback = Exclude<Outcome<unknown>, { kind: 'done' }>;

/** How much longer a job may run when the user asks again. */
const PATIENCE = 6;

/** Says why a worker gave no result, and offers another try. */
export function setbackNote(setback: Setback, likelyCause: string, retry: (seconds?: number) => void): HTMLElement {
  if (setback.kind === 'failed') return element('p', { class: 'note' }, setback.reason);
  const longer = setback.seconds * PATIENCE;
  const explanation = note(`Stopped after ${setback.seconds} seconds. ${likelyCause}`);
  explanation.append(button({ class: 'plain' }, () => retry(longer), `Try for ${longer} seconds`));
  return explanation;
}
