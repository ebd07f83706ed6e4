import { parse } from 'smol-toml';
import type { Outline } from './document';
import { endOfString } from './json-tokens';
import type { Span } from './source';

interface Growing {
  start: number;
  end: number;
  name?: Span;
  parts?: Map<string, Growing>;
  isTableList?: boolean;
}

const SKIPPED = /[\s,]+|#.*/y;
const SPACES = /[ \t]*/y;
const BARE_KEY = /[^\s.=\]]+/y;
const BARE_VALUE = /[^\s,\]}#]+(?: \d\d:[^\s,\]}#]+)?/y;
const MULTILINE_STRING = /"""[^"\\]*(?:(?:\\[\s\S]|"(?!""))[^"\\]*)*"{3,5}|'''[\s\S]*?'{3,5}/y;

function partOf(parent: Growing, key: string, span: Span, name?: Span): Growing {
  parent.parts ??= new Map();
  if (!parent.parts.has(key)) parent.parts.set(key, { ...span, name });
  return parent.parts.get(key) as Growing;
}

const lastKey = ({ parts }: Growing) => String((parts?.size ?? 0) - 1);
const newItem = (list: Growing, span: Span) => partOf(list, String(list.parts?.size ?? 0), span);

/** Finds the places of the values in TOML that has been parsed already, and so is well-formed. */
export function outlineToml(text: string): Outline {
  let at = 0;

  function take(pattern: RegExp): boolean {
    pattern.lastIndex = at;
    if (!pattern.test(text)) return false;
    at = pattern.lastIndex;
    return true;
  }

  function peek(): string | undefined {
    while (take(SKIPPED));
    return text[at];
  }

  function takeStringOr(bare: RegExp): void {
    if (take(MULTILINE_STRING)) return;
    if (text[at] === '"') at = endOfString(text, at);
    else if (text[at] === "'") at = text.indexOf("'", at + 1) + 1;
    else take(bare);
  }

  /** Follows a dotted key, and steps over the `=` or `]` after it. */
  function followKey(table: Growing): Growing {
    let node = table;
    do {
      if (node !== table && node.isTableList) node = node.parts?.get(lastKey(node)) as Growing;
      take(SPACES);
      const start = at;
      takeStringOr(BARE_KEY);
      const [token, span] = [text.slice(start, at), { start, end: at }];
      const key = /^["']/.test(token) ? (parse(`key=${token}`).key as string) : token;
      node = partOf(node, key, span, span);
      take(SPACES);
    } while (text[at++] === '.');
    return node;
  }

  function readValue(node: Growing): void {
    const first = peek();
    node.start = at;
    if (first === '[') for (at++; peek() !== ']'; ) readValue(newItem(node, { start: at, end: at }));
    else if (first === '{') for (at++; peek() !== '}'; ) readValue(followKey(node));
    else takeStringOr(BARE_VALUE);
    if (first === '[' || first === '{') at++;
    node.end = at;
  }

  function readHeader(root: Growing): Growing {
    const start = at;
    const isList = text[at + 1] === '[';
    at += isList ? 2 : 1;
    const node = followKey(root);
    if (!isList) return Object.assign(node, { start, end: at });
    node.isTableList = true;
    return newItem(node, { start, end: ++at });
  }

  peek();
  const root: Growing = { start: at < text.length ? at : 0, end: text.length };
  for (let table = root; peek() !== undefined; ) {
    if (text[at] === '[') table = readHeader(root);
    else readValue(followKey(table));
  }
  return root;
}
