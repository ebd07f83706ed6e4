export type Syntax = 'json' | 'jsonc' | 'json5' | 'jsonl' | 'yaml' | 'toml' | 'markdown';

const BY_EXTENSION = new Map<string, Syntax>([
  ['json', 'json'],
  ['jsonc', 'jsonc'],
  ['json5', 'json5'],
  ['jsonl', 'jsonl'],
  ['ndjson', 'jsonl'],
  ['yaml', 'yaml'],
  ['yml', 'yaml'],
  ['toml', 'toml'],
  ['md', 'markdown'],
  ['mdx', 'markdown'],
  ['markdown', 'markdown'],
]);

/** The files whose own tools allow comments and trailing commas. */
const JSONC_NAMES = [
  /(?:^|\/)(?:[tj]sconfig(?:[.-][^/]*)?|\.?devcontainer|devcontainer-feature|\.eslintrc|\.oxlintrc|\.babelrc)\.json$/,
  /(?:^|\/)(?:api-extractor|cspell|deno|language-configuration|pyrightconfig|rush|tslint|turbo|typedoc)\.json$/,
  /(?:^|\/)\.(?:vscode|zed)\/[^/]*\.json$/,
  /(?:^|\/)\.(?:babelrc|hintrc|jshintrc|swcrc)$|\.code-(?:snippets|workspace)$/,
];

/** The syntax that a file's name stands for, in any case and with or without `.gz`. */
export function syntaxOf(name: string): Syntax | undefined {
  const path = name.toLowerCase().replaceAll('\\', '/').replace(/\.gz$/, '');
  if (JSONC_NAMES.some((pattern) => pattern.test(path))) return 'jsonc';
  return BY_EXTENSION.get(/\.(\w+)$/.exec(path)?.[1] ?? '');
}

const TOML_KEY = String.raw`(?:[\w-]+|"[^"\n]*"|'[^'\n]*')`;
const TOML_PATH = String.raw`${TOML_KEY}(?:[ \t]*\.[ \t]*${TOML_KEY})*`;

function isJson(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

/** The first lines that are neither blank nor a `#` comment. U+2028 and U+2029 end no line. */
function firstLines(text: string, count: number): string[] {
  const lines: string[] = [];
  for (const [line] of text.matchAll(/(?<![^\r\n])[ \t]*[^\s#][^\n]*/g)) if (lines.push(line.trim()) === count) break;
  return lines;
}

/** Whether the start of a text is all that `guessSyntax` needs. */
export function isEnoughToGuess(text: string): boolean {
  return firstLines(text, 4).length === 4;
}

/** The syntax of a text that has no extension to go by. */
export function guessSyntax(text: string): Syntax {
  const [first = '', second, third] = firstLines(text, 3);
  if (new RegExp(String.raw`^${TOML_PATH}[ \t]*=`).test(first)) return 'toml';
  if (isJson(first)) {
    if (second === undefined) return /^\s*#/.test(text) ? 'yaml' : 'json';
    if (second.startsWith('---')) return 'yaml';
    return /^\/[/*]/.test(second) ? 'json' : 'jsonl';
  }
  if (new RegExp(String.raw`^\[\[?[ \t]*${TOML_PATH}[ \t]*\]\]?[ \t]*(?:#|$)`).test(first)) return 'toml';
  // The first line of JSON Lines may be the broken one.
  if ([second, third].every((line) => line?.startsWith('{') && isJson(line))) return 'jsonl';
  return /^\s*(?:[[{]|\/[/*]|$)/.test(text) ? 'json' : 'yaml';
}
