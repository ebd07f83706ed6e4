// V8 matches a class that is written out 32 times sooner than counted repeats of it.
const spellOut = (layout: string) => new RegExp(`^${layout.replaceAll('x', '[\\da-fA-F]')}$`);
const UUID = /* @__PURE__ */ spellOut('xxxxxxxx-xxxx-xxxx-xxxx-xxxxxxxxxxxx');

/** The string form of RFC 4122, of any version and variant. */
export function uuid(text: string): boolean {
  return UUID.test(text);
}
