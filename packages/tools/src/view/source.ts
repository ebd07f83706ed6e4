/** A string, a bracket, or any other value. Commas and colons say nothing that the order does not. */
const TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*"|[{}[\]]|[^\s"{}[\],:]+/g;

/** The parts of a valid JSON object or array, each as it is spelt. An object's names and values alternate. */
function partsOf(text: string): string[] {
  const parts: string[] = [];
  let depth = 0;
  let start = 0;
  for (const { 0: token, index } of text.matchAll(TOKEN)) {
    if (depth === 1) start = index;
    if (token === '}' || token === ']') depth--;
    if (token === '{' || token === '[') depth++;
    else if (depth === 1) parts.push(text.slice(start, index + token.length));
  }
  return parts;
}

/** The text of the value at a path in a valid JSON text. Of two members of one name it is the last, as for `JSON.parse`. */
export function sourceAt(text: string, path: readonly string[]): string {
  return path.reduce((container, key) => {
    const parts = partsOf(container);
    if (container.trimStart().startsWith('[')) return parts[Number(key)] as string;
    return parts[parts.findLastIndex((part, index) => index % 2 === 0 && JSON.parse(part) === key) + 1] as string;
  }, text);
}
