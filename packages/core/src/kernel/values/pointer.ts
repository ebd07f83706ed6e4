export type Path = readonly (string | number)[];

/** One step of a JSON Pointer, with its leading slash. */
export function pointerStep(token: string | number): string {
  if (typeof token === 'number' || !(token.includes('~') || token.includes('/'))) return `/${token}`;
  return `/${token.replaceAll('~', '~0').replaceAll('/', '~1')}`;
}

/** `['a/b', 0]` gives `/a~1b/0`. */
export function toPointer(path: Path): string {
  let pointer = '';
  for (const token of path) pointer += pointerStep(token);
  return pointer;
}

/** `/a~1b/0` gives `['a/b', '0']`. */
export function parsePointer(pointer: string): string[] {
  const tokens = pointer.split('/').slice(1);
  return pointer.includes('~') ? tokens.map((token) => token.replaceAll('~1', '/').replaceAll('~0', '~')) : tokens;
}

/** The value at a path, through own enumerable properties only; undefined if there is none. */
export function valueAt(value: unknown, path: Path): unknown {
  let current = value;
  for (const token of path) {
    if (typeof current !== 'object' || current === null) return undefined;
    if (!Object.prototype.propertyIsEnumerable.call(current, token)) return undefined;
    current = (current as Record<string, unknown>)[token];
  }
  return current;
}
