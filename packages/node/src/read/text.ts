import type { ParseOptions, Reading } from './document';
import { withExactNumbers } from './exact-numbers';
import { tryJson } from './json';
import { caught, placeAt, ReadError, SourceText } from './source';
import type { Syntax } from './syntax';

type WholeSyntax = Exclude<Syntax, 'jsonl'>;

const PAGE_START = /^\s*<(?:!doctype\s|!--|\?xml\s|(?:html|head|body|title|meta|script|h1|center|div)[\s>])/i;
const ANY_TAG_FIRST = /^\s*<[a-z][\w:-]*(?:\s[^<>]*)?\/?>/i;
const PAGE_TAG = /<\/(?:html|head|body|title|h1)>/i;

function webPage(source: SourceText): ReadError {
  const reason = 'This is an HTML page or XML, not JSON, YAML or TOML; a server may have sent it in place of the data';
  return new ReadError('syntax-error', reason, placeAt(source, source.text.indexOf('<')));
}

/** YAML reads almost any text as one string, so a server's error page would pass for a document. */
async function readYamlUnlessPage(source: SourceText, options: ParseOptions, isGuessed: boolean): Promise<Reading[]> {
  const { text } = source;
  if (isGuessed && ANY_TAG_FIRST.test(text)) throw webPage(source);
  const readings = (await import('./yaml')).readYaml(source, options);
  const [first] = readings;
  if (!isGuessed || !first || first instanceof ReadError || typeof first.value !== 'string') return readings;
  if (PAGE_TAG.test(first.value) && !/["'|>]/.test(text.charAt(first.outline.start))) throw webPage(source);
  return readings;
}

/** `isGuessed` says that nobody named the syntax. */
export async function readText(
  text: string,
  syntax: WholeSyntax,
  options: ParseOptions,
  isGuessed: boolean,
): Promise<Reading[]> {
  const source = new SourceText(text);
  try {
    if (syntax === 'markdown') return await (await import('./front-matter')).readFrontMatter(source, options);
    const strict = syntax === 'json' || syntax === 'jsonc' ? tryJson(text) : undefined;
    if (strict) return [strict];
    if (PAGE_START.test(text)) throw webPage(source);
    if (syntax === 'yaml') return await readYamlUnlessPage(source, options, isGuessed);
    if (syntax === 'toml') return [(await import('./toml')).readToml(source)];
    if (syntax === 'json5') return [(await import('./json5')).readJson5(source)];
    return (await import('./json-values')).readJsonValues(source, syntax, isGuessed);
  } catch (error) {
    return [caught(error)];
  }
}

/**
 * The documents in a text, with a `ReadError` in place of each that cannot be read.
 * Each library is loaded when a text needs it, and valid JSON needs none.
 */
export async function parseText(text: string, syntax: WholeSyntax, options: ParseOptions = {}): Promise<Reading[]> {
  const readings = await readText(text, syntax, options, false);
  return options.exactNumbers ? readings.map(withExactNumbers) : readings;
}
