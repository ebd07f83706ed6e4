// Writes a phrase of the user's down without its source: it is called with markers, and its answers become texts with gaps.

import { type Argument, type PhraseTable, type Piece, phraseFrom } from '../carried/phrase-table';
import type { Parameter } from './phrase-parameters';

type Call = (flat: readonly unknown[]) => string;

/** A marker is a number, or has letters of both cases, so that a phrase which changes its argument is found out. */
const MARKER = /(\u{e000}Ab\d{2}\u{e001}|9876543\d{2})/u;

function markerAt(position: number, item: number, gap: Parameter['gap']): string | number {
  return gap === 'number' ? Number(`9876543${position}${item}`) : `\u{e000}Ab${position}${item}\u{e001}`;
}

/** Every way to take one value from each list. */
function combinations<Value>(lists: readonly (readonly Value[])[]): Value[][] {
  return lists.reduce<Value[][]>((rows, list) => rows.flatMap((row) => list.map((value) => [...row, value])), [[]]);
}

function piecesOf(text: string, wanted: readonly Argument[]): Piece[] {
  const parts = text.split(MARKER);
  const pieces = parts.map((part, index): Piece => {
    if (index % 2 === 0) return part;
    const [position, item] = [...(/\d\d(?=\D?$)/u.exec(part) as RegExpExecArray)[0]].map(Number) as [number, number];
    const list = wanted[position];
    if (!Array.isArray(list)) return [position];
    return [position, item === 0 ? 0 : item === list[0] - 1 ? -1 : (parts[index - 1] as string)];
  });
  return pieces.filter((piece) => piece !== '');
}

function rowFor(call: Call, parameters: readonly Parameter[], wanted: readonly Argument[]): PhraseTable[number] {
  const given = wanted.map((argument, position) => {
    if (Array.isArray(argument))
      return Array.from({ length: argument[0] }, (_, item) => markerAt(position, item, 'text'));
    return argument === null ? markerAt(position, 0, parameters[position]?.gap) : argument;
  });
  return [wanted, piecesOf(call(given), wanted)];
}

/** Each of the texts in each place that takes any text. The other arguments stay the same, so that the work is linear. */
function trialsWith(
  texts: readonly string[],
  parameters: readonly Parameter[],
  others: readonly unknown[],
): unknown[][] {
  return parameters.flatMap(({ gap }, position) => {
    if (gap !== 'text' && gap !== 'list') return [];
    return texts.map((text) => others.map((other, at) => (at !== position ? other : gap === 'list' ? [text] : text)));
  });
}

/** Undefined if the phrase makes more of its arguments than a table can say. */
export function tabulate(
  call: Call,
  parameters: readonly Parameter[],
  schemaTexts: readonly string[],
): PhraseTable | undefined {
  const gapsOf = ({ gap }: Parameter): Argument[] => (gap === 'list' ? [[0], [1], [2], [3]] : gap ? [null] : []);
  const table: PhraseTable[number][] = [];
  const phrase = phraseFrom(table);
  try {
    // The rows with gaps come first here, and a row for a listed value goes before them only if it says something else.
    for (const wanted of combinations(parameters.map((each) => [...gapsOf(each), ...(each.listed as Argument[])]))) {
      const row = rowFor(call, parameters, wanted);
      const marked = wanted.map((argument, position) =>
        Array.isArray(argument) ? ['a', 'b', 'c'].slice(0, argument[0]) : argument === null ? position : argument,
      );
      if (phrase(...marked) !== phraseFrom([row])(...marked)) table.unshift(row);
    }
    const sampled = combinations(parameters.map(({ listed, samples }) => [...listed, ...samples]));
    const trials = [...sampled, ...trialsWith(schemaTexts, parameters, sampled.at(-1) ?? [])];
    return trials.every((given) => phrase(...given) === call(given)) ? table : undefined;
  } catch {
    return undefined;
  }
}
