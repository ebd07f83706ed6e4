import { duplicateKey, inexactNumber, type ReadWarning } from './document';
import { closes, type NameReader, opens, tokenAt } from './json-tokens';
import { MAX_DEPTH, placeAt, type SourceText, tooDeep } from './source';

/** Finds repeated keys and rounded integers. It throws if the text is nested too deeply. */
export function warningsInJson(source: SourceText, readName: NameReader): ReadWarning[] {
  const { text } = source;
  const warnings: ReadWarning[] = [];
  const open: (Set<string> | undefined)[] = [];
  let isAfterName = false;
  for (let span = tokenAt(text, 0); span.start < text.length; span = tokenAt(text, span.end)) {
    const [token, names] = [text.slice(span.start, span.end), open.at(-1)];
    const isName: boolean = names !== undefined && !isAfterName && !closes(token);
    isAfterName = isName;
    if (names && isName) {
      const name = readName(token);
      if (names.size === names.add(name).size) warnings.push(duplicateKey(name, span));
    } else if (closes(token)) open.pop();
    else if (opens(token)) open.push(token === '{' ? new Set() : undefined);
    else if (/^[-+.\d]/.test(token)) warnings.push(...inexactNumber(token, span));
    if (open.length > MAX_DEPTH) throw tooDeep(placeAt(source, span.start));
  }
  return warnings;
}
