import { printable } from '@polyschema/core/toolkit';

/** For HTML and XML, in content and in attributes. */
export function escapeMarkup(text: string): string {
  return printable(text).replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}
