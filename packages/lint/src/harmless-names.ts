// Names that are no keywords, and no mistakes either.

/** What editors and generators read, and what people write as comments. */
const ANNOTATION =
  /^(?:[_#/]|\$?comments?$|defaults$|markdown|enum(?:Desc|Names|Titles)|deprecationMessage|defaultSnippets|(?:patternE|e)rrorMessage|doNotSuggest|allow(?:Comments|TrailingCommas)|(?:ts|java|existingJava)Type)/;

export function isAnnotation(name: string): boolean {
  return ANNOTATION.test(name);
}

export function isExtension(name: string): boolean {
  return name.startsWith('x-') || name === '$schema';
}
