import { encodeFragment, resolveUri, splitFragment } from '@polyschema/core/toolkit';
import type { Link } from '../graph/walker';

/** A reference's fragment as it is spelt, with the `#`. */
export function fragmentOf(text: string): string {
  return text.slice(splitFragment(text)[0].length);
}

/** A reference that no longer depends on the base of the schema that holds it. */
export function absolute({ text, from }: Link): string {
  return resolveUri(splitFragment(text)[0], from.baseUri) + fragmentOf(text);
}

/** The fragment for a pointer, in the reference's own spelling if that still says the same. */
export function fragmentFor(pointer: string, { text }: Link): string {
  return splitFragment(text)[1] === pointer ? fragmentOf(text) : `#${encodeFragment(pointer)}`;
}

export function namesAnchor({ text }: Link): boolean {
  return /^[^/]/.test(splitFragment(text)[1]);
}
