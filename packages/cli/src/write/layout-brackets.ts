// Parts between brackets with commas between them: all of JSON, YAML's flow style, and TOML's inline values.
import type { Addition, Reshaping, Slot } from './editor';
import type { TextEdits } from './text-edits';

const startOf = ({ outline }: Slot) => outline.name?.start ?? outline.start;

/** `print` is told whether the parts have lines of their own. */
export function reshapeBrackets(
  edits: TextEdits,
  { outline, slots, leaders, remove }: Reshaping,
  print: (addition: Addition, hasLines: boolean) => string,
): void {
  const { text } = edits;
  const commaAfter = (slot: Slot) => {
    const at = edits.skipBlank(slot.outline.end);
    return text[at] === ',' ? at : undefined;
  };
  const kept = slots.filter(({ isKept }) => isKept);
  const [first, last] = [slots[0], slots.at(-1)];
  const hasLines = first !== undefined && edits.startsLine(startOf(first));
  const margin = hasLines ? edits.marginAt(startOf(first)) : '';
  const gap = hasLines ? '\n' : /[,:=] /.test(edits.slice(outline)) ? ' ' : '';
  const hasTrailingComma = last !== undefined && commaAfter(last) !== undefined;

  for (const leader of leaders)
    edits.insert(kept[0] ? startOf(kept[0]) : outline.start + 1, `${print(leader, hasLines)},${gap}`, margin);
  for (const slot of slots) {
    const comma = commaAfter(slot);
    const end = comma === undefined ? slot.outline.end : comma + 1;
    if (!slot.isKept) {
      const start = startOf(slot);
      const spaces = (from: number, step: number) => {
        let count = 0;
        while (text[from + count * step] === ' ') count++;
        return count;
      };
      const isBeforeAllKept = kept[0] !== undefined && start < startOf(kept[0]);
      if (edits.startsLine(start) && edits.endsLine(end))
        remove({ start: edits.lineStart(start), end: edits.nextLine(end) });
      else if (isBeforeAllKept || edits.startsLine(start)) remove({ start, end: end + spaces(end, 1) });
      else remove({ start: start - spaces(start - 1, -1), end });
      continue;
    }
    const endsInComma = slot !== kept.at(-1) || hasTrailingComma;
    const needsComma = endsInComma || slot.followers.length > 0;
    if (needsComma && comma === undefined) edits.insert(end, ',');
    if (!needsComma && comma !== undefined) edits.replace({ start: comma, end }, '');
    if (slot.followers.length === 0) continue;
    const added = slot.followers.map((follower) => gap + print(follower, hasLines)).join(',');
    edits.insert(hasLines && edits.endsLine(end) ? edits.lineEnd(end) : end, added + (endsInComma ? ',' : ''), margin);
  }
}
