const UUID = /^[\da-f]{8}-[\da-f]{4}-[\da-f]{4}-[\da-f]{4}-[\da-f]{12}$/i;

/** The string form of RFC 4122, of any version and variant. */
export function uuid(text: string): boolean {
  return UUID.test(text);
}
