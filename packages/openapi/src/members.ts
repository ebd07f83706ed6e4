/** The members of an object or the items of an array; nothing for any other value. */
export function entriesOf(value: unknown): [key: string, value: unknown][] {
  if (typeof value !== 'object' || value === null) return [];
  return Object.entries(value).filter(([, member]) => member !== undefined);
}
