import { type Reading, severalValues } from './document';
import { JsonDocument, tryJson } from './json';
import { endOfValue, startOfToken } from './json-tokens';
import { readJsonc } from './jsonc';
import { caught, SourceText } from './source';

const startsValue = (text: string, at: number) => /^(?:["[{]|-?\d|(?:true|false|null)\b)/.test(text.slice(at, at + 6));

/** Cuts a text before each further value that starts a line. Whatever else follows a value stays with it, as an error. */
function splitValues(whole: SourceText): SourceText[] {
  const { text } = whole;
  const pieces: SourceText[] = [];
  let from = 0;
  for (let start = startOfToken(text, 0); startsValue(text, start); ) {
    start = startOfToken(text, endOfValue(text, start));
    if (text[start - 1] !== '\n' || !startsValue(text, start)) break;
    pieces.push(new SourceText(text.slice(from, start), whole.positionAt(from).line));
    from = start;
  }
  return from === 0 ? [whole] : [...pieces, new SourceText(text.slice(from), whole.positionAt(from).line)];
}

/** Reads text that is not one value of strict JSON: it has comments, or several values as `jq` prints them, or a fault. */
export function readJsonValues(source: SourceText, syntax: 'json' | 'jsonc', isGuessed: boolean): Reading[] {
  const readings = splitValues(source).map((piece): Reading => {
    try {
      return (piece !== source && tryJson(piece.text, piece.firstLine)) || readJsonc(piece, syntax);
    } catch (error) {
      return caught(error);
    }
  });
  const [, second] = readings;
  if (!isGuessed && second instanceof JsonDocument) {
    const warning = severalValues('A JSON file has one value; this and each further one is read as a document');
    second.warnings = [warning, ...second.warnings];
  }
  return readings;
}
