import type { ParseOptions, Reading } from './document';
import { placeAt, ReadError, SourceText, syntaxError } from './source';

/** The front matter of Markdown: YAML between lines of `---`, or TOML between lines of `+++`. */
export async function readFrontMatter(whole: SourceText, options: ParseOptions): Promise<Reading[]> {
  const { text } = whole;
  // With the flag `m`, U+2028 and U+2029 would end a line too.
  const [opening, fence] = /^\s*?(?<![^\r\n])(---|\+\+\+)[ \t]*(?![^\r\n])/.exec(text) ?? [];
  if (!opening) {
    const span = { start: 0, end: 0 };
    const message = 'The file has no front matter, which counts as an empty object';
    return [{ value: {}, source: whole, outline: span, warnings: [{ code: 'no-front-matter', message, span }] }];
  }
  const closing =
    fence === '---' ? /(?<![^\r\n])(?:---|\.\.\.)[ \t]*(?![^\r\n])/g : /(?<![^\r\n])\+\+\+[ \t]*(?![^\r\n])/g;
  closing.lastIndex = opening.length;
  const end = closing.exec(text)?.index;
  if (end === undefined) {
    throw syntaxError(
      `The front matter is not closed by a line of ${fence}`,
      placeAt(whole, text.indexOf(fence as string), 3),
    );
  }
  // The text keeps its start, so that every offset is one in the file.
  const head = text.slice(0, end);
  if (fence === '+++') return [(await import('./toml')).readToml(new SourceText(head.replace('+++', '   ')))];
  const readings = (await import('./yaml')).readYaml(new SourceText(head), options);
  return readings.map((reading) =>
    reading instanceof ReadError ? reading : { ...reading, value: reading.value ?? {} },
  );
}
