import type { Span } from '../read/source';

/** A user's name alone is a token in a web address, and only a name in one such as `ssh://git@host`. */
const CREDENTIALS = /(?<=https?:\/\/)[^\s/?#"'<>]+(?=@)|(?<=\w:\/\/)[^\s/?#"'<>:]*:[^\s/?#"'<>]+(?=@)/gi;
/** A password with a `/`, `?` or `#` that was not escaped. What follows the colon is then no port. */
const UNESCAPED_CREDENTIALS = /(?<=https?:\/\/)[\w.%-]+:(?!\d*[/?#])[^\s@"'<>]{1,200}(?=@)/gi;
const PARAMETER = /[?&]([\w.%-]+)=([^\s&#"'<>]*[^\s&#"'<>:,)])/g;
const SECRET_NAME = /token|secret|passw|pwd|credential|signature|jwt|key$|^(?:auth|authorization|code|pass|sig)$/i;

/** Where a text has passwords and tokens in URLs: before the `@` of the host, or in a parameter named like one. */
export function secretsInUrls(text: string): Span[] {
  const spans: Span[] = [];
  for (const { 0: found, index } of text.includes('@')
    ? [...text.matchAll(CREDENTIALS), ...text.matchAll(UNESCAPED_CREDENTIALS)]
    : []) {
    spans.push({ start: index, end: index + found.length });
  }
  for (const { 0: found, 1: name = '', 2: value = '', index } of text.includes('=') ? text.matchAll(PARAMETER) : []) {
    if (SECRET_NAME.test(name)) spans.push({ start: index + found.length - value.length, end: index + found.length });
  }
  return spans.sort((a, b) => a.start - b.start);
}

export function withoutCredentials(url: URL): URL {
  return Object.assign(new URL(url), { username: '', password: '' });
}

/** A text with `***` for the passwords and tokens in its URLs. */
export function withoutSecrets(text: string): string {
  if (!text.includes('@') && !text.includes('=')) return text;
  let [shown, from] = ['', 0];
  for (const { start, end } of secretsInUrls(text)) {
    if (start >= from) shown += `${text.slice(from, start)}***`;
    from = Math.max(from, end);
  }
  return shown + text.slice(from);
}
