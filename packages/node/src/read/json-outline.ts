import { duplicateKey, inexactNumber, type Outline, type ReadWarning } from './document';
import { MAX_DEPTH, placeAt, type SourceText, type Span, tooDeep } from './source';

/** Reads the name of a member from its token. */
export type NameReader = (token: string) => string;

const SKIPPED = /[\s,:]+|\/\/.*|\/\*[\s\S]*?\*\//y;
const BARE = /[^\s,:{}[\]/]+/y;
const WORTH_REMEMBERING = 256;

/** The offset after the closing quote of the string that starts here. */
export function endOfString(text: string, start: number): number {
  const quote = text[start] as string;
  for (let at = text.indexOf(quote, start + 1); at >= 0; at = text.indexOf(quote, at + 1)) {
    let before = at - 1;
    while (text[before] === '\\') before--;
    if ((at - before) % 2 === 1) return at + 1;
  }
  return text.length;
}

/** The next bracket, name or scalar in JSON, JSONC or JSON5 that has been parsed already, and so is well-formed. */
function tokenAt(text: string, from: number): Span {
  let start = from;
  for (SKIPPED.lastIndex = start; SKIPPED.test(text); ) start = SKIPPED.lastIndex;
  if (text[start] === '"' || text[start] === "'") return { start, end: endOfString(text, start) };
  BARE.lastIndex = start;
  return { start, end: BARE.test(text) ? BARE.lastIndex : start + 1 };
}

const opens = (character: string | undefined) => character === '{' || character === '[';
const closes = (character: string | undefined) => character === '}' || character === ']';

/** Lists the parts of a container only when they are asked for, so that one error in a huge file costs little memory. */
export function outlineJson(text: string, readName: NameReader): Outline {
  const containerEnds = new Map<number, number>();

  function endOfContainer(first: number): number {
    const open = [first];
    let at = first + 1;
    while (open.length > 0) {
      const { start, end } = tokenAt(text, at);
      at = end;
      if (opens(text[start])) open.push(start);
      if (!closes(text[start])) continue;
      const opened = open.pop() as number;
      if (end - opened > WORTH_REMEMBERING) containerEnds.set(opened, end);
    }
    return at;
  }

  function partsOf(container: number): Map<string, Outline> {
    const parts = new Map<string, Outline>();
    for (let token = tokenAt(text, container + 1); !closes(text[token.start]); ) {
      const name = text[container] === '{' ? token : undefined;
      const key = name ? readName(text.slice(name.start, name.end)) : String(parts.size);
      const part = outlineAt(name ? tokenAt(text, name.end) : token, name, parts.get(key));
      parts.set(key, part);
      token = tokenAt(text, part.end);
    }
    return parts;
  }

  function outlineAt({ start, end }: Span, name?: Span, earlier?: Outline): Outline {
    const also = earlier && [earlier];
    if (!opens(text[start])) return { start, end, name, also };
    let parts: Map<string, Outline> | undefined;
    return {
      start,
      end: containerEnds.get(start) ?? endOfContainer(start),
      name,
      also,
      get parts() {
        parts ??= partsOf(start);
        return parts;
      },
    };
  }

  return outlineAt(tokenAt(text, 0));
}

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
